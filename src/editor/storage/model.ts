import type { EditorOptions, RevealDraftStorage } from '../api'
import type { DraftStore } from '../draft/store'
import type { PlainFields } from '../form/fields'
import type { Entry, OwnedEntry, StoredPath } from './record'

/** For a draft that has dates, or other things that JSON cannot carry. */
export interface Serializer {
  /** Turns a draft into text. */
  serialize?(draft: unknown): string
  /** Turns that text into the draft again. */
  deserialize?(text: string): unknown
}

export type Area = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

export interface Place extends Serializer {
  key: string
  maxAgeMs: number
  /** Even naming one of the browser's areas throws where it is blocked. */
  area(): Area
  outlastsTab(): boolean
}

/** As much of an editor as storage needs. */
export interface Storable {
  readonly draft: DraftStore
  readonly fields: PlainFields
  readonly place: { panel(): unknown }
  readonly publisher: { batch(work: () => void): void; touch(): void }
  hasValue(): boolean
  options(): EditorOptions
}

export interface Opening {
  /** The draft was discarded before it knew of its record. */
  isUnwanted: boolean
  discard(): void
}

/** An editor's tie to its record. */
export interface StoredDraft {
  readonly key: string
  readonly isOfValue: boolean
  /** When the record that it shows was written, for as long as that draft lasts. */
  restoredAt(): number | null
  /** Whether that was there when it connected, and has not come from another tab since. */
  isReloaded(): boolean
  /** The keys and fields of that record which have no place in today's form, until `acknowledge` is called. */
  lostNames(): string[]
  acknowledge(): void
  /** Has the record written soon or, if the draft is clean, removed. */
  update(isDirty: boolean): void
  /** Fits the record to a saved value that has changed, or loaded, since. */
  refit(): void
  /** The user has done something to the draft. */
  claim(): void
  isClaimed(): boolean
  /** Writes now what was to be written soon. */
  flush(): void
  /** Whether a new page would show this draft. */
  isSafe(): boolean
  /** Removes this draft, and leaves what another tab has written and the user has not touched here. */
  remove(): void
  /** Removes the whole record. */
  erase(): void
  /** Whether it hears of other tabs, which keeps its editor in memory. */
  setListening(isListening: boolean): void
}

export interface DraftStorage extends RevealDraftStorage {
  connect(editor: Storable, opening: Opening): StoredDraft
  /** Lets `useRevealField` start from its stored state, since some widgets read their value only once. */
  preview(editor: Storable): void
}

export interface Written {
  entries: Entry[]
  /** Whether a new page would show all of the draft. */
  isWhole: boolean
  /** The keys whose edits JSON, or the serialiser, cannot carry. */
  lostNames: string[]
}

/** How one kind of draft is stored. */
export interface Format {
  readonly of: OwnedEntry['of']
  /** Compares as different whenever the record has to be written again. */
  fingerprint(): unknown
  /** Where the draft has edits, whether or not they can be stored. */
  editedPaths(): StoredPath[]
  write(): Written
  /** Puts these in the draft, and returns those that do not fit. */
  take(entries: Entry[]): Entry[]
  /** Undoes the edits at these paths. */
  takeBack(paths: StoredPath[]): void
  /** Whether the saved value has yet to load, so that what does not fit it may still come to. */
  isLoading(): boolean
  /** Whether an edit that it has taken may yet come to count, though the draft is clean. */
  isDormant(): boolean
}
