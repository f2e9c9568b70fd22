import { onlineManager, useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { useSyncExternalStore } from 'react'
import { fetchContacts } from './api'

const queryKey = ['contacts']

export function useContacts() {
  return useQuery({ queryKey, queryFn: fetchContacts, refetchInterval: 5000 })
}

/** Ends once the fresh list is on the page, so a refusal for an old version arrives together with its conflict. */
export function useContactMutation<Input>(mutationFn: (input: Input) => Promise<void>) {
  const client = useQueryClient()
  const onSettled = () => client.invalidateQueries({ queryKey })
  return useMutation({ mutationFn, onSettled })
}

/** While the browser is offline, TanStack Query holds a save back until it is not. */
export const useIsOnline = () => useSyncExternalStore(onlineManager.subscribe, () => onlineManager.isOnline())
