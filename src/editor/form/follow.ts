// Decides what each change in a form is: the user's edit, a new saved value, or a field that has come or gone.

import { activeElement } from '../../dom/focusable'
import { isSame } from '../draft/compare'
import { memberOf } from '../draft/structure'
import { slotsOf } from './contents'
import { isTextEntry } from './controls'
import type { Interactions } from './interactions'
import { isLine } from './lines'
import type { Field, Fields } from './read'
import { stopFollowingDefault } from './sighting'
import type { Step, Tracking } from './tracking'
import { canShow } from './unrestored'

/** Some widgets have an input only while they have a value. Any field but those and lines can only be away. */
const isRemovable = (field: Field) =>
  isLine(field) || [...field.controls.values()].every(({ type }) => type === 'hidden')

const isPressed = ({ hasPressed, mayHaveChanged }: Interactions, name: string) => hasPressed() && mayHaveChanged(name)

export const missingFrom = (fields: Fields, among: Fields) =>
  [...among.values()].filter(({ name }) => !fields.has(name))

export function isNewPage(last: Fields, now: Fields) {
  const [gone, arrived] = [missingFrom(now, last), missingFrom(last, now)]
  return (gone.length > 0 && arrived.length > 0) || ![...gone, ...arrived].every(isRemovable)
}

const sharedControls = (before: Field, field: Field) =>
  [...field.controls].filter(([slot, { control }]) => before.controls.get(slot)?.control === control).length

/** Some widgets make new inputs for each value, but any other field with new elements has been mounted again. */
export const hasArrived = (before: Field | undefined, field: Field): before is undefined =>
  !before || (before !== field && field.kind !== 'widget' && !sharedControls(before, field))

export function followArrival(
  { draft, interactions, unrestored }: Tracking,
  step: Step,
  field: Field,
  wasAway: boolean,
) {
  const { changes, cause } = step
  const { name, contents, saved } = field
  const isAdded =
    isPressed(interactions, name) && !step.isNewPage && !wasAway && !step.last.has(name) && isRemovable(field)
  // State that is kept above the form shows the edit by itself, and says nothing of what is saved.
  const showsEdit = draft.editedKeys().has(name) && isSame(contents, memberOf(draft.get().mine, name))
  if (isAdded) {
    changes.edit(name, contents)
    return
  }
  interactions.noteArrival(name)
  if (field.hasDefaults) changes.follow(name, saved)
  else if (!showsEdit && !unrestored.revive(field, changes)) changes.believe(name, contents)
  if (cause.isHydrating && !isSame(contents, saved)) changes.restore(name, contents, saved)
}

/** Returns whether it is only away. */
export function followDeparture({ draft, interactions }: Tracking, { changes, isNewPage }: Step, field: Field) {
  const { name } = field
  if (isNewPage || !isRemovable(field) || interactions.hasDisclosed()) return true
  const isRemoved = isLine(field) ? !!interactions.pressBehind() : isPressed(interactions, name)
  if (isRemoved) changes.edit(name, undefined)
  else if (isLine(field) || draft.editedKeys().has(name)) return true
  else changes.believe(name, undefined)
  return false
}

export function followChange(tracking: Tracking, { changes, cause }: Step, before: Field, field: Field) {
  const { draft, filler, interactions, unrestored } = tracking
  const { name, kind, contents } = field
  const { shown, running } = draft.get()
  const hasNewDefault = field.hasDefaults && !isSame(before.saved, field.saved)
  if (hasNewDefault) changes.follow(name, field.saved)
  if (isSame(contents, before.contents) || isSame(contents, memberOf(shown, name))) return

  const own = [...field.controls.values()].find((it) => it.control === cause.changed && it.kind !== 'widget')?.control
  if (own) {
    filler.cancel(own)
    interactions.noteEdit(name)
    unrestored.forget(name)
    changes.edit(name, contents, field.hasDefaults && isTextEntry(own) && activeElement(own) === own)
    return
  }

  const isEdited = draft.editedKeys().has(name)
  const showsDefault = field.hasDefaults && isSame(contents, field.saved)
  const hasLostOption = isEdited && kind !== 'widget' && !canShow(field, slotsOf(memberOf(shown, name)))
  // In each of these cases the draft is right, and the field is brought back into line with it.
  if (hasLostOption && !interactions.hasMovedOn(name)) return
  if (showsDefault && !hasLostOption && (hasNewDefault || cause.isSettingUp)) return
  if (kind !== 'widget' && filler.isSettling() && !cause.isSettingUp) return

  // Nothing but a script or the user changes a native field, while React state may only be following new data.
  const isScripted = kind === 'native' && !cause.isSettingUp && sharedControls(before, field) === before.controls.size
  const continuesEdit = kind === 'widget' && isEdited && !running
  if (isScripted || continuesEdit || interactions.mayHaveChanged(name)) {
    unrestored.forget(name)
    changes.edit(name, contents)
  } else if (!unrestored.revive(field, changes)) {
    for (const { control } of field.controls.values()) stopFollowingDefault(control)
    changes.believe(name, contents)
  }
}
