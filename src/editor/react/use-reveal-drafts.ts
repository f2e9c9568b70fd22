'use client'
import * as React from 'react'
import { checkStore } from '../../hooks/check-options'
import { listen } from '../../store/emitter'
import type { RevealGroupStore, RevealKey } from '../../store/group-api'
import type { Job } from '../../store/queue'
import { isSameStructure } from '../drafts/structure'
import { changeAll, dirtyEditors, draftListeners } from '../page'
import { discard } from '../requests'

/** What `useRevealDrafts` returns. */
export interface UseRevealDraftsResult<Value extends RevealKey = RevealKey> {
  /** Whether any draft is dirty. It turns false as soon as the last one is saved, even in an old render's handler. */
  readonly hasDrafts: boolean
  /** The keys of the items whose drafts are dirty. A panel in no group has none. */
  readonly keys: Value[]
  /** Discards them all. */
  discardAll: () => void
}

const NO_DRAFTS = { hasDrafts: false, keys: [] as RevealKey[] }

function createBinding(group: unknown) {
  const editors = () => [...dirtyEditors].filter(({ home }) => !group || home === group)
  let last = NO_DRAFTS
  return {
    discardAll: () => changeAll(editors(), discard),
    getDrafts() {
      const dirty = editors()
      const drafts = { hasDrafts: dirty.length > 0, keys: dirty.flatMap(({ itemKey }) => itemKey ?? []) }
      if (!isSameStructure(drafts, last)) last = drafts
      return last
    },
  }
}

const subscribe = (listener: Job) => listen(draftListeners, listener)

/** The unsaved work in a group or, with no argument, on the page: what a router's blocker needs. */
export function useRevealDrafts<Value extends RevealKey = RevealKey>(
  group?: RevealGroupStore<Value>,
): UseRevealDraftsResult<Value> {
  if (process.env.NODE_ENV !== 'production') checkStore('group', group, 'group')
  const { getDrafts, discardAll } = React.useMemo(() => createBinding(group), [group])
  const drafts = React.useSyncExternalStore(subscribe, getDrafts, () => NO_DRAFTS)
  return React.useMemo(
    () => ({
      // After a save a handler may navigate at once, before the blocker that reads this has rendered again.
      get hasDrafts() {
        return drafts.hasDrafts && getDrafts().hasDrafts
      },
      keys: drafts.keys as Value[],
      discardAll,
    }),
    [drafts, getDrafts, discardAll],
  )
}
