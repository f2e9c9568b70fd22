import { animateElement } from '../animation/animate'
import { setSize } from '../animation/css'
import { inMotion } from '../animation/driver'
import { afterCommit, afterPaint } from '../dom/after-commit'
import { abort, abortedSignal } from '../store/abort'
import type { Cause } from '../store/model'
import { settle, takeDue } from '../store/panel'
import { isMoving, restingPhase } from '../store/phase'
import { leaveCrowd } from './crowd'
import { featuresOf } from './features'
import type { Mount, View } from './model'

/** Has React render deferred content for the opening that `signal` belongs to. */
export type MountContent = (signal: AbortSignal) => void

const DEFERRAL_MS = 1000

/** Starts the transition that the store says is due, and ends the one that `view` has finished. */
export function advanceTransition(mount: Mount, view: View, last: View | undefined, mountContent: MountContent) {
  const cause = takeDue(mount.store)
  if (cause) startTransition(mount, cause, view, last)
  if (!isMoving(view.phase)) {
    endTransition(mount)
    settle(mount.store)
  } else if (cause || (last?.isDeferring && !view.isDeferring)) animateContent(mount, view, last, mountContent)
}

function startTransition(mount: Mount, cause: Cause, view: View, last: View | undefined) {
  const { controller: overtaken } = mount
  const controller = isMoving(view.phase) ? new AbortController() : undefined
  // The overtaken animation lets go in the same flush as this one starts, so nothing paints between.
  if (overtaken) afterCommit(() => stopMotion(overtaken))
  if (controller) inMotion.add(controller)
  mount.controller = controller
  mount.transition = {
    ...cause,
    fromRest: !overtaken || !!last?.isDeferring,
    signal: controller?.signal ?? abortedSignal(),
  }
  for (const feature of featuresOf(mount)) feature.onTransitionStart?.(mount, cause, !!last?.isPending)
}

/** Scrolling keeps its aim in every frame while a panel is in motion, and deferred content may never come. */
function stopCountingAsMotion(mount: Mount) {
  const { controller } = mount
  setTimeout(() => {
    if (controller && mount.view?.isDeferring) inMotion.delete(controller)
  }, DEFERRAL_MS)
}

function animateContent(mount: Mount, view: View, last: View | undefined, mountContent: MountContent) {
  const { store, content, options, transition } = mount
  if (!transition) return
  const { open, fromRest, signal } = transition
  const isOvertaken = () => signal.aborted || store.state.isOpen !== open
  function end() {
    if (!isOvertaken()) settle(store)
  }
  function renderContent() {
    if (!signal.aborted) mountContent(signal)
  }
  const isUnseen = leaveCrowd(mount)
  if (view.isDeferring && open) {
    afterPaint(renderContent)
    return stopCountingAsMotion(mount)
  }
  if (mount.controller) inMotion.add(mount.controller)
  // Changes that cancel out within one render leave nothing to move.
  if (!content || isUnseen || view.isDeferring || last?.phase === restingPhase(open)) return afterCommit(end)

  const driver = typeof options.animate === 'function' && options.animate
  const { collapsedSize = 0, isHorizontal } = view
  const phase = open ? 'opening' : 'closing'
  animateElement(content, { phase, collapsedSize, axis: isHorizontal ? 'x' : 'y', signal }, driver, fromRest, end)
  // A transition that overtakes this one goes on with the same measurements.
  signal.addEventListener('abort', () => {
    if (!mount.controller) setSize(content)
  })
}

function stopMotion(controller: AbortController) {
  inMotion.delete(controller)
  abort(controller)
}

export function endTransition(mount: Mount) {
  const { controller } = mount
  mount.controller = undefined
  if (controller) stopMotion(controller)
}
