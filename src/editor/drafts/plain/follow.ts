// Brings a draft up to date with its form, and decides which of the changes are the user's.

import { arrive, vanish } from './arrive'
import { hasSameSlots, isSameContents, NOTHING } from './contents'
import { isControl, isDressedUp, isOffstage } from './controls'
import { collectData, readData } from './data'
import { defaultsOf } from './defaults'
import { createField, isEdited, makeClean, reviveIfShown } from './field'
import type { Field, News, PlainState, ReadCause, Reading, WayBack } from './model'
import { cancelDue, fill } from './put-back'
import { readControls, readOtherNames } from './read'
import { takeNewDefaults } from './saved-value'

const hasActedOn = (draft: PlainState, field: Field) => draft.acts > field.quietAt

/** The control of this field whose own event has caused the reading. */
function changedControl({ controls }: Reading, { changed = null }: ReadCause) {
  if (!isControl(changed) || isOffstage(changed)) return
  for (const control of controls.values()) if (control === changed) return control
}

function noteEdit(field: Field, reading: Reading, wayBack: WayBack) {
  if (!isEdited(field)) {
    field.began = field.base
    field.cameBy = 'sure'
  }
  // Typing in a field makes all of its text the user's, whatever had put it there.
  if (wayBack !== 'sure' || reading.controls.size === 1 || field.cameBy === 'sure') field.cameBy = wayBack
  if (field.kind !== 'widget' && !hasSameSlots(field.contents, reading.contents)) field.isReshaped = true
  field.contents = reading.contents
  field.lost = undefined
  field.awaitsDefault = false
}

/** A widget has set itself up, or has followed new data. */
function noteUncaused(field: Field, { contents }: Reading) {
  if (!isEdited(field)) makeClean(field, contents)
  else if (isSameContents(field.sent, field.contents)) field.sent = contents
  field.contents = contents
  reviveIfShown(field)
}

function followContents(draft: PlainState, field: Field, reading: Reading, cause: ReadCause): News {
  const control = changedControl(reading, cause)
  if (control) cancelDue(draft, field)
  if (field.due) {
    fill(draft, field)
    return 'none'
  }
  const hasSameShape = hasSameSlots(field.contents, reading.contents)
  if (isSameContents(field.contents, reading.contents)) {
    if (!hasSameShape && !isEdited(field)) makeClean(field, reading.contents)
    return 'none'
  }
  // Nothing but a script or the user changes a native field, while React state may only be following new data.
  const isScripted = field.kind === 'native' && hasSameShape && !cause.isSettingUp
  if (field.kind === 'ignored' || !(control || isScripted || hasActedOn(draft, field))) {
    noteUncaused(field, reading)
    return 'change'
  }
  if (control) noteEdit(field, reading, isDressedUp(control) ? 'doubtful' : 'sure')
  else noteEdit(field, reading, field.kind === 'widget' ? 'none' : 'doubtful')
  return 'edit'
}

function followDefaults(field: Field, reading: Reading, lastControls: Field['controls']) {
  const hasMoved = [...reading.controls].some(([slot, control]) => lastControls.get(slot) !== control)
  const isRearranged = hasMoved || lastControls.size !== reading.controls.size
  if (!field.defaults || !(reading.hasNewDefault || isRearranged)) return
  field.defaults = defaultsOf(reading.controls)
  // The defaults of a list that has been rearranged are the old ones, in other places.
  if (!isRearranged) field.hasNewDefaults = true
}

/** Some widgets make new inputs for each value, and a list may have all of its items replaced. */
const isArrival = (field: Field, reading: Reading) =>
  field.isAway || (reading.isNew && reading.kind !== 'widget' && field.contents !== NOTHING)

const sharesControls = (last: Field['controls'], { controls }: Reading) =>
  [...controls].some(([slot, control]) => last.get(slot) === control)

/** The state of `useRevealField` is the draft of its input, once any edit from before it was bound is back. */
function kindOf(draft: PlainState, field: Field, reading: Reading) {
  const isFromStorage = !field.base && field.contents !== NOTHING
  const isComingBack = field.kind !== 'ignored' && (isFromStorage || !!field.due)
  return draft.bound.owns(field.name) && !isComingBack ? 'ignored' : reading.kind
}

export function followForm(draft: PlainState, form: Element, cause: ReadCause): News {
  const { fields } = draft
  const { readings, inherited } = readControls(draft, form)
  let data = readData(form, readings)
  readOtherNames(readings, data, form)

  const gone = [...fields.values()].filter((it) => !it.isAway && it.contents !== NOTHING && !readings.has(it.name))
  const hasNewNames = [...readings.keys()].some((name) => fields.get(name)?.isAway ?? true)
  // When some fields go as others come, the form has moved to another step.
  const isUsersDoing = draft.lastAct === 'other' && !(gone.length && hasNewNames)
  const found = new Set<News>()

  for (const [name, reading] of readings) {
    const field = fields.get(name) ?? createField(name, reading.kind, draft.acts)
    const lastControls = field.controls
    const hasArrived = isArrival(field, reading)
    const isAdded = isUsersDoing && field.isAway
    fields.set(name, field)
    field.kind = kindOf(draft, field, reading)
    field.controls = reading.controls
    field.isSecret ||= reading.isSecret
    field.isAway = false
    if (!!field.isHalfTyped !== reading.isHalfTyped) found.add('change')
    field.isHalfTyped = reading.isHalfTyped && !hasArrived

    if (hasArrived) {
      arrive(draft, field, reading, {
        isAdded,
        isHydrating: cause.isHydrating,
        isUsed: inherited.has(name) || (!!field.defaults && sharesControls(lastControls, reading)),
      })
      found.add(isAdded && isEdited(field) ? 'edit' : 'change')
    } else followDefaults(field, reading, lastControls)
    if (takeNewDefaults(draft, field, reading.contents)) found.add('change')
    if (!hasArrived) found.add(followContents(draft, field, reading, cause))
  }
  for (const field of gone) {
    vanish(draft, field, isUsersDoing && hasActedOn(draft, field))
    found.add(field.isAway ? 'change' : 'edit')
  }

  if (draft.unreported.size || cause.submitter) data = readData(form, readings, cause.submitter)
  draft.data = collectData(draft, data)
  if (!found.has('edit')) return found.has('change') ? 'change' : 'none'
  // The act is accounted for, so a field that appears next has been revealed by this edit, and not added.
  draft.lastAct &&= 'field'
  return 'edit'
}
