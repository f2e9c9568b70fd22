// Remembers where focus has been.

import type { FocusTarget } from '../dom/focusable'
import { otherDialog } from '../dom/pursue-focus'
import { isWithin } from '../dom/tree'
import { anchorOf, hasFocus, panelOfElement } from '../panel/ancestry'
import type { Panel } from '../panel/model'

/** The innermost panel that last had focus. */
let lastHolder: WeakRef<Panel> | undefined

const lastInContent = /* @__PURE__ */ new WeakMap<Panel, WeakRef<Element>>()

/** For the root and the content, while the event is on its way in. React brings it from portals too. */
export function noteFocus({ currentTarget, target }: { currentTarget: Element; target: Element }) {
  const panel = panelOfElement.get(currentTarget)
  if (!panel || otherDialog(target, currentTarget)) return
  lastHolder = new WeakRef(panel)
  if (currentTarget === panel.content || isWithin(panel.content, target)) lastInContent.set(panel, new WeakRef(target))
}

export const hasHadFocus = (panel: Panel) => lastInContent.has(panel)

export const lastFocusedIn = (panel: Panel) => lastInContent.get(panel)?.deref()

/** Whether the focused `element` is in the content, or in a portal that the content has rendered. */
export const isInContent = (panel: Panel, element: FocusTarget) =>
  isWithin(panel.content, element) || (!!element && element === lastFocusedIn(panel))

export function heldFocusLast(panel: Panel) {
  const holder = lastHolder?.deref()
  return !!holder && (holder === panel || hasFocus(panel, anchorOf(holder)))
}
