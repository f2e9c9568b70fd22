// A button that removes a line, or settles a conflict, goes with it, and would take focus along.

import { afterPaint } from '../../dom/after-commit'
import { activeElement, controlsIn, type FocusTarget, focusContent } from '../../dom/focusable'
import { isWithin } from '../../dom/tree'
import { focusablesIn } from './caret-keeper'
import { unshadowed } from './element'

/** Call it before the change. `findTarget` is asked only if focus has been lost. */
export function keepFocusIn(form: Element | undefined, findTarget: (form: Element) => FocusTarget) {
  const active = activeElement(form)
  const body = active?.ownerDocument.body
  if (!form || !active || active === body) return
  afterPaint(() => {
    const isLost = !active.isConnected && activeElement(form) === body
    if (isLost) focusContent(form, findTarget(form))
  })
}

/** If a button of the form has focus, and the change removes it, the next control that is left takes over. */
export function passFocusOn(form: Element | undefined) {
  const active = activeElement(form)
  if (!form || !active?.matches('button,[role=button]') || !isWithin(form, active)) return
  const controls: Element[] = focusablesIn(form)
  const later = new Set(controls.slice(controls.indexOf(active)))
  keepFocusIn(form, () => controlsIn(unshadowed(form)).find((control) => later.has(control)))
}
