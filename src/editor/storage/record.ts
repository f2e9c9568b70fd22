// The stored form of a draft. docs/editing.md describes it, and every later release has to read it.

import type { Field } from '../drafts/plain'
import { isPlainObject, isSameStructure } from '../drafts/structure'
import { type Editor, hasValue } from '../editor'

const VERSION = 1

/** In UTF-16 code units. Writing blocks the page, and an origin has only about five million to share. */
export const MAX_RECORD_LENGTH = 200_000

const kindOf = (value: unknown) => (Array.isArray(value) ? 'array' : isPlainObject(value) ? 'object' : typeof value)

/** Data from outside: it may be anything. */
export function parseRecord(text: unknown): Record<string, unknown> {
  try {
    return Object(JSON.parse(text as string, (key, value) => (key === '__proto__' ? undefined : value)))
  } catch {
    return {}
  }
}

export const isNewerRecord = ({ version }: Record<string, unknown>) => typeof version === 'number' && version > VERSION

/**
 * Fits a stored `draft`, which began as `base`, to the shape that `value` has now: an app changes its
 * types between releases, and its code should never meet the old ones.
 */
function conform(draft: unknown, base: unknown, value: unknown): unknown {
  if (draft === null || value == null) return draft
  if (kindOf(draft) !== kindOf(value)) {
    // The user may well have turned a number into text, by emptying its field.
    const isUsersDoing = kindOf(base) === kindOf(value) && typeof draft !== 'object' && typeof value !== 'object'
    return isUsersDoing ? draft : value
  }
  if (!isPlainObject(draft) || !isPlainObject(value)) return draft
  const before = isPlainObject(base) ? base : {}
  const has = Object.hasOwn
  return Object.fromEntries(
    Object.keys({ ...value, ...draft }).flatMap((key) => {
      if (!has(draft, key)) return has(before, key) ? [] : [[key, value[key]]]
      if (!has(value, key)) return has(before, key) ? [] : [[key, draft[key]]]
      return [[key, conform(draft[key], before[key], value[key])]]
    }),
  )
}

function loadFields(editor: Editor, stored: unknown[]) {
  const fields = stored.flatMap((field): [string, Field][] => {
    const { name, option = null, index, values } = Object(field) as Record<string, unknown>
    const isText = Array.isArray(values) && [name, ...values].every((it) => typeof it === 'string')
    return isText ? [[JSON.stringify([name, option, index]), { name: name as string, entries: values }]] : []
  })
  editor.fieldsDraft.load(fields)
}

/** Loads a record into its editor, and returns whether it was one that the editor can use. */
export function loadRecord(editor: Editor, record: Record<string, unknown>, maxAgeMs: number) {
  const { version, savedAt, draft, base, fields } = record
  const { value } = editor.options
  if (version !== VERSION || typeof savedAt !== 'number' || Date.now() - savedAt > maxAgeMs) return false
  if (!hasValue(editor)) {
    if (Array.isArray(fields)) loadFields(editor, fields)
    return Array.isArray(fields)
  }
  const isUsable = draft !== undefined && !(draft === null && isPlainObject(value))
  if (isUsable) editor.valueDraft.setDraft(conform(draft, base, value), conform(base, base, value))
  return isUsable
}

/** The record's text, and whether it holds all of the draft. Throws if JSON cannot carry the draft. */
export function writeRecord(editor: Editor): [text: string | undefined, isWhole: boolean] {
  const record: Record<string, unknown> = { version: VERSION, savedAt: Date.now() }
  if (hasValue(editor)) {
    const { draft, base } = editor.valueDraft.edit() ?? {}
    const text = JSON.stringify({ ...record, draft, base })
    if (isSameStructure(parseRecord(text).draft, draft)) return [text, true]
    throw new Error('JSON cannot carry it. Keep to strings, finite numbers, booleans, null, arrays and plain objects.')
  }
  const edits = editor.fieldsDraft.edits()
  const fields = edits.flatMap(([key, { entries, isSecret }]) => {
    const [name, option, index] = JSON.parse(key)
    return isSecret ? [] : [{ name, option: option ?? undefined, index, values: entries }]
  })
  return [fields.length ? JSON.stringify({ ...record, fields }) : undefined, fields.length === edits.length]
}
