/** A failure, in a form that can be shown. */
export interface RevealError {
  /** What went wrong, as plain text. */
  message: string
  /** A heading for the message. */
  title?: string
  /** For code that has to tell one failure from another. */
  code?: string | number
  /** A message for each field that is at fault, by its name. */
  fields?: Record<string, string>
  /** What was thrown. */
  cause?: unknown
}

/** Where a draft waits out a reload. Made by `draftStorage()`; its insides are not public. */
export interface RevealDraftStorage {
  /** The key of its record. */
  readonly key: string
}

/** What an editor is doing, in one word. */
export type RevealEditorStatus = 'saving' | 'error' | 'dirty' | 'saved' | 'idle'

/** Whose change stands, where the user and someone else have changed the same thing. */
export type RevealConflictChoice = 'mine' | 'theirs'

export type SchemaResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] }

/** As much of https://standardschema.dev as the editor uses. */
type Schema<Output> = {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>
    readonly types?: { readonly output: Output }
  }
}

/** A schema's output, with the members that it has stripped. With no schema it is the draft. */
type Checked<Draft, Output> = [Output] extends [never]
  ? Draft
  : [Exclude<keyof NonNullable<Draft>, keyof Output>] extends [never]
    ? Output
    : [Draft, Output] extends [FormData | unknown[], unknown] | [unknown, string | number | boolean | Date | unknown[]]
      ? Output
      : Output & Omit<NonNullable<Draft>, keyof Output>

/** The options of `useRevealEditor`. Of the calls for one panel, the one with `onSave` gives them. */
export interface UseRevealEditorOptions<Draft = FormData, Output = never> {
  /** Saves. Success drops the draft and closes the panel; a throw, or a result that says that it has failed, leaves both. */
  onSave?: (draft: NoInfer<Checked<Draft, Output>>) => unknown
  /** The saved value. Without it, the draft is the `FormData` of the form's named fields. */
  value?: Draft
  /** A Standard Schema, such as zod's, that checks the draft before each save. `onSave` is given its output. */
  schema?: Schema<Output>
  /** Whether a draft is the saved value. @default by structure */
  isEqual?: (a: NoInfer<Draft>, b: NoInfer<Draft>) => boolean
  /** What closing does to a dirty draft. @default 'keep' */
  whenDirty?: 'keep' | 'ask' | 'save'
  /** What a save does about a conflict: is refused once, is refused until it is resolved, or goes ahead. @default 'confirm' */
  whenStale?: 'confirm' | 'merge' | 'keep'
  /** The id of the value, or of an object in it, if that is not its `id`. `undefined` means that it has none. */
  // biome-ignore lint/suspicious/noExplicitAny: it is given each kind of object that the value has
  getId?: (object: any) => string | number | undefined
  /** Saves this long after the last edit, and on closing. It never closes the panel. */
  autoSaveMs?: number
  /** Called after each successful save, when its draft no longer counts as unsaved. */
  onSaved?: (details: { closes: boolean }) => void
  /** From `draftStorage()`: the draft outlasts a reload. */
  storage?: RevealDraftStorage
  /** The error, when the caller owns it. It may be the state of `useActionState`, in any format that a save's failure may have. */
  error?: RevealError | string | object | null
  /** Hears each new error, and `null` when it is cleared. */
  onErrorChange?: (error: RevealError | null) => void
}

export interface EditorOptions extends UseRevealEditorOptions<unknown, unknown> {
  /** A form library's own validation, which comes ahead of `schema`. */
  validate?(draft: unknown, isSilent: boolean): Promise<SchemaResult>
}

/** What an editor holds. */
export interface RevealEditorState<Draft = FormData> {
  /** What is being edited: today's saved value, with the user's edits laid over it. */
  draft: Draft
  /** Whether the draft differs from what is saved. */
  isDirty: boolean
  /** Whether a save is running. */
  isSaving: boolean
  /** Whether there is a conflict: the user and someone else have changed the same thing. */
  isStale: boolean
  /** The first that holds of `'saving'`, `'error'`, `'dirty'`, `'saved'` and `'idle'`. */
  status: RevealEditorStatus
  /** The names of the fields, or the top-level keys of `value`, that the user has changed. */
  changedKeys: string[]
  /** Those of `changedKeys` that the saved value has also changed, to something else. */
  conflicts: string[]
  /** When the draft that came from storage was written, in milliseconds. */
  restoredAt: number | null
  /** Changes when the form should start afresh. Make it the `key` of what holds the fields. */
  formKey: string
  /** Whether a close waits for `save()`, `discard()` or `keepEditing()`. */
  isAsking: boolean
  /** The last failure, until the next save, a discard or `clearError()`. */
  error: RevealError | null
}

/** What can be done to an editor. Each keeps its identity. */
export interface RevealEditorActions<Draft = FormData> {
  /** Replaces the draft, or updates it with a function. It needs `value`. */
  setDraft: (next: Draft | ((draft: Draft) => Draft)) => void
  /** Validates, saves and, unless `close` is false, closes. Resolves to whether it saved, and never rejects. It can be any event's handler. */
  save: (() => Promise<boolean>) & ((options?: { close?: boolean }) => Promise<boolean>)
  /** Settles the conflict in one key or, with none, in all. */
  resolveConflict: (choice: RevealConflictChoice, key?: string) => void
  /** Drops the draft and the error, and closes with no question. */
  discard: () => void
  /** Refuses the close that is waiting, and puts focus back in the field. */
  keepEditing: () => void
  /** Sets the error from a string, an `Error` or an object. */
  reportError: (error: unknown) => void
  /** Removes the error. */
  clearError: () => void
}
