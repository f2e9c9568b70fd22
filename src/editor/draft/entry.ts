// Puts what the user has entered at a field's path.

import { childAt, isIndex, keysTo } from './field-path'
import type { IdOf } from './ids'
import { valueAt } from './path'
import { hasMembers, isEmpty, setMember } from './structure'

/** How far past the end of a list a path may lead. */
const MAX_GAP = 1000

/** The objects and lists that are there only because a path led through them. */
const made = /* @__PURE__ */ new WeakSet<object>()

const isMade = (node: unknown) => made.has(Object(node))

/** What `saved` has for the child of `node` at `key`. An item is found by its id, wherever it has moved. */
export function savedChildOf(node: unknown, saved: unknown, key: string, idOf: IdOf) {
  const id = Array.isArray(node) ? idOf(childAt(node, key)) : undefined
  return id === undefined ? childAt(saved, key) : valueAt(saved, [{ id, idOf }])
}

/** What is saved of the field that `name` leads to in `shown`. */
export function savedFieldAt({ shown, saved }: { shown: unknown; saved: unknown }, name: string, idOf: IdOf) {
  let [node, savedNode] = [shown, saved]
  for (const key of keysTo(shown, name)) {
    savedNode = savedChildOf(node, savedNode, key, idOf)
    node = childAt(node, key)
  }
  return savedNode
}

/** A copy of `node` that has a place for `key`. */
function copyFor(node: unknown, key: string, name: string): object {
  const isPosition = isIndex(key) && Number(key) < (Array.isArray(node) ? node.length : 0) + MAX_GAP
  if (hasMembers(node)) return { ...node }
  if (Array.isArray(node) && isPosition) return node.slice()
  if (!node) return isPosition ? [] : {}
  throw new TypeError(
    `reveal-hooks: The path "${name}" cannot be edited, as what comes before "${key}" has no place for it. Correct the path.`,
  )
}

export interface Entry {
  name: string
  value: unknown
  /** It is what the field shows where the saved value has nothing, so there it is no edit. */
  isBlank?: boolean
}

/** `shown` with the entry in it. Any member that is missing on the way is made. */
export function withEntry({ shown, saved }: { shown: unknown; saved?: unknown }, entry: Entry, idOf: IdOf) {
  function put(node: unknown, savedNode: unknown, [key = '', ...rest]: string[]): object {
    const copy = copyFor(node, key, entry.name)
    if (!node || isMade(node)) made.add(copy)
    const savedChild = savedChildOf(node, savedNode, key, idOf)
    const child = rest.length ? put(childAt(node, key), savedChild, rest) : entry.value
    // In an object or an item that the user has added, a blank field is as the app made it.
    const isLacking = savedChild == null && (isMade(copy) || hasMembers(savedNode))
    const isTakenBack = entry.isBlank && isLacking && (!rest.length || (isMade(child) && isEmpty(child)))
    setMember(copy, key, isTakenBack ? savedChild : child)
    return copy
  }
  return put(shown, saved, keysTo(shown, entry.name))
}
