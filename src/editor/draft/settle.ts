// Lays the user's edits over today's saved value, after any event.

import { takeAnswer } from './answer'
import { followCaret } from './caret'
import { isEquivalent, isSame, stable } from './compare'
import { editsOf } from './edits'
import type { IdOf } from './ids'
import { type Choice, merge } from './merge'
import type { Draft } from './model'
import { type Failed, includes, isSpent } from './own-saves'
import { createFinder, type Path, type Piece, pieceOf, valueAt, withPieces } from './path'

/** What a failed save has sent counts for as long as the app shows that or what it replaced, and the edit stands. */
function isInDoubt({ path, before, values }: Failed, believed: unknown, mine: unknown) {
  const piece = valueAt(believed, path)
  return isEquivalent(piece, before) ? !isSame(valueAt(mine, path), before) : includes(values, piece)
}

/** An optimistic update may yet be rolled back, so it must not make the edit look saved. */
function pieceInDoubt({ path, before }: Failed, believed: unknown, mine: unknown): Piece {
  const piece = valueAt(believed, path)
  return { path, value: isEquivalent(piece, valueAt(mine, path)) ? before : piece }
}

function withAnswer({ path, value: theirs, origin }: Piece & { origin: unknown }, { base, mine }: Draft, idOf: IdOf) {
  const sides = { base: valueAt(base, path), mine: valueAt(mine, path), theirs }
  return { path, value: takeAnswer(sides, valueAt(origin, path), idOf) }
}

/** What is saved, and the pieces of it that are the user's own news. */
function findSaved({ given, saved: last, mine, sent, failed, running }: Draft) {
  if (running) {
    const undecided = [...sent, ...failed, ...running.edits].map(({ path }) => pieceOf(last, path))
    return { saved: withPieces(given, undecided), failed, doubts: [], answers: [] }
  }
  const believed = withPieces(
    given,
    sent.map(({ path, believed }) => ({ path, value: believed })),
  )
  const inDoubt = failed.filter((it) => isInDoubt(it, believed, mine))
  const doubts = inDoubt.map((it) => pieceInDoubt(it, believed, mine))
  const saved = withPieces(believed, doubts)
  const own = sent.filter(({ isOwn }) => isOwn).map(({ path, origin }) => ({ ...pieceOf(saved, path), origin }))
  return { saved, failed: inDoubt, doubts, answers: own.filter((it) => !isSame(it.value, valueAt(last, it.path))) }
}

export function settle(draft: Draft, idOf: IdOf, choose?: (path: Path) => Choice | undefined): Draft {
  const { saved, failed, doubts, answers } = findSaved(draft)
  const sides = {
    base: withPieces(draft.base, [...answers, ...doubts]),
    mine: withPieces(
      draft.mine,
      answers.map((answer) => withAnswer(answer, draft, idOf)),
    ),
    theirs: saved,
  }
  const { base, conflicts, ...merged } = merge(sides, idOf, choose)
  const edits = editsOf(base, merged.mine, idOf)
  // A form library knows its own draft by its identity, and resets its fields for any other.
  const isUntouched = draft.mine === draft.base
  const mine = isUntouched ? merged.mine : stable(draft.mine, merged.mine)
  const caret = followCaret({ base, mine, caret: draft.caret }, createFinder(answers))
  const shown = withPieces(mine, caret)
  return {
    ...draft,
    saved,
    base,
    mine,
    edits,
    conflicts,
    caret,
    failed,
    shown: shown === mine ? mine : stable(draft.shown, shown),
    sent: draft.sent.filter((it) => !isSpent(it)),
  }
}
