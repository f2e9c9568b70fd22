// The edits that the form does not show: some wait for their field or option, and some are lost.

import { isSame } from '../draft/compare'
import type { DraftStore } from '../draft/store'
import { memberOf } from '../draft/structure'
import type { Changes } from './changes'
import { contentsOf, HALF_TYPED, isBlank, type Slots, slotsOf } from './contents'
import { hasOptionsFor } from './controls'
import type { Field } from './read'

/** The slots that the user has changed. */
export interface WaitingEdit {
  slots: Slots
  before?: Slots
  /** It has a slot for each control, as the user has added or removed some. */
  isReshaped?: boolean
  /** What was saved in its list, if it is a line. */
  listPrint?: string
  /** It is blank, and so is what is saved, perhaps because that has yet to load. */
  isDormant?: boolean
}

export function canShow({ controls }: Field, slots: Slots) {
  return [...slots].every(([slot, entries]) => {
    const control = controls.get(slot)?.control
    return slot === HALF_TYPED || isBlank(entries) || (!!control && hasOptionsFor(control, entries))
  })
}

/** `edit` laid over `saved`. Choosing one radio button unchooses all the others. */
function overlay({ controls }: Field, saved: Slots, edit: Slots) {
  return contentsOf(
    [...controls].map(([slot, { type }]) => [slot, edit.get(slot) ?? ((type !== 'radio' && saved.get(slot)) || [])]),
  )
}

/** Both sides of an edit, with a slot for each control that it has changed. */
export function changedSlots(value: unknown, before: unknown): Required<Pick<WaitingEdit, 'slots' | 'before'>> {
  const [now, then] = [slotsOf(value), slotsOf(before)]
  const changed = [...new Set([...now.keys(), ...then.keys()])].filter((it) => !isSame(now.get(it), then.get(it)))
  const sideOf = (side: Slots) => new Map(changed.map((slot) => [slot, side.get(slot) ?? []]))
  return { slots: sideOf(now), before: sideOf(then) }
}

export type Unrestored = ReturnType<typeof createUnrestored>

export function createUnrestored(draft: DraftStore) {
  const waiting = new Map<string, WaitingEdit>()
  const lost = new Map<string, { value: unknown; before: unknown } | undefined>()

  const editAt = (name: string) => ({
    value: memberOf(draft.get().mine, name),
    before: memberOf(draft.get().base, name),
  })

  function giveUp(name: string) {
    waiting.delete(name)
    lost.set(name, undefined)
  }

  /** `listPrint` is that of the field's list, if it is a line. */
  function tryWaiting(field: Field, edit: WaitingEdit, listPrint: string | undefined, changes: Changes) {
    const { name } = field
    const today = memberOf(draft.get().saved, name)
    const value = overlay(field, slotsOf(today), edit.slots)
    const before = edit.before ? overlay(field, slotsOf(today), edit.before) : today
    edit.isDormant = !value && !today && !!before
    if (edit.isDormant) return
    const hasListChanged = listPrint && (edit.listPrint ? edit.listPrint !== listPrint : !isSame(before, today))
    const hasOtherShape = edit.isReshaped && edit.slots.size !== field.controls.size
    const isSavedAlready = isSame(value, today) && canShow(field, edit.slots)
    if (!isSavedAlready && (field.kind === 'widget' || hasListChanged || hasOtherShape)) return giveUp(name)
    if (!canShow(field, edit.slots)) return
    waiting.delete(name)
    lost.delete(name)
    changes.restore(name, value, before)
  }

  return {
    waiting,
    giveUp,
    tryWaiting,
    lostNames: () => [...lost.keys()],
    /** They count as edits, though no save can send them yet. */
    waitingNames: () => [...waiting].flatMap(([name, { isDormant }]) => (isDormant ? [] : name)),
    /** Takes an edit out of the draft, in favour of what its field shows. */
    lose(name: string, shown: unknown, changes: Changes) {
      if (draft.editedKeys().has(name)) lost.set(name, editAt(name))
      changes.restart(name, shown)
    },
    /** For an edit whose option or list has gone, or has yet to load. */
    postpone(name: string, changes: Changes, listPrint?: string) {
      const { value, before } = editAt(name)
      waiting.set(name, { ...changedSlots(value, before), listPrint })
      changes.restore(name, before, before)
    },
    report: (name: string) => lost.set(name, draft.editedKeys().has(name) ? editAt(name) : undefined),
    /** An edit that has been saved is not lost, though its field could not show it. */
    forgetSaved(sent: unknown) {
      for (const [name, edit] of lost) if (edit && isSame(edit.value, memberOf(sent, name))) lost.delete(name)
    },
    /** A widget may take a while to show state that was kept above it. Its edit was not lost then. */
    revive({ name, contents }: Field, changes: Changes) {
      const edit = lost.get(name)
      if (!edit || !isSame(edit.value, contents)) return false
      lost.delete(name)
      changes.believe(name, edit.before)
      changes.restore(name, edit.value, edit.before)
      return true
    },
    forget(name: string) {
      waiting.delete(name)
      lost.delete(name)
    },
    /** The user has been told, and has gone on. */
    acknowledge() {
      for (const name of lost.keys()) waiting.delete(name)
      lost.clear()
    },
  }
}
