import type { Draft } from './draft'
import { type Change, changesOf, isConflict, merge, type Piece, pieceAt, withPieces } from './merge'
import { createOwnSaves } from './own-saves'
import { copyStructure, isSameStructure } from './structure'

export interface ValueEdit {
  draft: unknown
  /** The saved value that the draft was made from. */
  base: unknown
  /** It came from storage, and the saved value had changed meanwhile in a way that `base` does not show. */
  isOutdated?: boolean
}

export interface ValueDraft extends Draft {
  edit(): ValueEdit | undefined
  /** The caller's value as it was last given. */
  given(): unknown
  /** The draft as it will be once `value` has been followed. It changes nothing, so a render may ask. */
  preview(value: unknown): unknown
  /** Goes up with each change to the draft, but for those that `preview` foresees. */
  revision(): number
  /** Each piece that the user has changed. */
  changes(): Change[]
  setDraft(draft: unknown): void
  restore(edit: ValueEdit | undefined): void
  /** Takes a commit's `value`, and returns whether that has changed. */
  follow(value: unknown): boolean
}

export interface ValueRules {
  isEqual(a: unknown, b: unknown): boolean
  /** Whether what the user has not edited follows the saved value. */
  merges(): boolean
  maxDepth?: number
}

const topKeysOf = (pieces: Piece[]) => [...new Set(pieces.flatMap(({ path }) => path.slice(0, 1)))]

/** The draft of an editor that has a `value`. */
export function createValueDraft({ isEqual, merges, maxDepth }: ValueRules): ValueDraft {
  const ownSaves = createOwnSaves()
  let given: unknown
  /** `given`, corrected for the user's own saves. */
  let saved: unknown
  /** The last value offered, which may be another object than `given` that says the same. */
  let offered: unknown
  let revision = 0
  let edit: ValueEdit | undefined
  let sent: { value: unknown } | undefined
  /** A save has succeeded, so the next value is its result, timestamps and all. */
  let isResultDue = false

  const current = () => (edit ? edit.draft : saved)
  const hasChangedSinceSave = () => !sent || (!!edit && !isEqual(edit.draft, sent.value))
  // Typing the old text back during a save is an edit too, since the old text is on its way out.
  const isDirty = () => !!edit && (!isEqual(edit.draft, saved) || (!!sent && hasChangedSinceSave()))
  const changes = () => (edit && isDirty() ? changesOf(edit.base, edit.draft, saved, maxDepth) : [])
  const conflicts = () => (edit?.base === saved ? [] : changes().filter((change) => isConflict(change, saved)))

  /** Brings the edit up to date with `given`. */
  function catchUp() {
    const echoes = ownSaves.hear(given)
    saved = ownSaves.correct(given)
    if (!edit) return
    const { draft, base } = edit
    // The user's own save is no conflict with what they have typed since.
    const retyped = echoes.filter(({ path }) => !isSameStructure(pieceAt(base, path), pieceAt(draft, path)))
    edit = { ...edit, base: withPieces(base, retyped) }
    if (!merges()) return
    const merged = merge(edit.base, draft, saved, maxDepth)
    if (sent) sent.value = merge(edit.base, sent.value, saved, maxDepth).draft
    edit = { draft: isSameStructure(merged.draft, draft) ? draft : merged.draft, base: merged.base }
  }

  function endSave(submitted: Change[], outcome: { isSaved: boolean; isAuto: boolean }) {
    const isFinished = outcome.isSaved && !hasChangedSinceSave()
    sent = undefined
    revision++
    ownSaves.end(given, outcome)
    if (isFinished) edit = undefined
    if (edit && outcome.isSaved) {
      edit = { draft: edit.draft, base: withPieces(merges() ? edit.base : saved, submitted) }
      isResultDue = true
    }
    catchUp()
  }

  return {
    current,
    isDirty,
    changes,
    hasChangedSinceSave,
    edit: () => edit,
    given: () => given,
    revision: () => revision,
    preview(next) {
      if (next === offered || isSameStructure(next, given)) return current()
      const nextSaved = ownSaves.correct(next)
      if (!edit || !(sent || isDirty())) return nextSaved
      return merges() ? merge(edit.base, edit.draft, nextSaved, maxDepth).draft : edit.draft
    },
    changedKeys: () => topKeysOf(changes().filter(({ path, value }) => !isSameStructure(value, pieceAt(saved, path)))),
    conflicts: () => topKeysOf(conflicts()),
    isStale() {
      if (merges()) return conflicts().length > 0
      return !!edit && isDirty() && (!!edit.isOutdated || !isEqual(edit.base, saved))
    },
    setDraft(draft) {
      edit = edit && (sent || isDirty()) ? { ...edit, draft } : { draft, base: saved }
      revision++
    },
    restore(restored) {
      edit = restored
      revision++
    },
    follow(next) {
      const isSame = next === offered || isSameStructure(next, given)
      offered = next
      if (isSame) return false
      // An edit can be clean and yet differ, by a space that `isEqual` trims, say. It goes only now.
      if (!sent && !isDirty()) edit = undefined
      given = next
      catchUp()
      if (edit && isResultDue && !merges()) edit = { draft: edit.draft, base: saved }
      isResultDue = false
      return true
    },
    resolve(choice, key) {
      if (!edit) return
      const chosen = conflicts().filter(({ path }) => key === undefined || path[0] === key)
      const theirs = chosen.map(({ path }) => ({ path, value: pieceAt(saved, path) }))
      const mine = choice === 'theirs' ? withPieces(edit.draft, theirs) : edit.draft
      const { draft, base } = merge(withPieces(edit.base, theirs), mine, saved, maxDepth)
      edit = { draft, base }
      revision++
    },
    beginSave(isAuto) {
      const sending = { value: copyStructure(current()) }
      const submitted = edit ? changesOf(saved, sending.value, saved, maxDepth) : []
      sent = sending
      ownSaves.begin(submitted)
      return (isSaved) => {
        if (sent === sending) endSave(submitted, { isSaved, isAuto })
      }
    },
    revert() {
      // The outcome of a running save is for the caller's value to show.
      if (sent) ownSaves.begin([])
      edit = undefined
      sent = undefined
      revision++
      catchUp()
    },
    putAway() {
      if (current() !== given) revision++
      ownSaves.believe()
      edit = undefined
      catchUp()
    },
  }
}
