// Places in a value, and how to read and replace what is there.

import { isSame } from './compare'
import type { Id, IdOf } from './ids'
import { isPlainObject, memberOf, setMember } from './structure'

/** An object's key, or the item of a list that has this id, wherever it has moved. */
export type Step = string | { id: Id; idOf: IdOf }

export type Path = Step[]

/** A piece of a value. To put `undefined` there is to remove it. */
export interface Piece {
  path: Path
  value: unknown
}

const indexes = /* @__PURE__ */ new WeakMap<unknown[], Map<unknown, number>>()

/** Many edits of one list share an index. It is checked, since a list may have been changed in place. */
function indexIn(list: unknown[], { id, idOf }: Exclude<Step, string>) {
  const known = indexes.get(list)?.get(id)
  if (known !== undefined && idOf(list[known]) === id) return known
  const index = new Map(list.map((item, position) => [idOf(item), position]))
  indexes.set(list, index)
  return index.get(id)
}

function childOf(parent: unknown, step: Step): unknown {
  if (typeof step === 'string') return memberOf(parent, step)
  return Array.isArray(parent) ? parent[indexIn(parent, step) ?? -1] : undefined
}

export const valueAt = (value: unknown, path: Path) => path.reduce(childOf, value)

export const pieceOf = (value: unknown, path: Path): Piece => ({ path, value: valueAt(value, path) })

/** The key at which `parent` has, or could have, something for `step`. */
function keyIn(parent: unknown, step: Step) {
  if (typeof step === 'string') return isPlainObject(parent) ? step : undefined
  return Array.isArray(parent) ? indexIn(parent, step)?.toString() : undefined
}

/**
 * `target` with `pieces` put in. Only what is on the way to a piece is copied, and a piece whose object or item has
 * gone is left out, as it would make half of one.
 */
export function withPieces(target: unknown, pieces: Piece[]) {
  const copies = new Set<unknown>()
  const holder = { root: target }
  for (const { path, value } of pieces) {
    const last = path.at(-1)
    const hasPlace = last === undefined || keyIn(valueAt(holder.root, path.slice(0, -1)), last) !== undefined
    if (!hasPlace || isSame(valueAt(holder.root, path), value)) continue
    let parent: object = holder
    let key = 'root'
    for (const step of path) {
      const child = Reflect.get(parent, key)
      const copy = copies.has(child) ? child : shallowCopy(child)
      copies.add(copy)
      setMember(parent, key, copy)
      parent = copy
      key = keyIn(copy, step) ?? ''
    }
    setMember(parent, key, value)
  }
  return holder.root
}

const shallowCopy = (value: object) => (Array.isArray(value) ? [...value] : { ...value })

const textOf = (step: Step) => JSON.stringify(typeof step === 'string' ? step : [step.id])

/** Equal for equal paths. */
export const idOfPath = (path: Path) => path.map(textOf).join()

/** The ids of `path` and of each path that leads to it, shortest first. */
export function idsAlong(path: Path) {
  const ids = ['']
  for (const step of path) ids.push(ids.length > 1 ? `${ids.at(-1)},${textOf(step)}` : textOf(step))
  return ids
}

export const byPath = <Item extends { path: Path }>(items: Item[]) =>
  new Map(items.map((item) => [idOfPath(item.path), item]))

/** Makes a function that finds the one of `items` whose piece is, or contains, that at a path. */
export function createFinder<Item extends { path: Path }>(items: Item[]) {
  const index = byPath(items)
  return (path: Path) => (index.size ? idsAlong(path).flatMap((id) => index.get(id) ?? [])[0] : undefined)
}

/** The top-level key that a piece is under. A value that is one piece, or a list, has none. */
export const keyOf = ({ path: [first] }: { path: Path }) => (typeof first === 'string' ? first : undefined)

export const keysOfPieces = (pieces: { path: Path }[]) => [...new Set(pieces.flatMap((it) => keyOf(it) ?? []))]

/** Its keys, without the items of lists. */
export const keysIn = (path: unknown[]) => path.filter((step) => typeof step === 'string')
