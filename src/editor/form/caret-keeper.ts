// React may mount a field again while the user is in the middle of a word: a new line's, when the server gives that its
// id, or a whole table cell whose component is written inline. The caret goes to the field that takes its place.

import { activeElement, CONTROLS } from '../../dom/focusable'
import type { Job } from '../../store/queue'
import { dotted, followField } from '../draft/field-path'
import type { DraftStore } from '../draft/store'
import { type Control, isControl, isSelect, isTextEntry } from './controls'
import { controlsOf, unshadowed } from './element'

/** A form that returns any later has been away, and the user has gone on. */
const REMOUNT_MS = 200

export const focusablesIn = (form: Element) => [...unshadowed(form).querySelectorAll<HTMLElement>(CONTROLS)]

const isAdrift = (form: Element) => activeElement(form) === unshadowed(form).ownerDocument.body

/** `tail` is what a number field showed after its last digit, which its `value` leaves out. */
function copyCaret(from: Control, to: Control, tail: string) {
  if (isSelect(from) || isSelect(to) || !isTextEntry(to)) return
  if (from.selectionStart !== null) return to.setSelectionRange(from.selectionStart, from.selectionEnd)
  // Such a field has no selection to set, but new text puts its caret at the end.
  const { value } = to
  to.value = ''
  to.value = value
  if (to.type === 'number' && tail) to.ownerDocument.execCommand('insertText', false, tail)
}

export function createCaretKeeper(draft: DraftStore) {
  let focused: { control: Control; tail: string; nameIn(shown: unknown): string | undefined } | undefined
  let left: { element: Element; position: number; tail: string } | undefined

  return {
    /** Its form is about to be removed. */
    noteLeaving(form: Element) {
      const element = activeElement(form)
      const position = element ? focusablesIn(form).indexOf(element as HTMLElement) : -1
      if (!element || position < 0) return
      const leaving = { element, position, tail: focused?.tail ?? '' }
      left = leaving
      setTimeout(() => {
        if (left === leaving) left = undefined
      }, REMOUNT_MS)
    },
    /** If the user was in the form that this one replaces, returns the function that puts them back. */
    returnTo(form: Element): Job | undefined {
      const last = left
      if (!last || last.element.isConnected || !isAdrift(form)) return
      return () => {
        const successor = focusablesIn(form)[last.position]
        if (successor?.getAttribute('name') !== last.element.getAttribute('name') || !isAdrift(form)) return
        successor.focus({ preventScroll: true })
        if (isControl(last.element) && isControl(successor)) copyCaret(last.element, successor, last.tail)
      }
    },
    /** Takes an event of the control that has focus. */
    note(event: Event) {
      const { target: control } = event
      const typed = `${Object(event).data}`
      if (!isControl(control) || !control.name || control !== activeElement(control)) return
      const tail = typed === '.' || (typed === '-' && !focused?.tail && !control.value) ? typed : ''
      focused = { control, tail, nameIn: followField(draft.get().shown, control.name, draft.rules.idOf, true) }
    },
    /** The user has left it. React reports no blur of an element that it removes. */
    forget() {
      focused = undefined
    },
    putBack(form: Element) {
      if (!focused || focused.control.isConnected) return
      const { control, tail, nameIn } = focused
      const name = nameIn(draft.get().shown)
      focused = undefined
      if (name === undefined || !isAdrift(form)) return
      const alike = controlsOf(form).filter((it) => dotted(it.name) === dotted(name) && it.type === control.type)
      const successor = alike.find(({ value }) => value === control.value) ?? alike[0]
      successor?.focus({ preventScroll: true })
      if (successor) copyCaret(control, successor, tail)
    },
  }
}
