// Where a panel can send focus, and the move that takes it there.

import { activeElement, type FocusTarget, focusContainer, focusFirst } from '../dom/focusable'
import type { FocusAttempt, Pursuit } from '../dom/pursue-focus'
import { type FocusMove, pursueFocus } from '../dom/pursue-focus'
import { chain, isWithin } from '../dom/tree'
import { anchorOf, parentOf, triggersOf } from '../panel/ancestry'
import type { Panel } from '../panel/model'
import type { Job } from '../store/queue'

export function homeOf(panel: Panel) {
  const { finalFocus } = panel.options
  return [typeof finalFocus === 'function' ? finalFocus() : finalFocus?.current, ...triggersOf(panel)]
}

export const nearbyOf = (panel: Panel) => [
  ...(panel.group?.neighboursOf(panel) ?? []),
  ...chain(parentOf(panel), parentOf).flatMap(triggersOf),
]

export function focusNearby(panel: Panel) {
  const neighbour = focusFirst(nearbyOf(panel))
  return neighbour ?? focusContainer(panel.root)
}

/** Whether the user has put focus nowhere: it is on the body, or on some other ancestor of `node`. */
export function isAdrift(node: Node | undefined) {
  const active = activeElement(node)
  return !active || active === node?.ownerDocument?.body || (active !== node && isWithin(active, node))
}

export const restoresFocus = ({ transition, options }: Panel) =>
  transition?.restoreFocus ?? options.restoreFocusOnClose ?? true

const moves = /* @__PURE__ */ new WeakMap<Panel, FocusMove>()

/** A panel has one move of focus at a time. */
export function setMove(panel: Panel, move?: FocusMove) {
  moves.get(panel)?.stop()
  if (move) moves.set(panel, move)
  else moves.delete(panel)
}

export const retryMove = (panel: Panel) => moves.get(panel)?.retry()

/** Such a widget may answer its blur with `flushSync`, which React refuses while it runs effects. */
const COMMITS_ON_BLUR = 'input[role],input[aria-roledescription],input[inputmode]:not([name]),[role=spinbutton]'

export interface Move extends Pursuit {
  /** Called when the panel's phase has ended. */
  onRest?: Job
}

/** Starts a move once the commit is over. */
export function startMove(panel: Panel, attempt: FocusAttempt, move: Move) {
  const anchor = anchorOf(panel)
  let pursuit: FocusMove | undefined
  let stage: 'new' | 'waiting' | 'ready' | 'started' | 'rested' | 'stopped' = 'new'

  function resume() {
    if (stage !== 'waiting') return
    stage = 'ready'
    retry()
  }

  function retry() {
    const node = anchorOf(panel) ?? anchor
    if (!node || stage === 'waiting' || (panel.view?.isDeferring && panel.view.isOpen)) return
    if (stage === 'new' && activeElement(node)?.matches(COMMITS_ON_BLUR)) {
      stage = 'waiting'
      return queueMicrotask(resume)
    }
    if (stage === 'new' || stage === 'ready') {
      stage = 'started'
      pursuit = pursueFocus(node, attempt, move)
    } else pursuit?.retry()
    if (stage !== 'started' || panel.isAnimating()) return
    stage = 'rested'
    move.onRest?.()
  }

  function stop() {
    stage = 'stopped'
    pursuit?.stop()
  }
  setMove(panel, { retry, stop })
}

export function bringIntoSight(panel: Panel, element: FocusTarget) {
  if (element && element === activeElement(element) && !panel.isScrolling()) {
    element.scrollIntoView?.({ block: 'nearest' })
  }
}
