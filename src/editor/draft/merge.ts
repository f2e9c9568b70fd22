// Three-way merging. Object literals merge by key, lists by their items' ids, and anything else is one piece.

import { createComparison } from './compare'
import { dividesByKey, MAX_DEPTH } from './edits'
import { type Id, type IdOf, itemsById, onlyIn } from './ids'
import type { Path, Piece, Step } from './path'
import { isEmpty, isPlainObject, keysOf, type Members, memberOf, setMember } from './structure'
import { haveTwins } from './twins'

export type Choice = 'mine' | 'theirs'

export interface Sides {
  base: unknown
  mine: unknown
  theirs: unknown
}

interface Result {
  /** `theirs`, with my edits. In a conflict it has my piece. */
  mine: unknown
  /** `theirs`, but for the pieces in conflict. They stay as they were, so the next merge finds the conflict too. */
  base: unknown
}

type Items = Map<Id, unknown>

function isReordered(base: Items, side: Items) {
  const order = [...base.keys()].filter((id) => side.has(id))
  return [...side.keys()].filter((id) => base.has(id)).some((id, index) => id !== order[index])
}

/** The ids of `leader` in their order, with each that only `other` has after the one that it follows there. */
function weave(leader: Items, other: Items) {
  const runs = new Map<Id | undefined, Id[]>()
  let run: Id[] = []
  runs.set(undefined, run)
  for (const id of other.keys()) {
    if (leader.has(id)) {
      run = []
      runs.set(id, run)
    } else run.push(id)
  }
  return [undefined, ...leader.keys()].flatMap((id) => [id ?? [], runs.get(id) ?? []].flat())
}

/** `theirs` itself if `members` would make the same. */
function objectOf(members: [string, unknown][], theirs: Members) {
  const changed = members.filter(([key, member]) => !Object.is(member, memberOf(theirs, key)))
  const copy = changed.length ? { ...theirs } : theirs
  for (const [key, member] of changed) setMember(copy, key, member)
  return copy
}

function listOf(candidates: unknown[], theirs: unknown) {
  const items = candidates.filter((item) => item !== undefined)
  const isTheirs = Array.isArray(theirs) && items.length === theirs.length && items.every((it, i) => it === theirs[i])
  return isTheirs ? theirs : items
}

function blanksOf(mine: Members, theirs: Members, seen = new Set<unknown>()): Members {
  seen.add(mine)
  const blanks = Object.entries(theirs).flatMap(([key, member]) => {
    const own = memberOf(mine, key)
    if (isPlainObject(own) && isPlainObject(member) && !seen.has(own)) return [[key, blanksOf(own, member, seen)]]
    return Object.hasOwn(mine, key) && isEmpty(member) ? [[key, member]] : []
  })
  return Object.fromEntries(blanks)
}

/** What is entered before the value has loaded is an edit of those members alone, and of blank ones with no conflict. */
function baseOf({ base, mine, theirs }: Sides) {
  const isLoading = base == null || (isPlainObject(base) && isEmpty(base))
  return isLoading && base !== theirs && isPlainObject(mine) && isPlainObject(theirs) ? blanksOf(mine, theirs) : base
}

/** `choose` settles a conflict, or leaves it. Each that is left is listed with their piece. */
export function merge(sides: Sides, idOf: IdOf, choose?: (path: Path) => Choice | undefined) {
  const isSame = createComparison()
  const isEquivalent = createComparison(true)
  const entered = new Set<unknown>()
  const conflicts: Piece[] = []
  const path: Path = []

  function descend(step: Step, base: unknown, mine: unknown, theirs: unknown) {
    path.push(step)
    const result = visit(base, mine, theirs)
    path.pop()
    return result
  }

  function mergeObjects(began: unknown, mine: unknown, theirs: unknown): Result | undefined {
    // Both may have made an object that the record lacked, each for a field of their own.
    const base = typeof path.at(-1) === 'string' ? (began ?? {}) : began
    const all = [base, mine, theirs]
    if (!dividesByKey(all, path, idOf) || !isPlainObject(theirs)) return
    entered.add(mine)
    const results = keysOf(...all).map((key) => ({
      key,
      ...descend(key, memberOf(base, key), memberOf(mine, key), memberOf(theirs, key)),
    }))
    const side = (name: keyof Result) =>
      objectOf(
        results.map((it) => [it.key, it[name]]),
        theirs,
      )
    return { mine: side('mine'), base: side('base') }
  }

  function mergeLists(...lists: [unknown, unknown, unknown]): Result | undefined {
    const [base, mine, theirs] = lists.map((list) => itemsById(list, idOf))
    if (!base || !mine || !theirs) return
    const haveTwoOrders = isReordered(base, mine) && isReordered(base, theirs) && isReordered(mine, theirs)
    if (haveTwoOrders || haveTwins(onlyIn(mine, base, theirs), onlyIn(theirs, base, mine), idOf)) return
    entered.add(lists[1])
    const results = new Map<Id, Result>()
    for (const id of new Set([...base.keys(), ...mine.keys(), ...theirs.keys()])) {
      results.set(id, descend({ id, idOf }, base.get(id), mine.get(id), theirs.get(id)))
    }
    const side = (name: keyof Result, order: Id[]) =>
      listOf(
        order.map((id) => results.get(id)?.[name]),
        lists[2],
      )
    return {
      mine: side('mine', isReordered(base, theirs) ? weave(theirs, mine) : weave(mine, theirs)),
      base: side('base', weave(theirs, base)),
    }
  }

  function visit(base: unknown, mine: unknown, theirs: unknown): Result {
    if (Object.is(base, mine)) return { mine: theirs, base: theirs }
    if (Object.is(base, theirs)) return { mine, base }
    // An object that is met again is one piece, or a cycle would have no end.
    const mayDivide = path.length < MAX_DEPTH && !entered.has(mine)
    const merged = mayDivide && (mergeObjects(base, mine, theirs) ?? mergeLists(base, mine, theirs))
    if (merged) return merged
    if (isSame(base, mine)) return { mine: theirs, base: theirs }
    const choice = isEquivalent(base, theirs) || isEquivalent(mine, theirs) ? 'mine' : choose?.(path)
    if (choice) return { mine: choice === 'mine' ? mine : theirs, base: theirs }
    conflicts.push({ path: [...path], value: theirs })
    return { mine, base }
  }

  return { ...visit(baseOf(sides), sides.mine, sides.theirs), conflicts }
}
