// A new item can be saved without this editor hearing of it: by a save that timed out, or from another tab. It then
// arrives under the server's id, and to keep both would save it twice.

import { isEquivalent } from './compare'
import { type IdOf, withoutId } from './ids'
import { groupBy, memberOf } from './structure'

/** A twin only makes a conflict, which the user settles, so it may be one that the server has tidied. */
const tidy = (member: unknown) => (typeof member === 'string' ? member.trim().toLowerCase() : member)

const textsIn = (item: object) =>
  Object.entries(item).flatMap(([key, member]) =>
    typeof member === 'string' && tidy(member) ? `${key}:${tidy(member)}` : [],
  )

/** Whether one of their new items has all that one of mine has, ids apart. Two without any text prove nothing. */
export function haveTwins(mine: unknown[], theirs: unknown[], idOf: IdOf) {
  if (!mine.length) return false
  const texts = theirs.flatMap((item) => textsIn(withoutId(item, idOf)).map((text) => ({ text, item })))
  const byText = groupBy(texts, ({ text }) => text)
  return mine.some((item) => {
    const own = withoutId(item, idOf)
    const isTwin = (other: unknown) =>
      Object.entries(own).every(([key, member]) => isEquivalent(tidy(member), tidy(memberOf(other, key))))
    const [fewest] = textsIn(own)
      .map((text) => byText.get(text) ?? [])
      .sort((a, b) => a.length - b.length)
    return !!fewest?.some((it) => isTwin(it.item))
  })
}
