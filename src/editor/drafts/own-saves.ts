// The saved value lags behind a save, or runs ahead of it with an optimistic update. This is what tells
// the echo of the user's own save from another user's change.

import { type Change, type Piece, pieceAt, undo, withPieces } from './merge'
import { isReworded, isSameStructure } from './structure'

/** A piece that a save has sent, and that the saved value has yet to bring back. */
interface Sent extends Piece {
  /** What the saved value may show there until then. Empty if that is to be believed, as after a failure. */
  outdated: unknown[]
  /** The user is still typing, so it stands even once the server has trimmed it. */
  keepsWording: boolean
}

export interface OwnSaves {
  /** What is truly saved, given that the caller shows `value`. */
  correct(value: unknown): unknown
  /** Takes a new `value`, and returns the pieces of it that are the user's own. */
  hear(value: unknown): Piece[]
  begin(changes: Change[]): void
  end(value: unknown, outcome: { isSaved: boolean; isAuto: boolean }): void
  /** From now on the caller's value is believed. */
  believe(): void
}

/** Saves that a server never echoes must not pile up. */
const MAX_REMEMBERED = 50

const idOf = ({ path }: Piece) => JSON.stringify(path)

export function createOwnSaves(): OwnSaves {
  /** Oldest first, for each piece. */
  const awaited = new Map<string, Sent[]>()
  /** The changes of a running save, and those of a failed one whose optimistic update is still shown. */
  let unconfirmed: Change[] = []
  let isRunning = false

  const isShownIn = (value: unknown) => (piece: Piece) => isReworded(pieceAt(value, piece.path), piece.value)

  function corrections(value: unknown) {
    return [...awaited.values()].flatMap((history) => {
      const last = history.at(-1)
      if (!last) return []
      const shown = pieceAt(value, last.path)
      const isBehind = last.outdated.some((it) => isReworded(it, shown))
      const isTrimmed = last.keepsWording && isReworded(last.value, shown)
      return (isBehind || isTrimmed) && !isSameStructure(last.value, shown) ? [last] : []
    })
  }

  function hear(value: unknown) {
    const own: Piece[] = []
    const corrected = new Set(corrections(value))
    const premature = new Set(unconfirmed.filter(isShownIn(value)).map(idOf))
    for (const [id, history] of awaited) {
      const last = history.at(-1)
      if (!last || corrected.has(last) || premature.has(id)) continue
      if (history.some(isShownIn(value))) own.push({ path: last.path, value: pieceAt(value, last.path) })
      const isOver = isShownIn(value)(last) || last.outdated.length > 0
      if (isOver) awaited.delete(id)
    }
    if (!isRunning) unconfirmed = unconfirmed.filter(isShownIn(value))
    return own
  }

  return {
    hear,
    correct(value) {
      const premature = unconfirmed.filter(isShownIn(value)).map(undo)
      return withPieces(value, [...corrections(value), ...premature])
    },
    begin(changes) {
      unconfirmed = changes
      isRunning = true
    },
    end(value, { isSaved, isAuto }) {
      for (const change of unconfirmed) {
        const history = (awaited.get(idOf(change)) ?? []).slice(-MAX_REMEMBERED)
        const earlier = [...(history.at(-1)?.outdated ?? []), ...history.map((it) => it.value)]
        const outdated = isSaved ? [...new Set([change.before, ...earlier])].slice(0, MAX_REMEMBERED) : []
        const sent = { ...change, outdated, keepsWording: isSaved && isAuto }
        // A failed save may have arrived all the same. It goes first, so that the last success still counts.
        awaited.set(idOf(change), isSaved ? [...history, sent] : [sent, ...history])
      }
      unconfirmed = isSaved ? [] : unconfirmed.filter(isShownIn(value))
      isRunning = false
    },
    believe() {
      for (const sent of [...awaited.values()].flat()) {
        sent.outdated = []
        sent.keepsWording = false
      }
      if (!isRunning) unconfirmed = []
    },
  }
}
