// The stored form of a draft. docs/storage.md describes it, and every later release has to read it.

import type { Members } from '../drafts/structure'
import type { Editor } from '../model'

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
  misfits: string[]
  /** Whether it holds an edit that may yet come to count, though the draft is clean. */
  isWaiting(): boolean
  /** Fits it to a saved value that has changed. */
  refit(): void
}

/** How one kind of draft is stored. */
export interface Format {
  holds(record: Members): boolean
  load(editor: Editor, record: Members, serializer: Serializer): Loaded
  /** Compares as different whenever the record has to be written again. */
  editsOf(editor: Editor): unknown
  write(editor: Editor, serializer: Serializer): Written
}

export const namesIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((name) => typeof name === 'string') : []
