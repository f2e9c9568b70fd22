'use client'
import { useId, useMemo, useSyncExternalStore } from 'react'
import type { Mount } from '../panel/model'
import { createMount } from '../panel/mount'
import { viewOf } from '../panel/view'
import type { RevealStore } from '../store/api'
import { listen } from '../store/emitter'
import type { PanelStore } from '../store/model'
import type { Job } from '../store/queue'
import { checkPanelOptions } from './check-options'
import { BUILT_INS } from './part-props'
import { nextSnapshot, type Snapshot } from './reveal-result'
import { useCommit } from './use-commit'

/** The result of the `useReveal` that owns `store`, for a part that is rendered somewhere else. */
export function useRemoteReveal(store: RevealStore) {
  if (process.env.NODE_ENV !== 'production') checkPanelOptions({ panel: store })
  const ownId = useId()
  const [subscribe, read] = useMemo(() => {
    // Stands in while the owner is not mounted, and for the server, which had no owner to go by.
    const standIn = createMount(store as PanelStore, ownId, BUILT_INS)
    let last: Snapshot | undefined
    const read = (isInitial?: boolean) => {
      const mount = (!isInitial && (standIn.store.host as Mount | undefined)) || standIn
      const options = mount === standIn ? { value: standIn.store.lastValue } : mount.options
      last = nextSnapshot(last, viewOf(mount, options, isInitial), options)
      return last
    }
    return [(listener: Job) => listen(standIn.store.viewers, listener), read] as const
  }, [store, ownId])
  const result = useSyncExternalStore(subscribe, read, () => read(true))
  useCommit(result.view.panel, (panel) => panel?.wireParts())
  return result
}
