// Gets focus back when something other than a transition has taken it.

import { afterCommit } from '../dom/after-commit'
import { activeElement, type FocusTarget, focusContent, focusFirst } from '../dom/focusable'
import { otherDialog, pursueFocus } from '../dom/pursue-focus'
import { isWithin } from '../dom/tree'
import { anchorOf, mountOfElement } from './ancestry'
import { planFocus } from './focus'
import {
  focusNearby,
  hasFocus,
  homeOf,
  isAdrift,
  nearbyOf,
  restoresFocus,
  setMove,
  startMove,
  triggersOf,
} from './focus-move'
import type { Mount } from './mount'
import type { View } from './view'

/** The innermost panel that last had focus. */
let lastHolder: WeakRef<Mount> | undefined

/** For the root and the content, while the event is on its way in. */
export function noteFocus({ currentTarget, target }: Pick<Event, 'currentTarget' | 'target'>) {
  const mount = mountOfElement.get(currentTarget as Node)
  if (!mount || otherDialog(target as Element, currentTarget as Node)) return
  lastHolder = new WeakRef(mount)
  if (isWithin(mount.content, target as Node)) mount.lastFocused = new WeakRef(target as Element)
}

/** Follows a commit that starts no transition. */
export function keepFocus(mount: Mount, view: View, last: View, wasHidden: boolean) {
  if (wasHidden && view.isOpen !== last.isOpen) {
    // The change has suspended, and the panel has been out of sight since.
    const node = anchorOf(mount)
    if (isAdrift(node) || hasFocus(mount, activeElement(node))) planFocus(mount, { open: view.isOpen, reason: 'api' })
  } else if (view.isOpen && last.isOpen && view.isPending && !last.isPending) followGuard(mount)
  else noteHiding(mount, activeElement(anchorOf(mount)))
}

/** If the guard shows a dialog and then refuses, the user belongs back where they were. */
function followGuard(mount: Mount) {
  const node = anchorOf(mount)
  const before = mount.lastFocused?.deref()
  let hasSeenDialog: unknown
  const look = () => {
    hasSeenDialog ||= otherDialog(activeElement(node), node)
  }
  look()
  node?.ownerDocument.addEventListener('focusin', look)
  setMove(mount, {
    retry() {
      if (mount.view?.isPending) return
      setMove(mount)
      if (!hasSeenDialog) return
      startMove(mount, () => isWithin(mount.content, activeElement(node)) || focusContent(mount.content, before), true)
      mount.focusMove?.retry()
    },
    stop: () => node?.ownerDocument.removeEventListener('focusin', look),
  })
}

const hiderOf = (element: FocusTarget) => element?.closest('[hidden],[style*="display: none"]')

export function noteHiding(mount: Mount, element: FocusTarget) {
  const hider = hiderOf(element)
  if (element && hider && hider !== mount.content && hasFocus(mount, element)) awaitReturn(mount, element)
}

/** A fallback or a skeleton has hidden what had focus. It gets it back, unless the user has moved on. */
function awaitReturn(mount: Mount, element: Element) {
  const hasMovedOn = () => activeElement(element) !== element && !isAdrift(element)
  setMove(
    mount,
    pursueFocus(element, () => hasMovedOn() || (!hiderOf(element) && (focusFirst([element]) ?? true))),
  )
}

function heldFocusLast(mount: Mount) {
  const holder = lastHolder?.deref()
  return holder && (holder === mount || hasFocus(mount, anchorOf(holder)))
}

/** Called just before React removes or hides one of the panel's parts, which may take focus with it. */
export function guardFocus(mount: Mount) {
  const anchor = anchorOf(mount)
  const active = activeElement(anchor)
  const isGone = mount.nextPresence === 'gone'
  // A dialog that asks "Delete this row?" will have nothing to hand focus back to.
  const hasLentFocus = isGone && otherDialog(active, anchor) && (mount.view?.isPending || heldFocusLast(mount))
  if (!active || !(hasLentFocus || hasFocus(mount, active))) return
  // An unmounting panel has to look round now, while it still has a place in the document.
  const escapes = isGone && [...homeOf(mount), ...nearbyOf(mount)]
  if (hasLentFocus && escapes) {
    const near = anchor?.parentElement ?? active.ownerDocument.body
    return pursueFocus(near, () => (isAdrift(near) && focusFirst(escapes)) || true)
  }
  const rescue = () => {
    if (active.isConnected) return mount.presence === 'hidden' && awaitReturn(mount, active)
    if (activeElement(active) !== active.ownerDocument.body) return
    if (escapes) focusFirst(escapes)
    else if (mount.view?.isOpen) focusFirst(triggersOf(mount)) ?? focusContent(mount.content)
    else if (restoresFocus(mount)) focusFirst(homeOf(mount)) ?? focusNearby(mount)
  }
  // One turn later than the panels that return focus in the ordinary way.
  afterCommit(() => afterCommit(rescue))
}
