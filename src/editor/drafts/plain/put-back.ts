// Gives controls their contents: at once, and with the events of typing as soon as React can render for them.

import { afterPaint } from '../../../dom/after-commit'
import { isSameContents, isSameEntries, NOTHING } from './contents'
import { entriesOf, fillIn, isOffstage, isSelect, reportChange } from './controls'
import { isEdited, makeClean, wayBackOf } from './field'
import type { Contents, Control, Field, PlainState } from './model'
import { reactPropsOf } from './react-props'

/** A field that is emptied again each time is not going to take its contents. */
const MAX_FILLS = 3

/** An effect that answers a change renders in a later task, which a busy WebKit puts off for several frames. */
const afterEffects = (job: () => void) => afterPaint(() => setTimeout(job, 100))

const isHeard = (control: Control) => !!reactPropsOf(control).onChange

/** A widget's own control takes a value only if the widget listens to it, as some do for autofill. */
const isFillable = (control: Control) => !isOffstage(control) || (control.type !== 'hidden' && isHeard(control))

/** What the field's controls hold just now. */
function shownIn(field: Field): Contents {
  return new Map([...field.controls].map(([slot, control]) => [slot, entriesOf(control)]))
}

/** Has the field's controls given its `contents`. Until that is settled, what they show is no edit. */
export function makeDue(draft: PlainState, field: Field) {
  field.due = { fills: 0 }
  fill(draft, field)
  if (!draft.settling) settleLater(draft, queueMicrotask)
}

export function fill(draft: PlainState, field: Field) {
  if (!field.due || field.due.fills >= MAX_FILLS || wayBackOf(field) === 'none') return
  const filled = [...field.controls].filter(([slot, control]) => {
    const entries = field.contents.get(slot)
    return entries && isFillable(control) && fillIn(control, entries)
  })
  if (!filled.length) return
  field.due.fills++
  if (!draft.unreported.size) queueMicrotask(() => report(draft))
  for (const [, control] of filled) draft.unreported.add(control)
}

/** The user's own change overrules what was due. */
export function cancelDue(draft: PlainState, field: Field) {
  field.due = undefined
  for (const control of field.controls.values()) draft.unreported.delete(control)
}

function report(draft: PlainState) {
  const controls = new Set(draft.unreported)
  const isAnswered = [...controls].some(isHeard)
  draft.unreported.clear()
  draft.isReporting = true
  for (const field of draft.fields.values()) {
    // One field's handler may clear another, as a country clears its city. The user has undone that already.
    const isVisible = field.kind === 'native' || field.kind === 'controlled'
    if (isAnswered && isVisible && !field.isAway) field.due ??= { fills: 0 }
    for (const [slot, control] of field.controls) {
      const entries = field.contents.get(slot)
      if (!entries || !controls.has(control)) continue
      fillIn(control, entries)
      reportChange(control)
    }
  }
  draft.isReporting = false
  settleLater(draft, isAnswered ? afterEffects : queueMicrotask)
  if (isAnswered) queueMicrotask(draft.reread)
}

function settleLater(draft: PlainState, wait: (job: () => void) => void) {
  const settling = {}
  draft.settling = settling
  wait(() => {
    if (draft.settling !== settling) return
    draft.reread()
    // Reading has filled something in again, and the wait for that takes over.
    if (draft.unreported.size) return
    if (settle(draft, 'patient')) draft.reread()
  })
}

/** An option, or one of several controls, may yet load. */
function isWaiting(field: Field) {
  if (field.kind === 'widget' || field.isReshaped || wayBackOf(field) === 'none' || !isEdited(field)) return false
  return [...field.contents].some(([slot, entries]) => {
    const control = field.controls.get(slot)
    return control ? isSelect(control) && !isSameEntries(entries, entriesOf(control)) : entries.length > 0
  })
}

/** Ends the putting back. An edit that its field does not show is lost. Returns whether any field has changed. */
export function settle(draft: PlainState, mood: 'patient' | 'final') {
  let hasChanged = false
  draft.settling = undefined
  for (const field of draft.fields.values()) {
    if (!field.due || (mood === 'patient' && isWaiting(field))) continue
    const isCustomElement = !field.isAway && !field.controls.size
    const shown = isCustomElement ? (field.base ?? NOTHING) : shownIn(field)
    field.due = undefined
    if (isSameContents(shown, field.contents)) continue
    if (isEdited(field)) field.lost = { contents: field.contents, base: field.base }
    makeClean(field, shown)
    hasChanged = true
  }
  return hasChanged
}
