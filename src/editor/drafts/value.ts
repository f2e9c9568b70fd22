import type { Draft } from './draft'
import { copyStructure, isSameStructure } from './structure'

export interface ValueEdit {
  draft: unknown
  /** The saved value when the edit began. */
  base: unknown
  /** What has been saved since, until `value` catches up with it. */
  saved?: { value: unknown }
  /** A save has failed, and the next `value` may be an optimistic update being taken back. */
  hasFailed?: boolean
}

export interface ValueDraft extends Draft {
  edit(): ValueEdit | undefined
  isStale(): boolean
  setDraft(draft: unknown, base?: unknown): void
  /** Takes a commit's `value`, and returns whether that has changed. */
  follow(value: unknown): boolean
}

/** The draft of an editor that has a `value`. */
export function createValueDraft(isEqual: (a: unknown, b: unknown) => boolean): ValueDraft {
  let value: unknown
  let edit: ValueEdit | undefined
  let submitted: { value: unknown } | undefined

  const current = () => (edit ? edit.draft : value)
  const isDirty = () => !!edit && !isEqual(edit.draft, edit.saved ? edit.saved.value : value)

  return {
    current,
    isDirty,
    edit: () => edit,
    isStale: () => isDirty() && !isEqual(edit?.base, value) && !(submitted && isEqual(submitted.value, value)),
    setDraft(draft, base = edit && (submitted || isDirty()) ? edit.base : value) {
      edit = { draft, base, saved: edit?.saved }
    },
    follow(next) {
      if (isSameStructure(next, value)) return false
      // An edit can be clean and yet differ, by a space that `isEqual` trims, say. It goes only now.
      const isKept = edit && (submitted || edit.hasFailed || isDirty())
      edit = edit && isKept ? { draft: edit.draft, base: edit.saved ? next : edit.base } : undefined
      value = next
      return true
    },
    beginSave() {
      const saved = { value: copyStructure(current()) }
      submitted = saved
      return (isSaved) => {
        if (submitted !== saved) return
        submitted = undefined
        if (!isSaved) edit &&= { ...edit, hasFailed: true }
        else edit = edit && !isEqual(edit.draft, saved.value) ? { draft: edit.draft, base: value, saved } : undefined
      }
    },
    hasChangedSinceSave: () => !submitted || !isEqual(current(), submitted.value),
    revert() {
      edit = submitted = undefined
    },
  }
}
