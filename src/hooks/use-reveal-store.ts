'use client'
import { useSyncExternalStoreWithSelector } from 'use-sync-external-store/with-selector'

type ReadableStore<State> = {
  getState: () => State
  subscribe: (listener: () => void) => () => void
}

const whole = (state: unknown) => state

/** Reads a panel's or a group's store from anywhere, and renders when the selected part changes. */
export function useRevealStore<State, Selected = State>(
  store: ReadableStore<State>,
  selector = whole as (state: State) => Selected,
): Selected {
  const getInitialState = () => (store as { initialState?: State }).initialState ?? store.getState()
  return useSyncExternalStoreWithSelector(store.subscribe, store.getState, getInitialState, selector)
}
