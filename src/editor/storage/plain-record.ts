// The record of an editor that has plain fields.

import { isNamed } from '../drafts/bound'
import { undo, withPieces } from '../drafts/merge'
import { isSameContents, NOTHING, partsOfSlot, slotOf } from '../drafts/plain/contents'
import { createField, editedSlotsOf, isEdited, wayBackOf } from '../drafts/plain/field'
import type { Contents, Entries, Field, Slot } from '../drafts/plain/model'
import { copyStructure, isRecord, type Members } from '../drafts/structure'
import type { Editor } from '../model'
import { decode, encode } from './codec'
import { fits } from './fit'
import { type Format, holdsFields, type Loaded, namesIn, type Serializer } from './record'

/** Hidden inputs have no index, and are never stored. */
function toRows(name: string, contents: Contents) {
  const rows = [...contents].map(([slot, values]) => ({ name, ...partsOfSlot(slot), values }))
  return rows.filter(({ index }) => index >= 0)
}

function fromRows(rows: unknown) {
  const byName = new Map<string, Map<Slot, Entries>>()
  for (const row of Array.isArray(rows) ? rows : []) {
    const { name, option, index, values } = Object(row)
    const isText = Array.isArray(values) && [name, option ?? '', ...values].every((it) => typeof it === 'string')
    if (!isText || !Number.isInteger(index)) continue
    byName.set(name, (byName.get(name) ?? new Map()).set(slotOf(index, option ?? undefined), values))
  }
  return byName
}

/** Puts the state of `useRevealField` where those hooks will find it. */
export function loadState({ plainDraft }: Editor, record: Members, serializer: Serializer) {
  if (!isRecord(record.state)) return
  for (const { isUnusable, ...change } of decode(serializer, record.state).changesFor({}, 1)) {
    const [name] = change.path
    if (name === undefined) continue
    plainDraft.state.bound.stored.set(name, { ...change, fits: (today) => !isUnusable && fits(change, today) })
  }
}

function load(editor: Editor, record: Members, serializer: Serializer): Loaded {
  const { fields, bound, acts } = editor.plainDraft.state
  const saved = fromRows(record.saved)
  const reshaped = new Set(namesIn(record.reshaped))
  loadState(editor, record, serializer)
  bound.catchUp()
  bound.adopt()
  for (const [name, contents] of fromRows(record.fields)) {
    // It counts as out of the form, and so the next reading gives it its contents as it would to any that returns.
    const field = createField(name, 'native', acts)
    fields.set(name, { ...field, contents, began: saved.get(name), isReshaped: reshaped.has(name) })
  }
  return {
    misfits: namesIn(record.lost),
    isWaiting: () => bound.stored.size > 0 || [...fields.values()].some(({ awaitsDefault }) => awaitsDefault),
    refit() {},
  }
}

const editedFieldsOf = ({ plainDraft }: Editor) =>
  [...plainDraft.state.fields.values()].filter((field) => isEdited(field) || field.awaitsDefault)

const stateChangesOf = ({ plainDraft: { state } }: Editor) => [
  ...state.bound.draft.changes(),
  ...state.bound.stored.values(),
]

const slotsToStore = (field: Field) => (field.isReshaped || field.awaitsDefault ? field.contents : editedSlotsOf(field))

function savedSlotsOf(field: Field): Contents {
  const stored = slotsToStore(field)
  return new Map([...(field.began ?? NOTHING)].filter(([slot]) => stored.has(slot)))
}

function writeState(editor: Editor, serializer: Serializer) {
  const secrets = [...editor.plainDraft.state.fields.values()].filter(({ isSecret }) => isSecret)
  const all = stateChangesOf(editor)
  const changes = all.filter(({ path: [name = ''] }) => !secrets.some(isNamed(name)))
  if (!changes.length) return { lost: [], isWhole: !all.length }
  const { members, dropped } = encode(serializer, withPieces({}, changes.map(undo)), changes)
  return {
    state: members,
    lost: dropped.flatMap(({ path }) => path),
    isWhole: changes.length === all.length && !dropped.length,
  }
}

const unlessEmpty = (list: unknown[]) => (list.length ? list : undefined)

export const plainFormat: Format = {
  holds: holdsFields,
  load,
  editsOf: (editor) => [
    editedFieldsOf(editor).map((field) => [
      field.name,
      slotsToStore(field),
      savedSlotsOf(field),
      wayBackOf(field),
      !!field.isSecret,
    ]),
    copyStructure(stateChangesOf(editor).map(({ path, before, value }) => [path, before, value])),
  ],
  write(editor, serializer) {
    const edits = editedFieldsOf(editor)
    const isEmptyAddition = (field: Field) => field.base === NOTHING && isSameContents(field.contents, field.defaults)
    const open = edits.filter((field) => !field.isSecret && !isEmptyAddition(field))
    const kept = open.filter((field) => wayBackOf(field) !== 'none')
    const { state, lost: lostState, isWhole } = writeState(editor, serializer)
    const lost = [...open.filter((field) => wayBackOf(field) === 'none').map(({ name }) => name), ...lostState]
    const members = {
      fields: kept.flatMap((field) => toRows(field.name, slotsToStore(field))),
      saved: unlessEmpty(kept.flatMap((field) => toRows(field.name, savedSlotsOf(field)))),
      reshaped: unlessEmpty(kept.filter(({ isReshaped }) => isReshaped).map(({ name }) => name)),
      lost: unlessEmpty(lost),
      state,
    }
    return {
      members: kept.length || lost.length || state ? members : undefined,
      isWhole: isWhole && edits.every((field) => !field.isSecret && wayBackOf(field) === 'sure'),
      problem: lostState.length
        ? `The state of "${lostState.join('", "')}" would not come back as it is. For dates and classes, give draftStorage() \`serialize\` and \`deserialize\`.`
        : undefined,
    }
  },
}
