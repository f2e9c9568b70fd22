// Finds what the user sees of a named field. For a widget that is not the input that has the name.

import { CONTROLS, fieldsIn } from '../../dom/focusable'
import type { RevealError } from '../api'
import { isNamed } from '../drafts/bound'
import { controlsOf, isOffstage } from '../drafts/plain/controls'
import type { Control } from '../drafts/plain/model'

const isReachable = (element: Element) => !element.matches('[type=hidden],[hidden],[aria-hidden=true],[tabindex="-1"]')

function reachableIn(element: Element) {
  const candidates = element.matches(CONTROLS)
    ? [element]
    : [...fieldsIn(element), ...element.querySelectorAll(CONTROLS)]
  return candidates.filter(isReachable).find((it): it is HTMLElement => 'focus' in it)
}

/** A widget puts its input beside the element that the user works, most often just after it. */
function widgetOf(control: Control, form: Element) {
  for (let node: Element | null = control; node && node !== form; node = node.parentElement) {
    const neighbours = [node.previousElementSibling, node.nextElementSibling]
    const faces = neighbours.flatMap((it) => (it && reachableIn(it)) ?? [])
    // A control that has a name is a field of its own.
    const face = faces.find((it) => !it.getAttribute('name') && !it.matches('[data-part],[type=submit]'))
    if (face) return face
  }
}

export function faceOf(form: Element, name: string): HTMLElement[] {
  const controls = controlsOf(form).filter(isNamed(name))
  const visible = controls.filter((control) => !isOffstage(control))
  if (visible.length) return visible
  const widget = controls[0] && widgetOf(controls[0], form)
  const customElement = [...form.querySelectorAll<HTMLElement>('[name]')].find((it) => it.getAttribute('name') === name)
  const face = controls.length ? widget : customElement
  return face ? [face] : []
}

/** The first field in the form that `error` has a message for. */
export function firstFaulty(form: Element, error: RevealError | null) {
  const names = Object.keys(error?.fields ?? {})
  for (const control of controlsOf(form)) {
    const name = names.find((it) => isNamed(it)(control))
    const faces = name === undefined ? [] : faceOf(form, name)
    const face = faces.find((it) => it.matches(':checked')) ?? faces[0]
    if (face) return { name, face }
  }
}
