// Where a panel can send focus, and the move that takes it there.

import { activeElement, type FocusTarget, focusContainer, focusFirst } from '../dom/focusable'
import { type FocusMove, pursueFocus } from '../dom/pursue-focus'
import { chain, isWithin, outerNode } from '../dom/tree'
import type { Job } from '../store/queue'
import { anchorOf, mountOfElement, parentOf } from './ancestry'
import type { Mount } from './mount'

export const triggersOf = (mount: Mount): FocusTarget[] => [mount.lastTrigger, ...mount.triggers]

export const hasFocus = (mount: Mount, active: FocusTarget) =>
  chain(active as Node, outerNode).some(
    // An element that two panels share is on record for only one.
    (node) =>
      mountOfElement.get(node) === mount ||
      [mount.root, mount.content, mount.triggers[0]].includes(node as HTMLElement),
  )

export function homeOf(mount: Mount) {
  const { finalFocus } = mount.options
  return [typeof finalFocus === 'function' ? finalFocus() : finalFocus?.current, ...triggersOf(mount)]
}

export const nearbyOf = (mount: Mount) => [
  ...(mount.group?.neighboursOf(mount) ?? []),
  ...chain(parentOf(mount), parentOf).flatMap(triggersOf),
]

export const focusNearby = (mount: Mount) => focusFirst(nearbyOf(mount)) ?? focusContainer(mount.root)

/** Whether the user has put focus nowhere: it is on the body, or on some other ancestor of `node`. */
export function isAdrift(node: Node | undefined) {
  const active = activeElement(node)
  return !active || active === node?.ownerDocument?.body || (active !== node && isWithin(active, node))
}

export const restoresFocus = ({ transition, options }: Mount) =>
  transition?.restoreFocus ?? options.restoreFocusOnClose ?? true

/** A panel has one move of focus at a time. */
export function setMove(mount: Mount, move?: FocusMove) {
  mount.focusMove?.stop()
  mount.focusMove = move
}

/** Starts a move once the commit is over. `onRest` is called when the panel's phase has ended. */
export function startMove(
  mount: Mount,
  attempt: (isAfterDialog: boolean) => unknown,
  expectsDialog?: boolean,
  onRest?: Job,
) {
  const anchor = anchorOf(mount)
  let pursuit: FocusMove | undefined
  let hasStarted = false
  let hasRested = false
  setMove(mount, {
    retry() {
      const node = anchorOf(mount) ?? anchor
      if (!node || (mount.view?.isDeferring && mount.view.isOpen)) return
      if (hasStarted) pursuit?.retry()
      else pursuit = pursueFocus(node, attempt, expectsDialog)
      hasStarted = true
      if (hasRested || mount.controller) return
      hasRested = true
      onRest?.()
    },
    stop: () => pursuit?.stop(),
  })
}

export function bringIntoSight(mount: Mount, element: FocusTarget) {
  if (element && element === activeElement(element) && !mount.runner?.isScrolling(mount)) {
    element.scrollIntoView?.({ block: 'nearest' })
  }
}
