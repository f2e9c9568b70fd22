// Where a form's values and a draft differ, by the names that react-hook-form gives its fields.

import { isSame } from '../editor/draft/compare'
import { MAX_DEPTH } from '../editor/draft/edits'
import { childAt } from '../editor/draft/field-path'
import type { IdOf } from '../editor/draft/ids'
import { isEmpty, isPlainObject, keysOf } from '../editor/draft/structure'

export interface Difference {
  name: string
  from: unknown
  to: unknown
}

/** What a field holds before anything is entered. */
export const isBlank = (value: unknown): boolean =>
  value instanceof FileList
    ? !value.length
    : isPlainObject(value)
      ? Object.values(value).every(isBlank)
      : value !== 0 && isEmpty(value)

function keysOfBoth(from: unknown, to: unknown, idOf: IdOf) {
  const objects = [from, to].filter((it) => it != null)
  if (objects.every(isPlainObject)) return keysOf(...objects)
  if (!Array.isArray(from) || !Array.isArray(to) || from.length !== to.length) return
  // A list of texts is one field's, such as a group of boxes.
  const hasSameRows = from.every((item, index) => isPlainObject(item) && idOf(item) === idOf(to[index]))
  return hasSameRows ? Object.keys(from) : undefined
}

/** The smallest fields that would have to be set. A blank one is no different from one that is missing. */
export function differencesOf(from: unknown, to: unknown, idOf: IdOf, path: string[] = []): Difference[] {
  const isAlike = from == null || to == null ? isBlank(from) && isBlank(to) : isSame(from, to)
  if (isAlike) return []
  const isWhole = path.length > 0 && (to === null || path.length >= MAX_DEPTH)
  const keys = isWhole ? undefined : keysOfBoth(from, to, idOf)
  if (!keys) return [{ name: path.join('.'), from, to }]
  return keys.flatMap((key) => differencesOf(childAt(from, key), childAt(to, key), idOf, [...path, key]))
}
