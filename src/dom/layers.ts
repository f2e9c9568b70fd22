// Recognises the dialogs and popups of other libraries, by their markup.

import { chain } from './tree'

export const LAYERS = 'dialog,[role$=dialog],[role=menu]'
export const OPEN_COMBOBOX = '[aria-expanded=true][role=combobox]'
export const OPEN_POPUP = '[aria-expanded=true][aria-haspopup]:not([aria-haspopup=false])'

/** A command list says that it is expanded at all times, but its options lie in the flow of `box`. */
export function isInlineList(combobox: Element, box: Element | undefined) {
  const list = combobox.ownerDocument.getElementById(combobox.getAttribute('aria-controls') ?? '')
  if (!list || !box?.contains(list)) return false
  const around = chain<Element>(list, (it) => (it.contains(combobox) ? null : it.parentElement)).slice(0, -1)
  return around.every((it) => !/absolute|fixed/.test(getComputedStyle(it).position))
}

/** Radix's hover card has no role, and its trigger nothing but `data-state`. */
export const hasHoverCard = (box: Element | undefined) =>
  !!box?.querySelector('[data-state=open]:not([data-part],[aria-expanded],[id])') &&
  !!box.ownerDocument.querySelector('[data-radix-popper-content-wrapper]>[data-state=open]:not([role])')

/** Mantine's date field has no roles, and closes its calendar without saying that it has used the key. */
export const hasCalendar = (target: Element) =>
  target.matches('[data-dates-input]') &&
  !!target.ownerDocument.querySelector('[data-dates-dropdown][data-mantine-escape-popover]')

/** Its live region is all that marks it. */
export const isClosedReactSelect = (target: Element) =>
  target.matches('[role=combobox][aria-expanded=false]') &&
  chain(target, (it) => it.parentElement).some((it) =>
    it.firstElementChild?.matches('[id^=react-select-][id$=-live-region]'),
  )
