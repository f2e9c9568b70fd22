// The controls of an editor that is not a `<form>` would belong to a form around it, or to none. Either way the
// radio buttons of two rows would be one group, so they are tied to an empty form of their own.

import { setDefaultAttribute } from '../../dom/attributes'
import { isWithin } from '../../dom/tree'
import type { Job } from '../../store/queue'
import { isButton, isCheckable } from './controls'
import { controlsOf } from './element'

let formCount = 0

/** Returns the function that ties any controls that are new. */
export function createOwnForm(element: Element, signal: AbortSignal): Job {
  const root = element.getRootNode()
  const form = element.ownerDocument.createElement('form')
  // Nothing that submits it leaves the page.
  Object.assign(form, { id: `reveal-form-${++formCount}`, hidden: true, method: 'dialog' })
  const parent = root instanceof ShadowRoot ? root : element.ownerDocument.body
  signal.addEventListener('abort', () => form.remove())

  return () => {
    const controls = controlsOf(element).filter((control) => !isButton(control))
    const untied = controls.filter((control) => !control.form || isWithin(control.form, element))
    if (untied.length && !form.isConnected) parent.append(form)
    for (const control of untied) setDefaultAttribute(control, 'form', form.id)
    // A row that mounted in the same commit has taken the choice from them.
    const chosen = new Set(controls.filter((it) => isCheckable(it) && it.checked).map(({ name }) => name))
    for (const radio of untied.filter(isCheckable)) {
      if (radio.type === 'radio' && radio.defaultChecked && !chosen.has(radio.name)) radio.checked = true
    }
  }
}
