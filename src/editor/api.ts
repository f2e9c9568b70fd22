/** A failure, in a form that can be shown. */
export interface RevealError {
  /** What went wrong, as plain text. */
  message: string
  /** A heading for the message. */
  title?: string
  /** For code that has to tell one failure from another. */
  code?: string | number
  /** What was thrown. */
  cause?: unknown
}

/** Where a draft waits out a reload. Made by `draftStorage()`; its insides are not public. */
export interface RevealDraftStorage {
  /** The key of its record. */
  readonly key: string
}

/** The options of `useRevealEditor`. Of the calls for one panel, the one with `onSave` gives them. */
export interface UseRevealEditorOptions<Draft = FormData> {
  /** Saves. Success drops the draft and closes the panel; `false`, a throw or a rejection leaves both. */
  onSave?: (draft: NoInfer<Draft>) => unknown
  /** The saved value. Without it, the draft is the `FormData` of the form's named fields. */
  value?: Draft
  /** Whether a draft is the saved value. @default by structure */
  isEqual?: (a: NoInfer<Draft>, b: NoInfer<Draft>) => boolean
  /** What closing does to a dirty draft. @default 'keep' */
  whenDirty?: 'keep' | 'ask' | 'save'
  /** From `draftStorage()`: the draft outlasts a reload. */
  storage?: RevealDraftStorage
  /** The error, when the caller owns it. */
  error?: RevealError | string | null
  /** Hears each new error, and `null` when it is cleared. */
  onErrorChange?: (error: RevealError | null) => void
}

/** What an editor holds. */
export interface RevealEditorState<Draft = FormData> {
  /** What is being edited. While clean it follows `value`. */
  draft: Draft
  /** Whether the draft differs from what is saved. */
  isDirty: boolean
  /** Whether a save is running. */
  isSaving: boolean
  /** Whether `value` has changed since this draft began. */
  isStale: boolean
  /** Whether a close waits for `save()`, `discard()` or `keepEditing()`. */
  isAsking: boolean
  /** The last failure, until the next save, a discard or `clearError()`. */
  error: RevealError | null
}

/** What can be done to an editor. Each keeps its identity. */
export interface RevealEditorActions<Draft = FormData> {
  /** Replaces the draft, or updates it with a function. It needs `value`. */
  setDraft: (next: Draft | ((draft: Draft) => Draft)) => void
  /** Validates and saves. Resolves to whether it saved, and never rejects. */
  save: () => Promise<boolean>
  /** Drops the draft and the error, and closes with no question. */
  discard: () => void
  /** Refuses the close that is waiting, and puts focus back in the field. */
  keepEditing: () => void
  /** Sets the error from a string, an `Error` or an object. */
  reportError: (error: unknown) => void
  /** Removes the error. */
  clearError: () => void
}
