// The stored form of a draft. docs/storage.md describes it, and every later release has to read it.

import type { Id } from '../draft/ids'
import { isJson, MAX_JSON_DEPTH } from '../draft/json'
import type { Members } from '../draft/structure'

export const VERSION = 2

/** In UTF-16 code units. Writing blocks the page, and an origin has only about five million to share. */
export const MAX_RECORD_LENGTH = 200_000

/** A key, or the item of a list that has this id. */
export type StoredPath = (string | [Id])[]

/** What one control of a plain field submits. */
export interface Row {
  index: number
  option?: string
  values: string[]
}

/** One edit. It has a `value` and a `before`, unless it has `list`, `field` or `isLost`. */
export interface Entry {
  path: StoredPath
  value?: unknown
  before?: unknown
  /** Both are the text that `serialize` has made. */
  isSerialized?: boolean
  /** Items have come, gone or moved. `members` are the keys that the saved ones had. */
  list?: { was: Id[]; order: Id[]; members: string[]; entries: Entry[]; isSent?: boolean }
  field?: { rows: Row[]; saved?: Row[]; isReshaped?: boolean; listPrint?: string }
  /** It could not be stored. */
  isLost?: boolean
}

/** With the kind of draft that it is an edit of, and that draft's record. */
export interface OwnedEntry extends Entry {
  of: 'value' | 'fields'
  id?: Id
}

/** Data from outside: it may be anything. */
export function parseRecord(text: string | null, reviver?: (key: string, value: unknown) => unknown): Members {
  try {
    return Object(JSON.parse(text ?? '', reviver))
  } catch {
    return {}
  }
}

/** Nothing, for one that is too long. */
export const parseContents = (text: string | null) =>
  parseRecord(text && text.length > MAX_RECORD_LENGTH ? null : text, (key, it) =>
    key === '__proto__' ? undefined : it,
  )

export const isNewerRecord = ({ version }: Members) => typeof version === 'number' && version > VERSION

/** When it was written, if it is a draft of any release. */
export function savedAtOf({ version, savedAt, draft, serialized, fields }: Members) {
  const hasContents = draft !== undefined || serialized !== undefined || Array.isArray(fields)
  return typeof version === 'number' && version >= 1 && typeof savedAt === 'number' && hasContents ? savedAt : undefined
}

const isId = (id: unknown) => typeof id === 'string' || typeof id === 'number'

const isText = (text: unknown) => typeof text === 'string'

const isListOf = (list: unknown, isItem: (item: unknown) => boolean) => Array.isArray(list) && list.every(isItem)

export function isRow(row: unknown): row is Row {
  const { index, option, values } = Object(row)
  return Number.isInteger(index) && isText(option ?? '') && isListOf(values, isText)
}

function isEntry(entry: unknown, minDepth: number): boolean {
  const { path, value, before, list, field } = Object(entry)
  const isPath = isListOf(path, (step) => isText(step) || (isListOf(step, isId) && Object(step).length === 1))
  if (!isPath || path.length < minDepth || path.length > MAX_JSON_DEPTH) return false
  if (field) return isListOf(field.rows, isRow) && isListOf(field.saved ?? [], isRow)
  if (!list) return isJson(value ?? null) && isJson(before ?? null)
  const hasIds = isListOf(list.was, isId) && isListOf(list.order, isId) && isListOf(list.members, isText)
  return hasIds && isListOf(list.entries, (inner) => isEntry(inner, path.length + 1))
}

/** Those of a record of today's format that are whole. */
export const entriesIn = ({ draft }: Members): OwnedEntry[] =>
  Array.isArray(draft) ? draft.filter((entry) => isEntry(entry, 0)) : []
