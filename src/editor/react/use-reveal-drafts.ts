'use client'
import * as React from 'react'
import { checkStore } from '../../hooks/check-options'
import { listen } from '../../store/emitter'
import type { RevealGroupStore, RevealKey } from '../../store/group/api'
import type { Job } from '../../store/queue'
import { isSame, stable } from '../draft/compare'
import type { Editor } from '../editor'
import { changeAll, dirtyEditors, draftListeners, draftsRevision, savingEditors } from '../page/drafts'
import { keeperOf } from '../panel/place'

/** What `useRevealDrafts` returns. */
export interface UseRevealDraftsResult<Value extends RevealKey = RevealKey> {
  /** Whether any draft is dirty. It turns false as soon as the last one is saved, even in an old render's handler. */
  readonly hasDrafts: boolean
  /** The keys of the items whose drafts are dirty. A panel in no group has none. */
  readonly keys: Value[]
  /** Whether any draft is being saved. */
  readonly isSaving: boolean
  /** Saves them all at once, and resolves to whether all were saved. A failure waits in its row. */
  saveAll: () => Promise<boolean>
  /** Discards them all. */
  discardAll: () => void
}

const NO_DRAFTS = { hasDrafts: false, keys: [] as RevealKey[], isSaving: false }

function createBinding(group: unknown) {
  const own = (editors: Set<Editor>) => [...editors].filter(({ place }) => !group || keeperOf(place.home()) === group)
  let last = NO_DRAFTS
  let readAt: number | undefined

  function getDrafts() {
    if (readAt === draftsRevision()) return last
    readAt = draftsRevision()
    const dirty = own(dirtyEditors)
    const keys = dirty.map(({ place }) => place.home()).flatMap((home) => (home.kind === 'item' ? [home.key] : []))
    const drafts = { hasDrafts: dirty.length > 0, keys, isSaving: own(savingEditors).length > 0 }
    if (!isSame(drafts, last)) last = { ...drafts, keys: stable(last.keys, keys) }
    return last
  }

  return {
    getDrafts,
    discardAll: () => changeAll(own(dirtyEditors), ({ closing }) => closing.discard()),
    async saveAll() {
      const outcomes: Promise<boolean>[] = []
      changeAll(own(dirtyEditors), ({ saves }) => outcomes.push(saves.save({ closes: true, isDeliberate: false })))
      return (await Promise.all(outcomes)).every(Boolean)
    },
  }
}

const subscribe = (listener: Job) => listen(draftListeners, listener)

/** The unsaved work in a group or, with no argument, on the page: what a router's blocker or a "Save all" needs. */
export function useRevealDrafts<Value extends RevealKey = RevealKey>(
  group?: RevealGroupStore<Value>,
): UseRevealDraftsResult<Value> {
  if (process.env.NODE_ENV !== 'production') checkStore('group', group, 'group')
  const { getDrafts, discardAll, saveAll } = React.useMemo(() => createBinding(group), [group])
  // A count, and not the drafts themselves: React asks for it at each change, and one commit may bring a thousand.
  const revision = React.useSyncExternalStore(subscribe, draftsRevision, () => -1)
  const drafts = revision < 0 ? NO_DRAFTS : getDrafts()
  return React.useMemo(
    () => ({
      // After a save a handler may navigate at once, before the blocker that reads this has rendered again.
      get hasDrafts() {
        return drafts.hasDrafts && getDrafts().hasDrafts
      },
      keys: drafts.keys as Value[],
      isSaving: drafts.isSaving,
      saveAll,
      discardAll,
    }),
    [drafts, getDrafts, saveAll, discardAll],
  )
}
