'use client'
// A plain form can be submitted before hydration, so the server's HTML must have its fields, and no others.

import { useContext, useMemo, useSyncExternalStore } from 'react'
import { ScopeContext } from '../../hooks/scope'

const subscribeToNothing = () => () => {}

/** The scope for what is inside a form. */
export function useFormScope(isPlain: boolean) {
  const outer = useContext(ScopeContext)
  return useMemo(() => ({ ...outer, isInPlainForm: isPlain }), [outer, isPlain])
}

/** Only a script can keep an inner editor's fields out of the form around it, so a closed one waits for hydration. */
export function useWaitsForHydration(isOpen: boolean) {
  const { isInPlainForm } = useContext(ScopeContext)
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => !!isInPlainForm && !isOpen,
  )
}
