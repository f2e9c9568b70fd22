// Turns an edit into an entry of a record, and back.

import { isEquivalent, isSame } from '../draft/compare'
import type { Edit } from '../draft/edits'
import { childAt } from '../draft/field-path'
import type { IdOf } from '../draft/ids'
import { isJson, MAX_JSON_DEPTH } from '../draft/json'
import { type Path, valueAt } from '../draft/path'
import { isPlainObject } from '../draft/structure'
import { withMembers } from '../form/changes'
import { isInstance, kindOf } from './fit'
import type { Serializer } from './model'
import type { Entry, StoredPath } from './record'

export const toStoredPath = (path: Path): StoredPath =>
  path.map((step) => (typeof step === 'string' ? step : [step.id]))

export const toPath = (path: StoredPath, idOf: IdOf): Path =>
  path.map((step) => (typeof step === 'string' ? step : { id: step[0], idOf }))

/** `value` without the members that JSON cannot carry. */
export function jsonPartOf(value: unknown, depth = 0, seen = new Set<unknown>()): unknown {
  const hasParts = (isPlainObject(value) || Array.isArray(value)) && !seen.has(value) && depth < MAX_JSON_DEPTH
  if (!hasParts) return isJson(value) ? value : undefined
  seen.add(value)
  const partOf = (member: unknown) => jsonPartOf(member, depth + 1, seen)
  if (Array.isArray(value)) return Array.from(value, (item) => partOf(item) ?? null)
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, partOf(member)]))
}

/** Unlike `isEquivalent`, it tells an instance from a bare object with the same members. */
function hasSameKinds(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (kindOf(a) !== kindOf(b)) return false
  if (typeof a !== 'object' || a === null || seen.has(a)) return true
  seen.add(a)
  return Object.entries(a).every(([key, member]) => hasSameKinds(member, Object(b)[key], seen))
}

/** A draft that has `piece` in its place and, unless `whole` is given, nothing else. */
function wrap(piece: unknown, path: Path, whole: unknown) {
  return path.reduceRight((inner: unknown, step, depth) => {
    return typeof step === 'string' ? withMembers(valueAt(whole, path.slice(0, depth)), [[step, inner]]) : [inner]
  }, piece)
}

const unwrap = (draft: unknown, path: unknown[]) =>
  path.reduce((node, step) => childAt(node, typeof step === 'string' ? step : '0'), draft)

/** Nothing, if it would not come back as it is. */
function serializePiece({ serialize, deserialize }: Serializer, piece: unknown, path: Path, whole: () => unknown) {
  function attempt(around?: unknown) {
    try {
      const text = serialize?.(wrap(piece, path, around))
      if (typeof text !== 'string') return
      const copy = unwrap(deserialize?.(text), path)
      return isEquivalent(piece, copy) && hasSameKinds(piece, copy) ? text : undefined
    } catch {
      // It may have been written for one type of draft, and need all of that.
    }
  }
  return attempt() ?? attempt(whole())
}

/** `whole` gives the draft without its secrets. */
export function pack({ path, before, value }: Edit, serializer: Serializer, whole: () => unknown): Entry {
  const entry = { path: toStoredPath(path) }
  const lost = { path: entry.path.slice(0, MAX_JSON_DEPTH), isLost: true }
  if (path.length > MAX_JSON_DEPTH) return lost
  if (!serializer.serialize) {
    const storedBefore = jsonPartOf(before)
    const isStorable = value === undefined ? storedBefore !== undefined : isJson(value)
    const isBareCopy = isInstance(before) && typeof value === 'object' && value !== null
    return isStorable && !isBareCopy ? { ...entry, before: storedBefore, value } : lost
  }
  const textOf = (piece: unknown) => (piece === undefined ? piece : serializePiece(serializer, piece, path, whole))
  const text = textOf(value)
  return value !== undefined && !text ? lost : { ...entry, before: textOf(before), value: text, isSerialized: true }
}

/** Throws if the entry needs a `deserialize` that is missing, or that fails. */
export function unpack({ path, before, value, isSerialized }: Entry, { deserialize }: Serializer) {
  if (!isSerialized) return { before, value }
  if (!deserialize) throw new Error('Its record was written with `serialize`. Give draftStorage() `deserialize` too.')
  const pieceIn = (text: unknown) => (text === undefined ? text : unwrap(deserialize(`${text}`), path))
  return { before: pieceIn(before), value: pieceIn(value) }
}

/** Whether `today` is what an edit began from, as far as that could be stored. */
export const isUnchanged = (before: unknown, today: unknown) =>
  isEquivalent(before, today) || isSame(before, jsonPartOf(today))
