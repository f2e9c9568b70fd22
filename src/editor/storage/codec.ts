// Turns a draft and the value that it began from into members of a record, and back.

import { isEquivalent } from '../draft/compare'
import { type Edit, editsOf, undo } from '../draft/edits'
import { isJson, MAX_JSON_DEPTH } from '../draft/json'
import { byPath, valueAt, withPieces } from '../draft/path'
import { isPlainObject, type Members, memberOf } from '../draft/structure'
import { fits, kindOf } from './fit'
import type { Serializer } from './record'

/** `value` without the members that JSON cannot carry. */
export function jsonPartOf(value: unknown, depth = 0, seen = new Set<unknown>()): unknown {
  if (!isPlainObject(value) || seen.has(value) || depth >= MAX_JSON_DEPTH) return isJson(value) ? value : undefined
  seen.add(value)
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, jsonPartOf(member, depth + 1, seen)]))
}

/** The pieces that make `after` of `before`, none smaller than `target` has a place for. A record has lists whole. */
export function changesOf(before: unknown, after: unknown, target = before, maxDepth?: number): Edit[] {
  const placed = editsOf(before, after, () => undefined, maxDepth).map(({ path }) => {
    const depth = path.findIndex((_, length) => !isPlainObject(valueAt(target, path.slice(0, length))))
    return { path: depth < 0 ? path : path.slice(0, depth) }
  })
  return [...byPath(placed).values()].map(({ path }) => ({
    path,
    before: valueAt(before, path),
    value: valueAt(after, path),
  }))
}

export interface Encoded {
  members: Members
  /** The changes that a new page would not show. */
  dropped: Edit[]
}

function encodeJson(base: unknown, changes: Edit[]): Encoded {
  const storedBase = jsonPartOf(base)
  const isKept = (change: Edit) => {
    const before = valueAt(storedBase, change.path)
    const isStorable = change.value === undefined ? before !== undefined : isJson(change.value)
    return isStorable && fits({ ...change, before }, change.before)
  }
  const dropped = changes.filter((change) => !isKept(change))
  return { members: { draft: withPieces(storedBase, changes.filter(isKept)), base: storedBase }, dropped }
}

/** Unlike `isEquivalent`, it tells an instance from a bare object with the same members. */
function hasSameKinds(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (kindOf(a) !== kindOf(b)) return false
  if (typeof a !== 'object' || a === null || seen.has(a)) return true
  seen.add(a)
  return Object.entries(a).every(([key, member]) => hasSameKinds(member, Object(b)[key], seen))
}

function encodeWith({ serialize, deserialize }: Required<Serializer>, base: unknown, changes: Edit[]): Encoded {
  function encode(from: unknown) {
    const draft = serialize(withPieces(from, changes))
    if (typeof draft !== 'string') throw new Error('`serialize` did not return a string.')
    const copy = deserialize(draft)
    const dropped = changes.filter((change) => {
      const piece = valueAt(copy, change.path)
      return !isEquivalent(change.value, piece) || !hasSameKinds(change.value, piece) || !fits(change, change.before)
    })
    const keptDraft = dropped.length ? serialize(withPieces(from, [...changes, ...dropped.map(undo)])) : draft
    return { members: { serialized: { draft: keptDraft, base: serialize(from) } }, dropped }
  }
  try {
    return encode(base)
  } catch {
    // It may have met something that the user has not edited, and which need not be stored.
    return encode(withPieces(jsonPartOf(base), changes.map(undo)))
  }
}

export function encode({ serialize, deserialize }: Serializer, base: unknown, changes: Edit[]) {
  return serialize && deserialize ? encodeWith({ serialize, deserialize }, base, changes) : encodeJson(base, changes)
}

export interface Decoded {
  base: unknown
  /** The user's changes, as pieces that `today` has a place for. Those that cannot be used have `isUnusable`. */
  changesFor(today: unknown, maxDepth?: number): (Edit & { isUnusable: boolean })[]
}

/** Throws if the record needs a `deserialize` that is missing, or that fails. */
export function decode({ deserialize }: Serializer, members: unknown): Decoded {
  const serialized = memberOf(members, 'serialized')
  function read(name: string) {
    if (serialized === undefined) return memberOf(members, name)
    if (!deserialize) throw new Error('Its record was written with `serialize`. Give draftStorage() `deserialize` too.')
    return deserialize(`${memberOf(serialized, name)}`)
  }
  const draft = read('draft')
  const base = read('base')
  return {
    base,
    changesFor(today, maxDepth) {
      const changes = changesOf(base === undefined ? today : base, draft, today, maxDepth)
      const isUnusable = ({ value }: Edit) => serialized === undefined && value !== undefined && !isJson(value)
      // With no base to go by, a key that the draft lacks may be one that the value has gained since.
      const known = changes.filter(({ value }) => base !== undefined || value !== undefined)
      return known.map((change) => ({ ...change, isUnusable: isUnusable(change) }))
    },
  }
}
