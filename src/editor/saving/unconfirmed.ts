// An `onSave` that returns no promise says nothing of its outcome, so the record has to: it takes the edits, or not.

import type { Job } from '../../store/queue'
import type { RevealError } from '../api'
import { isEquivalent } from '../draft/compare'
import type { Edit } from '../draft/edits'
import type { Running } from '../draft/model'
import { ANSWER_MS } from '../draft/own-saves'
import { byPath, createFinder, keysOfPieces, valueAt } from '../draft/path'
import type { DraftStore } from '../draft/store'

export const UNCONFIRMED: RevealError = {
  code: 'unconfirmed',
  message: 'Your changes may not have been saved. Check them, and save again.',
}

export function createUnconfirmed(draft: DraftStore, onChange: Job) {
  /** Each `before` is what the record showed when the edit was first sent. */
  let edits: Edit[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDue = false
  let isNew = false

  const isUnchanged = () => edits.every(({ path, before }) => isEquivalent(valueAt(draft.get().given, path), before))

  function stop() {
    clearTimeout(timer)
    timer = undefined
    edits = []
    isDue = false
  }

  return {
    stop,
    isWaiting: () => edits.length > 0,
    /** Call it ahead of the draft's own wait for the answer, so that this ends first. */
    watch(running: Running) {
      if (!isUnchanged()) stop()
      const sent = running.edits.map((edit) => ({ ...edit, before: valueAt(running.given, edit.path) }))
      edits = [...byPath([...edits, ...sent]).values()].filter(({ before, value }) => !isEquivalent(before, value))
      isNew = true
      timer ??= setTimeout(() => {
        isDue = true
        onChange()
      }, ANSWER_MS)
    },
    /** State that `onSave` has set is there by the next commit. What comes later may be optimistic. */
    noteCommit() {
      const isConfirmed = isNew && !isUnchanged()
      isNew = false
      if (!isConfirmed) return
      stop()
      onChange()
    },
    /** If the time is up and the record is as it was, makes the edits a draft again, and returns true. */
    bringBack() {
      if (!isDue || draft.get().running) return false
      const { mine } = draft.get()
      const editAround = createFinder(draft.get().edits)
      const lapsed = isUnchanged() ? edits : []
      const latest = lapsed.map((it) => (editAround(it.path) ? { ...it, value: valueAt(mine, it.path) } : it))
      stop()
      if (!latest.length) return false
      draft.dispatch({ type: 'forget', keys: keysOfPieces(latest) })
      draft.dispatch({ type: 'restore', edits: latest })
      return true
    },
  }
}
