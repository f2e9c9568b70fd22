// A field comes into the form, for the first time or again, or goes out of it.

import { hasSameSlots, isBlank, isSameContents, NOTHING } from './contents'
import { defaultsOf } from './defaults'
import { editedSlotsOf, isEdited, makeClean, reviveIfShown, wayBackOf } from './field'
import type { Contents, Field, PlainState, Reading } from './model'
import { makeDue } from './put-back'

export interface Arrival {
  /** The user has added it, with a button or in a widget. */
  isAdded: boolean
  isHydrating?: boolean
  /** Its elements are not new, so they may hold what was typed earlier, or for another item. */
  isUsed: boolean
}

/** `edit` laid over what the new controls came with. Choosing one radio button unchooses all the others. */
function overlay(edit: Contents, fresh: Contents, { controls }: Reading): Contents {
  const isRadio = (slot: string) => controls.get(slot)?.type === 'radio'
  const others = [...fresh].map(([slot, entries]) => [slot, isRadio(slot) ? [] : entries] as const)
  return new Map([...others, ...edit])
}

function resumeEdit(draft: PlainState, field: Field, reading: Reading, fresh: Contents, lastDefaults?: Contents) {
  const isFromStorage = !field.base
  // A list whose length the user has changed cannot be filled in by position.
  if (field.isReshaped && !hasSameSlots(field.contents, fresh)) field.cameBy = 'none'
  const keepsSlots = field.isReshaped || wayBackOf(field) === 'none'
  if (!keepsSlots) field.contents = overlay(editedSlotsOf(field), fresh, reading)
  if (isFromStorage) field.began = field.began ? overlay(field.began, fresh, reading) : fresh

  // State that is kept above the form shows the edit by itself, and says nothing of what is saved.
  const showsEdit = isSameContents(fresh, field.contents)
  if (field.defaults && lastDefaults) field.hasNewDefaults ||= !isSameContents(field.defaults, lastDefaults)
  else if (isFromStorage || !showsEdit) field.base = fresh
  if (!field.defaults) field.began = field.base
  field.awaitsDefault ||= isFromStorage && showsEdit && isBlank(fresh)
  if (!isSameContents(reading.contents, field.contents)) makeDue(draft, field)
}

export function arrive(draft: PlainState, field: Field, reading: Reading, arrival: Arrival) {
  const lastDefaults = field.defaults
  const isFirstSight = field.contents === NOTHING && !field.base
  const hasEdit = !isFirstSight && (isEdited(field) || field.awaitsDefault)
  const defaults = reading.kind === 'native' ? defaultsOf(reading.controls) : undefined
  const followsDefaults = arrival.isHydrating || arrival.isUsed || isSameContents(defaults, reading.contents)
  field.defaults = followsDefaults ? defaults : undefined
  field.quietAt = draft.acts
  const fresh = field.defaults ?? reading.contents
  const wasTyped = arrival.isHydrating && !isSameContents(fresh, reading.contents)

  if (hasEdit && !wasTyped) return resumeEdit(draft, field, reading, fresh, lastDefaults)
  makeClean(field, fresh)
  if (wasTyped) field.contents = reading.contents
  else if (!isSameContents(fresh, reading.contents)) makeDue(draft, field)
  reviveIfShown(field)
  if (!arrival.isAdded) return
  field.sent &&= NOTHING
  field.base = NOTHING
  field.began = NOTHING
  field.cameBy = field.kind === 'widget' ? 'none' : 'doubtful'
}

const patternOf = ({ name }: Field) => name.replace(/\d.*/, '#')

/** A list comes back whole or not at all. */
function markKin(draft: PlainState, removed: Field) {
  for (const field of draft.fields.values()) if (patternOf(field) === patternOf(removed)) field.isRenumbered = true
}

const isListed = ({ name, controls, isReshaped }: Field) => /\d/.test(name) || controls.size > 1 || !!isReshaped

/**
 * `isByUser` if the user's last act can have removed it. Text that they have typed is kept all the same, and still
 * sent, unless it was in a list: they have more likely folded its section away than deleted it.
 */
export function vanish(draft: PlainState, field: Field, isByUser: boolean) {
  const isTypedIn = field.kind !== 'widget' && isEdited(field) && !isSameContents(field.contents, field.defaults)
  const isRemoved = isByUser && field.kind !== 'ignored' && (!isTypedIn || isListed(field))
  const isTakenBack = field.base === NOTHING && !isTypedIn
  field.controls = new Map()
  field.due = undefined
  field.isHalfTyped = false
  if (isRemoved || isTakenBack) {
    field.contents = NOTHING
    field.cameBy = 'none'
  } else field.isAway = true
  if (isRemoved) markKin(draft, field)
  const isWorthKeeping = isEdited(field) || field.isSecret || field.lost || draft.bound.isAway(field.name)
  if (!isWorthKeeping && !field.sent) draft.fields.delete(field.name)
}
