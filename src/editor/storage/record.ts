// The stored form of a draft. docs/storage.md describes it, and every later release has to read it.

import type { EditorOptions, RevealDraftStorage } from '../api'
import type { DraftStore } from '../draft/store'
import type { Members } from '../draft/structure'
import type { PlainFields } from '../form/fields'

/** For a draft that has dates, or other things that JSON cannot carry. */
export interface Serializer {
  /** Turns a draft into text. */
  serialize?(draft: unknown): string
  /** Turns that text into the draft again. */
  deserialize?(text: string): unknown
}

export const VERSION = 1

/** In UTF-16 code units. Writing blocks the page, and an origin has only about five million to share. */
export const MAX_RECORD_LENGTH = 200_000

/** Data from outside: it may be anything. */
export function parseRecord(text: string | null): Members {
  try {
    return Object(JSON.parse(text ?? '', (key, value) => (key === '__proto__' ? undefined : value)))
  } catch {
    return {}
  }
}

export const isNewerRecord = ({ version }: Members) => typeof version === 'number' && version > VERSION

export const holdsValue = (record: Members) => record.draft !== undefined || record.serialized !== undefined

export const holdsFields = (record: Members) => Array.isArray(record.fields)

/** When it was written, if it is a draft that this release can read. */
export function savedAtOf(record: Members) {
  const { version, savedAt } = record
  const isDraft = version === VERSION && typeof savedAt === 'number' && (holdsValue(record) || holdsFields(record))
  return isDraft ? savedAt : undefined
}

/** A record's members but for its version and time. */
export interface Written {
  /** Missing if none of the draft can be stored. */
  members?: Members
  /** Whether a new page would show all of the draft. */
  isWhole: boolean
  /** What the developer can do about it, if it is not. */
  problem?: string
}

/** A record that has been loaded into an editor. */
export interface Loaded {
  /** The keys and fields of it that cannot be shown. */
  lostNames: string[]
  /** Whether it holds an edit that may yet come to count, though the draft is clean. */
  isWaiting(): boolean
  /** Fits it to a saved value that has changed. */
  refit(): void
}

/** As much of an editor as storage needs. */
export interface Storable {
  readonly draft: DraftStore
  readonly fields: PlainFields
  readonly place: { panel(): unknown }
  hasValue(): boolean
  options(): EditorOptions
}

/** An editor's tie to its record. */
export interface StoredDraft {
  readonly key: string
  readonly isOfValue: boolean
  /** When the record that it loaded was written, for as long as that draft lasts. */
  restoredAt(): number | null
  /** The keys and fields of that record which have no place in today's form, until `acknowledge` is called. */
  lostNames(): string[]
  acknowledge(): void
  /** Has the record written soon, or removes it if the draft is clean. */
  update(isDirty: boolean): void
  /** Fits the record to a saved value that has changed, or loaded, since. */
  refit(): void
  /** The user has gone on from what was loaded. */
  claim(): void
  /** Writes now what was to be written soon. */
  flush(): void
  /** Whether a new page would show this draft. */
  isSafe(): boolean
  remove(): void
}

/** What to do with a record that is there already. */
export type Opening = 'load' | 'keep' | 'remove'

export interface DraftStorage extends RevealDraftStorage {
  connect(editor: Storable, opening: Opening): StoredDraft
  /** Lets `useRevealField` start from its stored state, since some widgets read their value only once. */
  preview(editor: Storable): void
}

/** How one kind of draft is stored. */
export interface Format {
  holds(record: Members): boolean
  load(editor: Storable, record: Members, serializer: Serializer): Loaded
  /** Compares as different whenever the record has to be written again. */
  editsOf(editor: Storable): unknown
  write(editor: Storable, serializer: Serializer): Written
}

export const namesIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((name) => typeof name === 'string') : []
