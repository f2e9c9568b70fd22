// What else may want an Escape: a layer in the panel, or one around it.

import { hasCalendar, hasHoverCard, isInlineList, LAYERS, OPEN_COMBOBOX, OPEN_POPUP } from '../dom/layers'
import { isWithin } from '../dom/tree'
import { anchorOf, hasFocus, panelOfElement } from '../panel/ancestry'
import type { Panel } from '../panel/model'

// Safari ends a composition before its keydown, which then has only the legacy code to show.
export const isEscape = ({ key, isComposing, keyCode }: KeyboardEvent) =>
  key === 'Escape' && !isComposing && keyCode !== 229

export const boxOf = (panel: Panel) => panel.root ?? panel.content

export const isInLayer = (panel: Panel) => !!anchorOf(panel)?.parentElement?.closest(LAYERS)

/** One that the browser itself will close. A manual popover, such as a toast, it will not. */
export function hasNativeLayer(panel: Panel, target: Element) {
  const dialog = target.closest('dialog')
  try {
    if (boxOf(panel)?.querySelector(':is(:popover-open:not([popover=manual]),select:open)')) return true
  } catch {
    // Some versions of jsdom throw at a selector that they do not know.
  }
  return !!dialog && !isWithin(dialog, panel.content)
}

function isInInnerLayer(panel: Panel, target: Element) {
  const selector = `${LAYERS},${OPEN_COMBOBOX}${hasFocus(panel, target) ? '' : ',[role=listbox]'}`
  const layer = target.closest(selector)
  if (!layer?.isConnected || panelOfElement.get(layer) === panel || isWithin(layer, panel.content)) return false
  return !layer.matches(OPEN_COMBOBOX) || !isInlineList(layer, boxOf(panel))
}

function hasTooltip(target: Element) {
  const ids = target.getAttribute('aria-describedby')?.split(' ') ?? []
  return ids.some((id) => target.ownerDocument.getElementById(id)?.matches('[role=tooltip][data-state$=open]'))
}

/** Whether a script has something open in the panel: a picker, a menu, a dialog, a tooltip or a hover card. */
export function hasScriptedLayer(panel: Panel, target: Element) {
  const popups = [...(boxOf(panel)?.querySelectorAll(OPEN_POPUP) ?? [])]
  const hasPopup = popups.some((it) => panelOfElement.get(it) !== panel && it.getAttribute('role') !== 'combobox')
  return (
    hasPopup || isInInnerLayer(panel, target) || hasTooltip(target) || hasCalendar(target) || hasHoverCard(boxOf(panel))
  )
}
