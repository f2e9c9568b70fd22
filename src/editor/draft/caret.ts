// What the user has typed in the field that has the caret stays on show, whatever becomes of it in the draft.

import { isSame } from './compare'
import { type Edit, editsOf, undo } from './edits'
import { type IdOf, itemsById } from './ids'
import { createFinder, type Path, pieceOf, valueAt, withPieces } from './path'

interface Typing {
  base: unknown
  mine: unknown
  shown: unknown
  /** `before` is the saved value as the user last knew it. */
  caret: Edit[]
}

/** Takes `value`, which was made from what is shown. */
export function takeEdit({ base, mine, shown, caret }: Typing, value: unknown, isTyped: boolean, idOf: IdOf): Typing {
  const isUntouched = (piece: Edit) => isSame(valueAt(value, piece.path), piece.value)
  const untouched = caret.filter(isUntouched)
  // To type on is to edit the text that was on show, so a change that it has hidden is a conflict.
  const nextBase = withPieces(base, caret.filter((it) => !isUntouched(it)).map(undo))
  const typed = (isTyped ? editsOf(shown, value, idOf) : [])
    .filter((edit) => !itemsById(edit.value, idOf))
    .map((edit) => ({ ...edit, before: valueAt(nextBase, edit.path) }))
  const typedAround = createFinder(typed)
  return {
    base: nextBase,
    mine: withPieces(
      value,
      untouched.map(({ path }) => pieceOf(mine, path)),
    ),
    shown: value,
    caret: [...untouched.filter(({ path }) => !typedAround(path)), ...typed],
  }
}

/** The user knows of each new saved value but for someone else's, that their own text hides. */
export function followCaret({ base, mine, caret }: Omit<Typing, 'shown'>, isAnswered: (path: Path) => unknown) {
  return caret.map((piece) => {
    const hidesChange = !isAnswered(piece.path) && !isSame(valueAt(mine, piece.path), piece.value)
    return hidesChange ? piece : { ...piece, before: valueAt(base, piece.path) }
  })
}
