// React mounts a line again when its key changes, as it does when the server gives a new line its id. The user may be
// in the middle of a word, so the caret goes to the field that takes its place.

import { activeElement } from '../../dom/focusable'
import { dotted, followField } from '../draft/field-path'
import type { DraftStore } from '../draft/store'
import { type Control, isControl, isSelect, isTextEntry } from './controls'
import { controlsOf } from './element'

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

  return {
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
      if (name === undefined || activeElement(form) !== control.ownerDocument.body) return
      const alike = controlsOf(form).filter((it) => dotted(it.name) === dotted(name) && it.type === control.type)
      const successor = alike.find(({ value }) => value === control.value) ?? alike[0]
      successor?.focus({ preventScroll: true })
      if (successor) copyCaret(control, successor, tail)
    },
  }
}
