export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]'

/** What is in a container, in a form that can be compared key by key. Anything else, a `File` say, has none. */
function contentsOf(value: unknown) {
  if (value instanceof Date) return { time: +value }
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return { ...[...value, 'end'] }
  if (isPlainObject(value)) return value
}

/** Compares by structure. A key that is missing equals one that is `undefined`. */
export function isSameStructure(a: unknown, b: unknown, above: unknown[] = []): boolean {
  if (Object.is(a, b) || above.includes(a)) return true
  const [left, right] = [a, b].map(contentsOf) as (Record<string, unknown> | undefined)[]
  const kindOf = Object.prototype.toString
  if (!left || !right || kindOf.call(a) !== kindOf.call(b)) return false
  const keys = Object.keys({ ...left, ...right })
  // An instance with private fields shows nothing, which does not make two of them the same.
  if (!keys.length) return (a?.constructor?.name ?? 'Object') === 'Object'
  return keys.every((key) => isSameStructure(left[key], right[key], [...above, a]))
}

/** A copy of the arrays and literal objects in `value`, which some form libraries go on to change in place. */
export function copyStructure(value: unknown, above: unknown[] = []): unknown {
  const copy = (inner: unknown) => copyStructure(inner, [...above, value])
  if (above.includes(value)) return value
  if (Array.isArray(value)) return value.map(copy)
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]))
}
