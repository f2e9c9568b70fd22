// Compares values of any depth, with cycles or without, in a loop rather than on the stack.

import { hasMembers, isPlainObject, keysOf, type Members, memberOf, tagOf } from './structure'

type Pair = [unknown, unknown]

/** An instance may have private members. If it can say what it holds, as a decimal or a URL can, that covers them. */
function ownAccountOf(instance: Members) {
  if (typeof instance.toJSON === 'function') return instance.toJSON()
  return instance.toString === Object.prototype.toString ? undefined : `${instance}`
}

/** Pairs what both have, and then the rest in order. */
function pairUnordered(a: Map<unknown, unknown> | Set<unknown>, b: Map<unknown, unknown> | Set<unknown>) {
  const others = [...b.entries()].filter(([key]) => !a.has(key)).values()
  return [...a.entries()].map((entry): Pair => {
    const [key] = entry
    return [entry, b.has(key) ? [key, b instanceof Map ? b.get(key) : key] : others.next().value]
  })
}

const isCollection = (value: unknown) => value instanceof Map || value instanceof Set

/** The parts that have to match for `a` and `b` to, or nothing if they cannot. */
function partsOf(a: unknown, b: unknown, isLenient: boolean): Pair[] | undefined {
  if (tagOf(a) !== tagOf(b)) return
  if (typeof a === 'function') return isLenient ? [] : undefined
  if (typeof a !== 'object') return
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length ? Array.from(a, (item, index) => [item, b[index]]) : undefined
  }
  if (a instanceof Date && b instanceof Date) return [[a.getTime(), b.getTime()]]
  if (isCollection(a) && isCollection(b)) return a.size === b.size ? pairUnordered(a, b) : undefined
  const members =
    hasMembers(a) && hasMembers(b) ? keysOf(a, b).map((it): Pair => [memberOf(a, it), memberOf(b, it)]) : []
  if (isPlainObject(a) && isPlainObject(b)) return members
  const account = isPlainObject(a) ? undefined : ownAccountOf(Object(a))
  if (account !== undefined) return [[account, ownAccountOf(Object(b))]]
  return isLenient && members.length ? members : undefined
}

/** Makes a comparison that remembers its verdicts, for a caller that meets the same objects many times. */
export function createComparison(isLenient = false) {
  const verdicts = new Map<unknown, Map<unknown, boolean>>()
  const note = ([a, b]: Pair, isSame: boolean) => verdicts.set(a, (verdicts.get(a) ?? new Map()).set(b, isSame))
  return (first: unknown, second: unknown) => {
    const assumed: Pair[] = []
    const waiting: Pair[] = [[first, second]]
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const [a, b] = pair
      const verdict = Object.is(a, b) || verdicts.get(a)?.get(b)
      if (verdict) continue
      const parts = verdict === undefined && partsOf(a, b, isLenient)
      if (!parts) {
        for (const [left, right] of assumed) verdicts.get(left)?.delete(right)
        note([first, second], false)
        return false
      }
      // Taken to match while its parts are compared, which is what ends a cycle.
      note(pair, true)
      assumed.push(pair)
      for (const part of parts) waiting.push(part)
    }
    return true
  }
}

/** Whether nothing can have changed. A key that is missing equals one that is `undefined`. */
export const isSame = (a: unknown, b: unknown) => Object.is(a, b) || (typeof a === 'object' && createComparison()(a, b))

/**
 * Whether two saved values say the same. Each fetch or render makes its own instances and functions, so here an
 * instance goes by the members that it shows.
 */
export const isEquivalent = (a: unknown, b: unknown) => Object.is(a, b) || createComparison(true)(a, b)

/** `last` if it says the same, so that nothing renders for it. */
export const stable = <Value>(last: Value, next: Value) => (isSame(last, next) ? last : next)
