// What a value is made of.

export type Members = Record<string, unknown>

export const tagOf = (value: unknown) => Object.prototype.toString.call(value)

/** An object literal or an instance of the app's own class, and not a built-in such as a `File`. */
export const hasMembers = (value: unknown): value is Members => tagOf(value) === '[object Object]'

export function isPlainObject(value: unknown): value is Members {
  if (!hasMembers(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export const memberOf = (value: unknown, key: string) =>
  hasMembers(value) && Object.hasOwn(value, key) ? value[key] : undefined

/** Plain assignment would take a key named `__proto__` for the prototype. `undefined` removes the key. */
export function setMember(target: object, key: string, value: unknown) {
  if (value === undefined) Reflect.deleteProperty(target, key)
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

export const keysOf = (...objects: Members[]) => [...new Set(objects.flatMap(Object.keys))]

/** A copy of the arrays and object literals in `value`, which some form libraries go on to change in place. */
export function copyStructure(value: unknown): unknown {
  const copies = new Map<object, object>()
  function copyOf(original: unknown) {
    if (!Array.isArray(original) && !isPlainObject(original)) return original
    if (!copies.has(original)) copies.set(original, Array.isArray(original) ? new Array(original.length) : {})
    return copies.get(original)
  }
  const root = copyOf(value)
  // The loop also reaches the entries that it adds.
  for (const [original, copy] of copies) {
    for (const [key, member] of Object.entries(original)) setMember(copy, key, copyOf(member))
  }
  return root
}

/** What an app shows in place of a value that has yet to load. */
export function isEmpty(value: unknown) {
  return Array.isArray(value) || isPlainObject(value) ? Object.keys(value).length === 0 : !value
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key) {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? []
    group.push(item)
    groups.set(keyOf(item), group)
  }
  return groups
}
