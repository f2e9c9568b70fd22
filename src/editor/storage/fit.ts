// An app changes its types between releases, and its code should never meet the old ones.

import type { Edit } from '../draft/edits'
import { isEmpty, isPlainObject, memberOf } from '../draft/structure'

/** How many of a list's items are looked at to learn what its items are like. */
const SAMPLES = 8
const MAX_DEPTH = 8

/** For an instance it is its prototype, so that a bare object never passes for one. */
export function kindOf(value: unknown): unknown {
  if (value === null || typeof value !== 'object') return value === null ? 'null' : typeof value
  if (Array.isArray(value)) return 'array'
  return isPlainObject(value) ? 'record' : Object.getPrototypeOf(value)
}

const isPrimitive = (value: unknown) => value === null || typeof value !== 'object'

export const isInstance = (value: unknown) => typeof kindOf(value) !== 'string'

/** Whether `stored` has all that code written for `today` may reach for. */
export function isLike(stored: unknown, today: unknown, depth = 0): boolean {
  if (today == null || depth > MAX_DEPTH || (stored === null && !Array.isArray(today))) return true
  if (kindOf(stored) !== kindOf(today)) return false
  if (isPlainObject(today))
    return Object.keys(today).every((key) => isLike(memberOf(stored, key), today[key], depth + 1))
  if (!Array.isArray(stored) || !Array.isArray(today) || !today.length) return true
  const samples = today.slice(0, SAMPLES)
  return stored.every((item) => samples.some((sample) => isLike(item, sample, depth + 1)))
}

/**
 * Whether a stored edit can be made to `today`, which is the piece of the saved value that it would replace. An edit
 * may itself change a type, as from a list to `null`. That is the app's own doing if the saved type is as it was.
 */
export function fits({ path, before, value }: Edit, today: unknown) {
  if (today === undefined) return before === undefined
  // Only the edited part of an object may have been stored.
  if (today === null) return !isPlainObject(before)
  if (kindOf(value) === kindOf(today)) {
    return before == null || isLike(value, today) || (!isEmpty(before) && isLike(before, today))
  }
  if (isInstance(today)) return isPrimitive(value) && kindOf(before) === kindOf(today)
  if (!path.length && !isPrimitive(today)) return false
  return (value === null && isPrimitive(today)) || (kindOf(before) === kindOf(today) && isLike(before, today))
}
