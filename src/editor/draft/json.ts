import { isPlainObject } from './structure'

/** What is nested deeper, or has more parts, does not count as JSON. */
export const MAX_JSON_DEPTH = 100
const MAX_PARTS = 200_000

const isJsonLeaf = (value: unknown) =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

/** Whether JSON would bring it back as it is. A cycle ends at the limit of depth, and a huge value at that of size. */
export function isJson(value: unknown) {
  let count = 0
  function check(it: unknown, depth: number): boolean {
    if (depth > MAX_JSON_DEPTH || ++count > MAX_PARTS) return false
    if (Array.isArray(it)) return Array.from(it).every((item) => check(item, depth + 1))
    return isPlainObject(it)
      ? Object.values(it).every((member) => member === undefined || check(member, depth + 1))
      : isJsonLeaf(it)
  }
  return check(value, 0)
}
