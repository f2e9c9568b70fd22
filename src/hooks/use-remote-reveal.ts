'use client'
import { useId, useMemo, useSyncExternalStore } from 'react'
import { syncElements } from '../panel/aria'
import type { Panel } from '../panel/panel'
import { viewOf } from '../panel/view'
import { listen } from '../store/emitter'
import type { Job } from '../store/queue'
import type { RevealStore } from '../store/reveal-store'
import { checkPanelOptions } from './check-options'
import { nextSnapshot, type Snapshot } from './reveal-result'
import { useCommit } from './use-commit'

/** The result of the `useReveal` that owns `store`, for a part that is rendered somewhere else. */
export function useRemoteReveal(store: RevealStore) {
  if (process.env.NODE_ENV !== 'production') checkPanelOptions({ panel: store })
  const panel = store as Panel
  // Stands in until the owner has mounted.
  const ownId = useId()
  const [subscribe, read] = useMemo(() => {
    let last: Snapshot | undefined
    const read = (isInitial?: boolean) => {
      // The server had no owner's options to go by, and hydration has to agree with it.
      const options = (!isInitial && panel.options) || {}
      const id = (!isInitial && panel.generatedId) || ownId
      last = nextSnapshot(last, panel, viewOf(panel, options, id, isInitial), options)
      return last.result
    }
    return [(listener: Job) => listen(panel.viewers, listener), read] as const
  }, [panel, ownId])
  const result = useSyncExternalStore(subscribe, read, () => read(true))
  useCommit(panel, (committed) => committed?.view && syncElements(committed))
  return result
}
