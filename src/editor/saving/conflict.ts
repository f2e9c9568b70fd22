// What a save does about a conflict.

import type { RevealError, UseRevealEditorOptions } from '../api'
import { isEquivalent } from '../draft/compare'
import { idOfPath, type Piece } from '../draft/path'
import { quoted } from '../errors/shown'

/** The second click of a double click is no answer. */
const READING_MS = 1000

export interface Attempt {
  /** When it was asked for. */
  at: number
  /** Only a Save of this very draft can say that the user's version is to stand. */
  isDeliberate: boolean
}

export function conflictError(names: string[], whenStale: UseRevealEditorOptions['whenStale']): RevealError {
  const cure =
    whenStale === 'merge' ? 'Choose which version to keep, and save again.' : 'Save again to keep your version.'
  return { code: 'conflict', message: `Someone else has changed ${quoted(names) || 'this'} too. ${cure}` }
}

/** Remembers which conflicts the user has been told of. */
export function createConflictGuard() {
  let told: { theirs: Map<string, unknown>; at: number } | undefined

  function isKnown({ path, value }: Piece) {
    return !!told?.theirs.has(idOfPath(path)) && isEquivalent(told.theirs.get(idOfPath(path)), value)
  }

  /** Whether a save may go ahead. If not, the user is to be told. */
  return function allows(conflicts: Piece[], attempt: Attempt, whenStale: UseRevealEditorOptions['whenStale']) {
    if (!conflicts.length || whenStale === 'keep') {
      told = undefined
      return true
    }
    if (whenStale === 'merge') return false
    if (told && conflicts.every(isKnown)) return attempt.isDeliberate && attempt.at - told.at >= READING_MS
    told = { theirs: new Map(conflicts.map(({ path, value }) => [idOfPath(path), value])), at: Date.now() }
    return false
  }
}
