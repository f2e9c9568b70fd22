// The `FormData` that a save sends.

import { flatten } from './contents'
import { entriesOf, isForm } from './controls'
import { isEdited, wayBackOf } from './field'
import type { Field, PlainState, Reading } from './model'

/** A save that has waited for another may have a submitter from an earlier mount, which `FormData` would refuse. */
export function submittedBy(form: HTMLFormElement, submitter?: HTMLElement | null) {
  const isOwn = submitter && 'form' in submitter && submitter.form === form
  return new FormData(form, isOwn ? submitter : undefined)
}

/** What the form would submit. */
export function readData(form: Element, readings: Map<string, Reading>, submitter?: HTMLElement | null) {
  const data = isForm(form) ? submittedBy(form, submitter) : new FormData()
  if (!isForm(form)) {
    for (const [name, { controls }] of readings) {
      const enabled = [...controls.values()].filter((control) => !control.matches(':disabled'))
      for (const entry of enabled.flatMap(entriesOf)) data.append(name, entry)
    }
  }
  // Older engines pay no heed to the second argument.
  const name = submitter?.getAttribute('name')
  const value = submitter?.getAttribute('value') ?? ''
  if (name && !data.getAll(name).includes(value) && !submitter?.matches('[type=image]')) data.append(name, value)
  return data
}

function isSentInAbsence(draft: PlainState, field: Field) {
  if (!field.isAway) return !!field.isLocked && [...field.controls.values()].every((it) => it.matches(':disabled'))
  // A stored field that has not been in the form may no longer exist.
  if (!field.base || (field.due && wayBackOf(field) === 'none')) return false
  return isEdited(field) || draft.bound.isAway(field.name)
}

/** Adds the edits that the form has no place for just now, and the fields that are disabled only for a save. */
export function collectData(draft: PlainState, data: FormData) {
  for (const field of draft.fields.values()) {
    if (!isSentInAbsence(draft, field) || data.has(field.name)) continue
    for (const entry of flatten(field.contents)) data.append(field.name, entry)
  }
  return data
}
