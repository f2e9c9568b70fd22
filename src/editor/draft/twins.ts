// A new item can be saved without this editor hearing of it: by a save that timed out, or from another tab. It then
// arrives under the server's id, and to keep both would save it twice.

import { isEquivalent } from './compare'
import { type IdOf, withoutId } from './ids'
import { groupBy, memberOf } from './structure'

const textsIn = (item: object) =>
  Object.entries(item).flatMap(([key, text]) => (typeof text === 'string' && text ? `${key}:${text}` : []))

/** Whether one of their new items has all that one of mine has, ids apart. Two without any text prove nothing. */
export function haveTwins(mine: unknown[], theirs: unknown[], idOf: IdOf) {
  if (!mine.length) return false
  const texts = theirs.flatMap((item) => textsIn(withoutId(item, idOf)).map((text) => ({ text, item })))
  const byText = groupBy(texts, ({ text }) => text)
  return mine.some((item) => {
    const own = withoutId(item, idOf)
    const isTwin = (other: unknown) => Object.keys(own).every((key) => isEquivalent(own[key], memberOf(other, key)))
    const [candidates] = textsIn(own)
      .map((text) => byText.get(text) ?? [])
      .sort((a, b) => a.length - b.length)
    return !!candidates?.some((it) => isTwin(it.item))
  })
}
