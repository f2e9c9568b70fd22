// The record of an editor that has plain fields.

import { type Edit, undo } from '../draft/edits'
import { isNamed } from '../draft/field-path'
import { keyOf, keysOfPieces, withPieces } from '../draft/path'
import { copyStructure, isPlainObject, type Members, memberOf } from '../draft/structure'
import { type Entries, HALF_TYPED, isBlank, partsOfSlot, type Slot, type Slots, slotOf } from '../form/contents'
import { changedSlots, type WaitingEdit } from '../form/unrestored'
import { decode, encode } from './codec'
import { fits } from './fit'
import { type Format, holdsFields, type Loaded, namesIn, type Serializer, type Storable } from './record'

/** Hidden inputs have no index, and are never stored. */
function toRows(name: string, slots: Slots | undefined) {
  const rows = [...(slots ?? [])].map(([slot, values]) => ({ name, ...partsOfSlot(slot), values }))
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
export function loadState({ fields }: Storable, record: Members, serializer: Serializer) {
  if (!isPlainObject(record.state)) return
  for (const { isUnusable, ...edit } of decode(serializer, record.state).changesFor({}, 1)) {
    const name = keyOf(edit)
    if (name === undefined) continue
    fields.mirror.bound.stored.set(name, { ...edit, fits: (today) => !isUnusable && fits(edit, today) })
  }
}

function load(editor: Storable, record: Members, serializer: Serializer): Loaded {
  const { bound, unrestored } = editor.fields.mirror
  const saved = fromRows(record.saved)
  const reshaped = new Set(namesIn(record.reshaped))
  loadState(editor, record, serializer)
  bound.catchUp()
  bound.adoptStored()
  for (const [name, slots] of fromRows(record.fields)) {
    const [listPrint] = namesIn([memberOf(record.lists, name)])
    unrestored.waiting.set(name, { slots, before: saved.get(name), isReshaped: reshaped.has(name), listPrint })
  }
  return {
    lostNames: namesIn(record.lost),
    isWaiting: () => bound.stored.size > 0 || unrestored.waiting.size > 0,
    refit() {},
  }
}

interface FieldEdit extends WaitingEdit {
  name: string
  isSecret: boolean
  canRestore: boolean
  /** Whether a new page is sure to show it. */
  isSure: boolean
}

function fieldEditsOf({ draft, fields: { mirror } }: Storable): FieldEdit[] {
  const { mine, base, conflicts } = draft.get()
  const { bound, lists, secrets, fragile, away, unrestored } = mirror
  const inConflict = new Set(keysOfPieces(conflicts))
  const edited = [...draft.editedKeys()].filter((name) => !bound.has(name))
  const inDraft = edited.map((name) => {
    const field = mirror.fields().get(name) ?? away.get(name)
    const { slots, before } = changedSlots(memberOf(mine, name), memberOf(base, name))
    // An emptied text is stored as such, and not as a control that submits nothing.
    const spelt = new Map([...slots].map(([slot, it]) => [slot, isBlank(it) ? (field?.slots.get(slot) ?? it) : it]))
    const listPrint = inConflict.has(name) ? lists.printOf(name) && 'outdated' : lists.printOf(name)
    const canRestore = field?.kind !== 'widget' && !lists.isRearranged(name)
    return { name, slots: spelt, before, listPrint, canRestore, isSure: !fragile.has(name) && !slots.has(HALF_TYPED) }
  })
  const waiting = [...unrestored.waiting].map(([name, edit]) => ({ ...edit, name, canRestore: true, isSure: true }))
  return [...inDraft, ...waiting].map((edit) => ({ ...edit, isSecret: secrets.has(edit.name) }))
}

function stateEditsOf({ draft, fields }: Storable): Edit[] {
  const { mine, base } = draft.get()
  const { bound } = fields.mirror
  const edited = [...draft.editedKeys()].filter(bound.has)
  return [
    ...edited.map((name) => ({ path: [name], before: memberOf(base, name), value: memberOf(mine, name) })),
    ...[...bound.stored.values()].map(({ path, before, value }) => ({ path, before, value })),
  ]
}

function writeState(editor: Storable, serializer: Serializer) {
  const secrets = [...editor.fields.mirror.secrets].map((name) => ({ name }))
  const all = stateEditsOf(editor)
  const edits = all.filter((edit) => !secrets.some(isNamed(keyOf(edit) ?? '')))
  if (!edits.length) return { lost: [], isWhole: !all.length }
  const { members, dropped } = encode(serializer, withPieces({}, edits.map(undo)), edits)
  return { state: members, lost: keysOfPieces(dropped), isWhole: edits.length === all.length && !dropped.length }
}

const unlessEmpty = <Item>(list: Item[]) => (list.length ? list : undefined)

export const plainFormat: Format = {
  holds: holdsFields,
  load,
  editsOf: (editor) => [fieldEditsOf(editor), copyStructure(stateEditsOf(editor))],
  write(editor, serializer) {
    const edits = fieldEditsOf(editor)
    const open = edits.filter(({ isSecret }) => !isSecret)
    const kept = open.filter(({ canRestore }) => canRestore)
    const { state, lost: lostState, isWhole } = writeState(editor, serializer)
    const lost = [...open.filter(({ canRestore }) => !canRestore).map(({ name }) => name), ...lostState]
    const prints = unlessEmpty(
      kept.filter(({ listPrint }) => listPrint).map(({ name, listPrint }) => [name, listPrint]),
    )
    const members = {
      fields: kept.flatMap(({ name, slots }) => toRows(name, slots)),
      saved: unlessEmpty(kept.flatMap(({ name, before }) => toRows(name, before))),
      reshaped: unlessEmpty(kept.filter(({ isReshaped }) => isReshaped).map(({ name }) => name)),
      lists: prints && Object.fromEntries(prints),
      lost: unlessEmpty(lost),
      state,
    }
    return {
      members: kept.length || lost.length || state ? members : undefined,
      isWhole: isWhole && kept.length === edits.length && edits.every(({ isSure }) => isSure),
      problem: lostState.length
        ? `The state of "${lostState.join('", "')}" would not come back as it is. For dates and classes, give draftStorage() \`serialize\` and \`deserialize\`.`
        : undefined,
    }
  },
}
