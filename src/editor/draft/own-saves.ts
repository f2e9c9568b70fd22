// The saved value lags behind a save, or runs ahead of it. What comes is known for the server's answer by when it
// comes, and never by what it resembles.

import { isEquivalent } from './compare'
import type { Edit } from './edits'
import { byPath, createFinder, idOfPath, idsAlong, type Path, valueAt } from './path'
import { groupBy } from './structure'

/** For how long after a success the next saved value is its answer. */
export const ANSWER_MS = 10_000

/** Saves that a server never answers must not pile up. */
export const MAX_REMEMBERED = 50

/** A piece that a successful save has sent. */
export interface Sent {
  path: Path
  /** What the last save sent. */
  value: unknown
  /** All that the app gave when that save began. */
  origin: unknown
  /** What the app last gave there. */
  given: unknown
  /** What is truly saved there, as far as can be known. */
  believed: unknown
  /** Whether `believed` is the user's own doing. */
  isOwn: boolean
  /** Whether the app has given anything new since. */
  hasNews: boolean
  /** What was saved before. To hear one of these again is to hear a poll that left early. */
  earlier: unknown[]
  /** What the saves that have had no answer sent, oldest first. */
  unanswered: unknown[]
  /** When the wait for answers ends. After that, only exactly what was sent is known for one. */
  until?: number
}

/** A piece that a failed save has sent. The app may show it all the same: optimistically, or because it did arrive. */
export interface Failed {
  path: Path
  before: unknown
  values: unknown[]
}

export const includes = (values: unknown[], value: unknown) => values.some((it) => isEquivalent(it, value))

const remember = (values: unknown[], ...more: unknown[]) => [...values, ...more].slice(-MAX_REMEMBERED)

/** A piece that is waiting for its answer is sent again whole, since that answer may give its items other ids. */
export function widenEdits(edits: Edit[], sent: Sent[], before: unknown, after: unknown) {
  const awaitedAround = createFinder(sent.filter(({ unanswered, until }) => until && unanswered.length))
  const paths = byPath(edits.map((edit) => awaitedAround(edit.path) ?? edit))
  return [...paths.values()].map(
    ({ path }): Edit => ({ path, before: valueAt(before, path), value: valueAt(after, path) }),
  )
}

/** `origin` is what the app gave when the save began. */
export function addSent(sent: Sent[], edits: Edit[], origin: unknown, until: number): Sent[] {
  const editAround = createFinder(edits)
  const replaced = groupBy(sent, ({ path }) => editAround(path))
  const added = edits.map((edit): Sent => {
    const { path, before, value } = edit
    const given = valueAt(origin, path)
    const awaited = (replaced.get(edit) ?? []).filter((it) => it.until)
    const last = awaited.find((it) => it.path.length === path.length)
    // An earlier save of a part of this piece may have an answer coming too.
    const outstanding = last?.unanswered ?? (awaited.some((it) => it.unanswered.length) ? [before] : [])
    const outdated = last?.earlier ?? [...new Set(awaited.map((it) => valueAt(it.origin, path)))]
    const earlier = remember(outdated, given, before).filter((it) => !isEquivalent(it, value))
    const unanswered = isEquivalent(given, value) ? [] : remember(outstanding, value)
    return { path, value, origin, given, believed: value, isOwn: true, hasNews: false, earlier, unanswered, until }
  })
  return [...(replaced.get(undefined) ?? []), ...added]
}

export function addFailed(failed: Failed[], edits: Edit[]): Failed[] {
  const known = byPath(failed)
  const editAround = createFinder(edits)
  const added = edits.map(({ path, before, value }) => {
    const last = known.get(idOfPath(path))
    return { path, before: last ? last.before : before, values: remember(last?.values ?? [], value) }
  })
  return [...failed.filter(({ path }) => !editAround(path)), ...added]
}

function hearPiece(last: Sent, given: unknown, isOfFailedSave: boolean): Sent {
  const { unanswered, earlier, believed } = last
  const sent = { ...last, given, hasNews: true }
  const exactCount = unanswered.map((it) => isEquivalent(it, given)).lastIndexOf(true) + 1
  if (!exactCount && isOfFailedSave) return { ...sent, believed: given, isOwn: false, unanswered: [] }
  if (!exactCount && (includes(earlier, given) || isEquivalent(believed, given))) return sent
  const answeredCount = exactCount || (last.until && unanswered.length ? 1 : 0)
  const isSomeoneElses = !answeredCount && !isEquivalent(given, last.value)
  if (isSomeoneElses) return { ...sent, isOwn: false, unanswered: [], until: undefined }
  const rest = unanswered.slice(answeredCount)
  const isOvertaken = rest.length > 0 && !!last.until
  if (isOvertaken) return { ...sent, unanswered: rest, earlier: remember(earlier, given) }
  return { ...sent, unanswered: rest, believed: given, isOwn: true }
}

/** Takes a new saved value. */
export function hear(sent: Sent[], failed: Failed[], value: unknown): Sent[] {
  const shownFailures = failed.filter(({ path, values }) => includes(values, valueAt(value, path)))
  const failedAlong = new Set(shownFailures.flatMap(({ path }) => idsAlong(path)))
  return sent.map((it) => {
    const given = valueAt(value, it.path)
    if (isEquivalent(given, it.given)) return it
    const heard = hearPiece(it, given, failedAlong.has(idOfPath(it.path)))
    return heard.until ? heard : { ...heard, believed: given, earlier: [] }
  })
}

/** Takes the app's word for what is saved. An answer that is still due will be known when it comes. */
export const believe = (sent: Sent): Sent => ({
  ...sent,
  believed: sent.given,
  isOwn: sent.unanswered.length > 0,
  earlier: [],
})

/**
 * Ends the waits that have run out. A record is bound to take what was saved, but a comment box's saved value never
 * changes, so there the text stays until the form is put away.
 */
export function expire(sent: Sent[], at: number, isRecord: boolean) {
  return sent.map((it): Sent => {
    if (!it.until || at < it.until) return it
    return { ...(isRecord || it.hasNews ? believe(it) : it), earlier: [], until: undefined }
  })
}

/** Whether it has nothing more to say. */
export const isSpent = ({ until, unanswered }: Sent) => !until && !unanswered.length
