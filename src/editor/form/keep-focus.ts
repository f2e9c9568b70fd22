// A button that removes a line, or settles a conflict, goes with it, and would take focus along.

import { afterPaint } from '../../dom/after-commit'
import { activeElement, controlsIn, type FocusTarget, focusContent, focusFirst } from '../../dom/focusable'
import { unshadowed } from './element'

/** Call it before the change. With no `preferred`, focus goes to the next control that is left. */
export function keepFocusIn(form: Element | undefined, preferred?: () => FocusTarget) {
  const active = activeElement(form)
  const body = active?.ownerDocument.body
  if (!form || !active || active === body) return
  const controls: Element[] = controlsIn(unshadowed(form))
  const position = controls.indexOf(active)
  if (position < 0 && !preferred) return
  afterPaint(() => {
    const isLost = !active.isConnected && activeElement(form) === body
    if (!isLost) return
    if (preferred || !focusFirst(controls.slice(position))) focusContent(form, preferred?.())
  })
}
