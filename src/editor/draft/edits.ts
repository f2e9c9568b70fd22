import { createComparison } from './compare'
import { haveOneId, type IdOf, itemsById } from './ids'
import type { Path, Piece, Step } from './path'
import { isPlainObject, keysOf, type Members, memberOf } from './structure'

/** An object that is nested deeper than this is one piece. */
export const MAX_DEPTH = 1000

/** A piece that the user has changed, with the saved value that it began from. */
export interface Edit extends Piece {
  before: unknown
}

export const undo = ({ path, before }: Edit): Piece => ({ path, value: before })

/** An object that has given way to one with another id is not an edit of it. The root's id is not the draft's affair. */
export function dividesByKey(versions: unknown[], path: Path, idOf: IdOf): versions is Members[] {
  return versions.every(isPlainObject) && (!path.length || haveOneId(versions, idOf))
}

/** The parts of `from`, each with its counterpart in `to`, unless they are one piece. */
function partsOf(from: unknown, to: unknown, path: Path, idOf: IdOf): [Step, unknown, unknown][] | undefined {
  const both = [from, to]
  if (dividesByKey(both, path, idOf)) return keysOf(...both).map((key) => [key, memberOf(from, key), memberOf(to, key)])
  const before = itemsById(from, idOf)
  const after = before && itemsById(to, idOf)
  if (!after || after.size !== before.size) return
  const order = [...before.keys()]
  if ([...after.keys()].some((id, index) => id !== order[index])) return
  return order.map((id) => [{ id, idOf }, before.get(id), after.get(id)])
}

/** The smallest pieces that make `after` of `before`. A list whose items have come, gone or moved is one. */
export function editsOf(before: unknown, after: unknown, idOf: IdOf, maxDepth = MAX_DEPTH) {
  const isSame = createComparison()
  const entered = new Set<unknown>()
  const edits: Edit[] = []
  const path: Path = []

  function visit(from: unknown, to: unknown) {
    if (Object.is(from, to)) return
    // An object that is met again is one piece, or a cycle would have no end.
    const parts = path.length < maxDepth && !entered.has(to) && partsOf(from, to, path, idOf)
    if (!parts) {
      if (!isSame(from, to)) edits.push({ path: [...path], before: from, value: to })
      return
    }
    entered.add(to)
    for (const [step, fromPart, toPart] of parts) {
      path.push(step)
      visit(fromPart, toPart)
      path.pop()
    }
  }
  visit(before, after)
  return edits
}
