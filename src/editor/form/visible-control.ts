// Finds what the user sees of a named field. For a widget that is not the input that has the name.

import { CONTROLS, fieldsIn } from '../../dom/focusable'
import type { RevealError } from '../api'
import { isNamed } from '../draft/field-path'
import { type Control, isOfWidget } from './controls'
import { controlsOf, unshadowed } from './element'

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
    const candidates = neighbours.flatMap((it) => (it && reachableIn(it)) ?? [])
    // A control that has a name is a field of its own.
    const found = candidates.find((it) => !it.getAttribute('name') && !it.matches('[data-part],[type=submit]'))
    if (found) return found
  }
}

export function visibleControlsOf(form: Element, name: string): HTMLElement[] {
  const controls = controlsOf(form).filter(isNamed(name))
  const visible = controls.filter((control) => !isOfWidget(control))
  if (visible.length) return visible
  const widget = controls[0] && widgetOf(controls[0], form)
  const customElement = [...unshadowed(form).querySelectorAll<HTMLElement>('[name]')].find(
    (it) => it.getAttribute('name') === name,
  )
  const found = controls.length ? widget : customElement
  return found ? [found] : []
}

/** The first field in the form that `error` has a message for. */
export function firstFaulty(form: Element, error: RevealError | null) {
  const names = Object.keys(error?.fields ?? {})
  for (const control of controlsOf(form)) {
    const name = names.find((it) => isNamed(it)(control))
    const visible = name === undefined ? [] : visibleControlsOf(form, name)
    const element = visible.find((it) => it.matches(':checked')) ?? visible[0]
    if (element) return { name, element }
  }
}

function textOfLabel(label: Element | null | undefined) {
  const copy = label?.cloneNode(true) as Element | undefined
  for (const part of copy?.querySelectorAll(`${CONTROLS},[data-part=error]`) ?? []) part.remove()
  return copy?.textContent?.trim() || undefined
}

/** What the user knows a field by. Hidden content has its ids set aside. */
export function labelOf(form: Element, name: string) {
  const [element] = visibleControlsOf(form, name)
  if (!element) return
  const attributeOf = (it: Element, key: string) => it.getAttribute(key) ?? it.getAttribute(`data-reveal-${key}`)
  const find = (key: string, id: string | null | undefined) =>
    id
      ? [...unshadowed(form).querySelectorAll(`[${key}],[data-reveal-${key}]`)].find(
          (it) => attributeOf(it, key) === id,
        )
      : undefined
  const legend = element.matches('[type=radio]') ? element.closest('fieldset')?.querySelector('legend') : undefined
  const labelledBy = find('id', element.getAttribute('aria-labelledby')?.split(' ')[0])
  const label = find('for', attributeOf(element, 'id')) ?? element.closest('label')
  return textOfLabel(legend ?? labelledBy) ?? element.getAttribute('aria-label') ?? textOfLabel(label)
}
