// Compares and copies values of any depth, with cycles or without, in a loop rather than on the stack.

export type Members = Record<string, unknown>

const tagOf = (value: unknown) => Object.prototype.toString.call(value)

/** An object literal or an instance of the app's own class, and not a built-in such as a `File`. */
export const hasMembers = (value: unknown): value is Members => tagOf(value) === '[object Object]'

/** An object literal. */
export function isRecord(value: unknown): value is Members {
  if (!hasMembers(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export const memberOf = (value: unknown, key: string) =>
  hasMembers(value) && Object.hasOwn(value, key) ? value[key] : undefined

/** Plain assignment would take a key named `__proto__` for the prototype. */
export function setMember(target: object, key: string, value: unknown) {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

export const keysOfBoth = (a: Members, b: Members) => Object.keys({ ...a, ...b })

function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof Map || value instanceof Set) return [...value]
}

type Pair = [unknown, unknown]

/** The parts that have to match for `a` and `b` to, or nothing if they cannot. */
function partsOf(a: unknown, b: unknown): Pair[] | undefined {
  if (typeof a !== 'object' || tagOf(a) !== tagOf(b)) return
  if (hasMembers(a) && hasMembers(b)) {
    const keys = keysOfBoth(a, b)
    // An instance with private fields shows nothing, which does not make two of them the same.
    if (!keys.length && !isRecord(a)) return
    return keys.map((key) => [memberOf(a, key), memberOf(b, key)])
  }
  const left = itemsOf(a)
  const right = itemsOf(b)
  if (left && left.length === right?.length) return Array.from(left, (item, index) => [item, right[index]])
}

type Verdicts = Map<unknown, Map<unknown, boolean>>

function note(verdicts: Verdicts, [a, b]: Pair, isSame: boolean) {
  verdicts.set(a, (verdicts.get(a) ?? new Map()).set(b, isSame))
}

/** Makes a comparison that remembers its verdicts, for a caller that meets the same objects many times. */
export function createComparison() {
  const verdicts: Verdicts = new Map()
  return (first: unknown, second: unknown) => {
    const assumed: Pair[] = []
    const waiting: Pair[] = [[first, second]]
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const [a, b] = pair
      const verdict = Object.is(a, b) || verdicts.get(a)?.get(b)
      if (verdict) continue
      const parts = verdict === undefined && partsOf(a, b)
      if (!parts) {
        for (const [left, right] of assumed) verdicts.get(left)?.delete(right)
        note(verdicts, [first, second], false)
        return false
      }
      // Taken to match while its parts are compared, which is what ends a cycle.
      note(verdicts, pair, true)
      assumed.push(pair)
      for (const part of parts) waiting.push(part)
    }
    return true
  }
}

/** Compares by structure. A key that is missing equals one that is `undefined`. */
export function isSameStructure(a: unknown, b: unknown) {
  return Object.is(a, b) || (typeof a === 'object' && createComparison()(a, b))
}

/** A copy of the arrays and object literals in `value`, which some form libraries go on to change in place. */
export function copyStructure(value: unknown): unknown {
  const copies = new Map<object, object>()
  function copyOf(original: unknown) {
    if (!Array.isArray(original) && !isRecord(original)) return original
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

const gistOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** Whether a server may have made one of the other, by trimming it or changing its case or punctuation. */
export function isReworded(a: unknown, b: unknown) {
  return typeof a === 'string' && typeof b === 'string' ? gistOf(a) === gistOf(b) : isSameStructure(a, b)
}

/** What an app shows in place of a value that has yet to load. */
export function isEmpty(value: unknown) {
  return Array.isArray(value) || isRecord(value) ? Object.keys(value).length === 0 : !value
}
