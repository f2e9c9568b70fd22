// The server's answer is no conflict with what has been typed since.

import { isEquivalent } from './compare'
import { type Id, type IdOf, itemsById, onlyIn, withoutId } from './ids'
import { merge, type Sides } from './merge'

const keepMine = (sides: Sides, idOf: IdOf) => merge(sides, idOf, () => 'mine').mine

/**
 * The answer's item for each new one that the server has given an id of its own. They are paired in order if they are
 * as many, and if someone else has added one too, by being exactly what was sent.
 */
function renamedItems({ base, theirs }: Sides, before: unknown, idOf: IdOf) {
  const [sent, answered, earlier] = [base, theirs, before].map((list) => itemsById(list, idOf))
  if (!sent || !answered) return new Map<Id, unknown>()
  const gone = [...sent].filter(([id]) => !answered.has(id) && !earlier?.has(id))
  const arrived = onlyIn(answered, sent, earlier)
  const copyOf = (item: unknown) => arrived.find((it) => isEquivalent(withoutId(it, idOf), withoutId(item, idOf)))
  return new Map(gone.map(([id, item], index) => [id, gone.length === arrived.length ? arrived[index] : copyOf(item)]))
}

/** `base` is what was sent, `theirs` the answer, and `before` what was saved when the save began. */
export function takeAnswer(sides: Sides, before: unknown, idOf: IdOf) {
  const { base, mine, theirs } = sides
  const renamed = renamedItems(sides, before, idOf)
  if (!renamed.size || !Array.isArray(base) || !Array.isArray(mine)) return keepMine(sides, idOf)
  const sent = itemsById(base, idOf)
  const rename = (item: unknown) => {
    const id = idOf(item)
    const answered = id !== undefined && renamed.get(id)
    return answered ? keepMine({ base: sent?.get(id), mine: item, theirs: answered }, idOf) : item
  }
  return keepMine({ base: base.map(rename), mine: mine.map(rename), theirs }, idOf)
}
