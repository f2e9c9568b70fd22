// A draft is a value, and each event is a function of it.

import { takeEdit } from './caret'
import { isSame } from './compare'
import { editsOf, undo } from './edits'
import type { Draft, DraftEvent, Rules, Running } from './model'
import { ANSWER_MS, addFailed, addSent, believe, expire, hear, MAX_REMEMBERED, widenEdits } from './own-saves'
import { keyOf, type Path, withPieces } from './path'
import { settle } from './settle'
import { copyStructure } from './structure'

export const createDraft = (given?: unknown): Draft => ({
  given,
  saved: given,
  base: given,
  mine: given,
  shown: given,
  edits: [],
  conflicts: [],
  caret: [],
  sent: [],
  failed: [],
})

/** Whether a save would send something that is not saved, nor on its way. */
export function hasUnsentEdits({ mine, saved, edits, running }: Draft, { isEqual = isSame }: Rules) {
  // Typing the old text back during a save is an edit too, since the old text is on its way out.
  if (running) return !isEqual(mine, withPieces(saved, running.edits))
  return edits.length > 0 && (saved === undefined || !isEqual(mine, saved))
}

export function isDirty(draft: Draft, rules: Rules) {
  return hasUnsentEdits({ ...draft, running: undefined }, rules) || (!!draft.running && hasUnsentEdits(draft, rules))
}

export const isRecord = ({ given }: Draft, { idOf }: Rules) => idOf(given) !== undefined

const withoutEdits = (draft: Draft): Draft => ({ ...draft, base: draft.saved, mine: draft.saved })

function wait(draft: Draft, at: number, rules: Rules) {
  const hasRunOut = !draft.running && draft.sent.some(({ until }) => until && until <= at)
  return hasRunOut ? settle({ ...draft, sent: expire(draft.sent, at, isRecord(draft, rules)) }, rules.idOf) : draft
}

function takeSavedValue(last: Draft, value: unknown, at: number, rules: Rules) {
  if (isSame(value, last.given)) return last
  // An edit can be clean and yet differ, by a space that `isEqual` trims, say. It goes only now.
  const draft = wait(last.running || isDirty(last, rules) ? last : withoutEdits(last), at, rules)
  const { running } = draft
  if (!running) return settle({ ...draft, given: value, sent: hear(draft.sent, draft.failed, value) }, rules.idOf)
  const heard = [...running.heard.slice(0, MAX_REMEMBERED), { value, at }]
  return settle({ ...draft, given: value, running: { ...running, heard } }, rules.idOf)
}

function send(last: Draft, { idOf }: Rules): Draft {
  const draft = settle(last, idOf, () => 'mine')
  const { saved, given, sent } = draft
  const sending = copyStructure(draft.mine)
  const edits = widenEdits(editsOf(saved, sending, idOf), sent, saved, sending)
  return { ...draft, running: { edits, given, heard: [] } }
}

/** Judges what has come during a save, now that its outcome is known. */
function end(draft: Draft, { heard }: Running, at: number, rules: Rules) {
  let ended: Draft = { ...draft, running: undefined }
  for (const { value } of heard) {
    ended = { ...ended, sent: hear(ended.sent, ended.failed, value) }
    ended = settle(ended, rules.idOf)
  }
  return wait(settle(ended, rules.idOf), at, rules)
}

function succeed(draft: Draft, running: Running, at: number, rules: Rules) {
  const saved = withPieces(draft.saved, running.edits)
  const sent = addSent(draft.sent, running.edits, running.given, at + ANSWER_MS)
  const base = withPieces(draft.base, running.edits)
  const taken = { ...draft, saved, base, sent, failed: [] }
  const isFinished = !hasUnsentEdits(draft, rules)
  const known = settle(isFinished ? withoutEdits(taken) : taken, rules.idOf)
  return end(known, running, at, rules)
}

function discard(draft: Draft, rules: Rules) {
  const { running } = draft
  const dropped = { ...withoutEdits(draft), caret: [], failed: [] }
  if (!running) return settle(dropped, rules.idOf)
  // The outcome is for the app's value to show. Exactly what was sent is still the user's own.
  const sent = addSent(draft.sent, running.edits, running.given, 0).map((it) => (it.until ? it : believe(it)))
  return end({ ...dropped, sent }, running, 0, rules)
}

const isAmong = (keys: string[] | undefined) => {
  const wanted = keys && new Set<unknown>(keys)
  return (piece: { path: Path }) => !wanted || wanted.has(keyOf(piece))
}

function forget(draft: Draft, isChosen: (piece: { path: Path }) => boolean, { idOf }: Rules) {
  const others = <Item extends { path: Path }>(items: Item[]) => items.filter((it) => !isChosen(it))
  const running = draft.running && { ...draft.running, edits: others(draft.running.edits) }
  return settle(
    { ...draft, running, sent: others(draft.sent), failed: others(draft.failed), caret: others(draft.caret) },
    idOf,
  )
}

export function next(draft: Draft, event: DraftEvent, rules: Rules): Draft {
  const { idOf } = rules
  const { running } = draft
  switch (event.type) {
    case 'saved-value':
      return takeSavedValue(draft, event.value, event.at, rules)
    case 'edit':
      return settle({ ...draft, ...takeEdit(draft, event.value, !!event.isTyped, idOf) }, idOf)
    case 'restore': {
      const base = withPieces(draft.base, event.edits.map(undo))
      return settle({ ...draft, base, mine: withPieces(draft.mine, event.edits), caret: [] }, idOf)
    }
    case 'leave':
      return draft.caret.length ? settle({ ...draft, caret: [] }, idOf) : draft
    case 'send':
      return send(draft, rules)
    case 'succeed':
      return running ? succeed(draft, running, event.at, rules) : draft
    case 'fail':
      return running
        ? end({ ...draft, failed: addFailed(draft.failed, running.edits) }, running, event.at, rules)
        : draft
    case 'resolve': {
      const isChosen = isAmong(event.keys)
      return settle({ ...draft, caret: [] }, idOf, (path) => (isChosen({ path }) ? event.choice : undefined))
    }
    case 'discard':
      return discard(draft, rules)
    case 'believe': {
      const isChosen = isAmong(event.keys)
      const sent = draft.sent.map((it) => (isChosen(it) ? believe(it) : it))
      return settle({ ...draft, sent, caret: draft.caret.filter((it) => !isChosen(it)) }, idOf)
    }
    case 'forget':
      return forget(draft, isAmong(event.keys), rules)
    case 'wait':
      return wait(draft, event.at, rules)
  }
}
