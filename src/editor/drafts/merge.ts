// Three-way merging, as pure functions. Object literals merge by key, and anything else is one piece.

import { createComparison, isRecord, isSameStructure, keysOfBoth, type Members, memberOf, setMember } from './structure'

/** An object that is nested deeper than this is one piece. */
export const MAX_DEPTH = 1000

export type Path = string[]

/** A piece of a value. To put `undefined` there is to remove its key. */
export interface Piece {
  path: Path
  value: unknown
}

/** A piece that has changed. */
export interface Change extends Piece {
  before: unknown
}

export const pieceAt = (value: unknown, path: Path) => path.reduce(memberOf, value)

/** The smallest pieces that make `after` of `before`, and that `target` has a place for. */
export function changesOf(before: unknown, after: unknown, target = before, maxDepth = MAX_DEPTH) {
  const isSame = createComparison()
  const entered = new Set<unknown>()
  const changes: Change[] = []
  const path: Path = []

  function visit(from: unknown, to: unknown, into: unknown) {
    if (Object.is(from, to)) return
    const isDivisible = isRecord(from) && isRecord(to) && isRecord(into)
    // An object that is met again is one piece, or a cycle would have no end.
    if (!isDivisible || path.length >= maxDepth || entered.has(to)) {
      if (!isSame(from, to)) changes.push({ path: [...path], before: from, value: to })
      return
    }
    entered.add(to)
    for (const key of keysOfBoth(from, to)) {
      path.push(key)
      visit(memberOf(from, key), memberOf(to, key), memberOf(into, key))
      path.pop()
    }
  }
  visit(before, after, target)
  return changes
}

/** `target` with `pieces` put in. Only the objects on the way to a piece are copied. */
export function withPieces(target: unknown, pieces: Piece[]) {
  const copies = new Set<unknown>()
  const holder: Members = { root: target }
  for (const { path, value } of pieces) {
    let parent = holder
    let key = 'root'
    for (const next of path) {
      const child = memberOf(parent, key)
      const copy = isRecord(child) && copies.has(child) ? child : { ...(isRecord(child) && child) }
      copies.add(copy)
      setMember(parent, key, copy)
      parent = copy
      key = next
    }
    if (value === undefined) delete parent[key]
    else setMember(parent, key, value)
  }
  return holder.root
}

export const undo = ({ path, before }: Change): Piece => ({ path, value: before })

/** Whether `theirs` has changed the same piece, to something else. */
export function isConflict({ path, before, value }: Change, theirs: unknown) {
  const piece = pieceAt(theirs, path)
  return !isSameStructure(piece, before) && !isSameStructure(piece, value)
}

export interface Merged {
  /** `theirs`, with my changes. In a conflict it has my piece. */
  draft: unknown
  /** `theirs`, but for the pieces in conflict. They stay as they were, so the next merge finds the conflict too. */
  base: unknown
  conflicts: Change[]
}

export function merge(base: unknown, mine: unknown, theirs: unknown, maxDepth?: number): Merged {
  const changes = changesOf(base, mine, theirs, maxDepth)
  const conflicts = changes.filter((change) => isConflict(change, theirs))
  return { draft: withPieces(theirs, changes), base: withPieces(theirs, conflicts.map(undo)), conflicts }
}
