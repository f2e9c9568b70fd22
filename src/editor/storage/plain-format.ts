// The entries of an editor that has plain fields.

import type { Edit } from '../draft/edits'
import { keysOfPieces } from '../draft/path'
import { copyStructure, memberOf } from '../draft/structure'
import { createChanges } from '../form/changes'
import { HALF_TYPED, isBlank, partsOfSlot, type Slots, slotOf } from '../form/contents'
import { changedSlots, type WaitingEdit } from '../form/unrestored'
import { isUnchanged, unpack } from './codec'
import { fits } from './fit'
import type { Format, Serializer, Storable } from './model'
import { type Entry, isRow, type Row } from './record'
import { createWriter } from './writer'

/** Hidden inputs have no index, and files are no text. Neither is stored. */
const toRows = (slots: Slots) =>
  [...slots].map(([slot, values]): unknown => ({ ...partsOfSlot(slot), values })).filter(isRow)

const fromRows = (rows: Row[]): Slots =>
  new Map(rows.map(({ index, option, values }) => [slotOf(index, option ?? undefined), values]))

const nameOf = ([name]: unknown[]) => `${name}`

/** Puts the state of `useRevealField` where those hooks will find it. */
export function loadState({ fields }: Storable, entries: Entry[], serializer: Serializer) {
  for (const entry of entries.filter(({ field, isLost }) => !field && !isLost)) {
    const name = nameOf(entry.path)
    const edit = { path: [name], ...unpack(entry, serializer) }
    const beganFrom = (today: unknown) =>
      edit.before === undefined || isUnchanged(edit.before, today) ? today : edit.before
    fields.mirror.bound.stored.set(name, {
      ...edit,
      beganFrom,
      fits: (today) => fits({ ...edit, before: beganFrom(today) }, today),
    })
  }
}

interface FieldEdit extends WaitingEdit {
  name: string
  canRestore: boolean
  /** Whether a new page is sure to show it. */
  isSure: boolean
}

export function plainFormat(editor: Storable, serializer: Serializer): Format {
  const { draft, fields } = editor
  const { mirror } = fields
  const { bound, lists, secrets, fragile, away, unrestored } = mirror

  function fieldEdits(): FieldEdit[] {
    const { mine, base, conflicts } = draft.get()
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
    return [
      ...inDraft,
      ...[...unrestored.waiting].map(([name, edit]) => ({ ...edit, name, canRestore: true, isSure: true })),
    ]
  }

  function stateEdits(): Edit[] {
    const { mine, base } = draft.get()
    const edited = [...draft.editedKeys()].filter(bound.has)
    return [
      ...edited.map((name) => ({ path: [name], before: memberOf(base, name), value: memberOf(mine, name) })),
      ...[...bound.stored.values()].map(({ path, before, value }) => ({ path, before, value })),
    ]
  }

  function entriesOf({ name, slots, before, isReshaped, listPrint, canRestore }: FieldEdit): Entry[] {
    const hasFile = [...slots.values()].flat().some((entry) => typeof entry !== 'string')
    if (hasFile || secrets.isAt([name])) return []
    const field = { rows: toRows(slots), saved: before && toRows(before), isReshaped, listPrint }
    return [canRestore ? { path: [name], field } : { path: [name], isLost: true }]
  }

  return {
    of: 'fields',
    fingerprint: () => [fieldEdits(), copyStructure(stateEdits())],
    editedPaths: () => [...draft.editedKeys(), ...unrestored.waiting.keys(), ...bound.stored.keys()].map((it) => [it]),
    isLoading: () => false,
    isDormant: () => bound.stored.size > 0 || unrestored.waiting.size > 0,
    write() {
      const writer = createWriter(editor, serializer)
      const edits = fieldEdits()
      const ofFields = edits.flatMap(entriesOf)
      const entries = [...ofFields, ...stateEdits().flatMap(writer.entriesOf)]
      const hasAllFields = ofFields.length === edits.length && edits.every((it) => it.isSure && it.canRestore)
      const { isWhole, lostNames } = writer.summary()
      return { entries, lostNames, isWhole: hasAllFields && isWhole }
    },
    take(entries) {
      loadState(editor, entries, serializer)
      bound.catchUp()
      bound.adoptStored()
      for (const { path, field } of entries) {
        if (!field) continue
        const { rows, saved, isReshaped, listPrint } = field
        unrestored.waiting.set(nameOf(path), {
          slots: fromRows(rows),
          before: saved && fromRows(saved),
          isReshaped,
          listPrint,
        })
      }
      fields.read()
      return entries.filter(({ isLost }) => isLost)
    },
    takeBack(paths) {
      const changes = createChanges(draft)
      for (const name of paths.map(nameOf)) {
        const saved = memberOf(draft.get().saved, name)
        unrestored.forget(name)
        bound.stored.delete(name)
        if (draft.editedKeys().has(name)) changes.restore(name, saved, saved)
      }
      changes.apply()
    },
  }
}
