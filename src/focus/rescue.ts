// Gets focus back when something other than a transition has taken it.

import { afterCommit } from '../dom/after-commit'
import { activeElement, type FocusTarget, focusContent, focusFirst } from '../dom/focusable'
import type { FocusAttempt } from '../dom/pursue-focus'
import { otherDialog, pursueFocus } from '../dom/pursue-focus'
import { isWithin } from '../dom/tree'
import { anchorOf, hasFocus, triggersOf } from '../panel/ancestry'
import type { Panel, View } from '../panel/model'
import { abort } from '../store/abort'
import { heldFocusLast, lastFocusedIn } from './memory'
import { focusNearby, homeOf, isAdrift, nearbyOf, restoresFocus, retryMove, setMove, startMove } from './move'
import { planFocus } from './transitions'
import { ignoreTyping } from './typing'

/** Follows a commit that starts no transition. */
export function keepFocus(panel: Panel, view: View, last: View, wasHidden: boolean) {
  if (wasHidden && view.isOpen !== last.isOpen) {
    // The change has suspended, and the panel has been out of sight since.
    const node = anchorOf(panel)
    if (isAdrift(node) || hasFocus(panel, activeElement(node))) planFocus(panel, { open: view.isOpen, reason: 'api' })
  } else if (view.isOpen && last.isOpen && view.isPending && !last.isPending) followGuard(panel)
  else noteHiding(panel, activeElement(anchorOf(panel)))
}

/** If the guard shows a dialog and then refuses, the user belongs back where they were. */
function followGuard(panel: Panel) {
  const node = anchorOf(panel)
  const before = lastFocusedIn(panel)
  let hasSeenDialog = false
  const look = () => {
    hasSeenDialog ||= !!otherDialog(activeElement(node), node)
  }
  const goBack: FocusAttempt = () => {
    if (isWithin(panel.content, activeElement(node))) return 'done'
    return focusContent(panel.content, before) ? 'done' : 'pending'
  }
  look()
  const listening = new AbortController()
  node?.ownerDocument.addEventListener('focusin', look, { signal: listening.signal })
  setMove(panel, {
    retry() {
      if (panel.view?.isPending) return
      setMove(panel)
      if (!hasSeenDialog) return
      startMove(panel, goBack, { expectsDialog: true })
      retryMove(panel)
    },
    stop: () => abort(listening),
  })
}

const hiderOf = (element: FocusTarget) => element?.closest('[hidden],[style*="display: none"]')

export function noteHiding(panel: Panel, element: FocusTarget) {
  const hider = hiderOf(element)
  if (element && hider && hider !== panel.content && hasFocus(panel, element)) awaitReturn(panel, element)
}

/** A fallback or a skeleton has hidden what had focus. It gets it back, unless the user has moved on. */
function awaitReturn(panel: Panel, element: Element) {
  const attempt: FocusAttempt = () => {
    const hasMovedOn = activeElement(element) !== element && !isAdrift(element)
    if (hasMovedOn) return 'done'
    if (hiderOf(element)) return 'pending'
    focusFirst([element])
    return 'done'
  }
  setMove(panel, pursueFocus(element, attempt))
}

/** React has removed what had focus from a panel that is still there. */
function refocusPanel(panel: Panel) {
  if (panel.view?.isOpen) {
    if (!focusFirst(triggersOf(panel))) focusContent(panel.content)
  } else if (restoresFocus(panel) && !focusFirst(homeOf(panel))) focusNearby(panel)
}

/** Called just before React removes or hides one of the panel's parts, which may take focus with it. */
export function guardFocus(panel: Panel, isUnmounting: boolean) {
  const anchor = anchorOf(panel)
  const active = activeElement(anchor)
  // A dialog that asks "Delete this row?" will have nothing to hand focus back to.
  const hasLentFocus = isUnmounting && otherDialog(active, anchor) && (panel.view?.isPending || heldFocusLast(panel))
  if (!active || !(hasLentFocus || hasFocus(panel, active))) return
  // An unmounting panel has to look round now, while it still has a place in the document.
  const escapes = isUnmounting ? [...homeOf(panel), ...nearbyOf(panel)] : []
  if (hasLentFocus) {
    const near = anchor?.parentElement ?? active.ownerDocument.body
    pursueFocus(near, () => {
      if (isAdrift(near)) focusFirst(escapes)
      return 'done'
    })
    return
  }
  const rescue = () => {
    if (active.isConnected) {
      if (panel.presence === 'hidden') awaitReturn(panel, active)
      return
    }
    if (activeElement(active) !== active.ownerDocument.body) return
    if (isUnmounting) ignoreTyping(active, focusFirst(escapes))
    else refocusPanel(panel)
  }
  // One turn later than the panels that return focus in the ordinary way.
  afterCommit(() => afterCommit(rescue))
}
