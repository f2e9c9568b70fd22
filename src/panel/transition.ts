import { animateElement } from '../animation/animate'
import { setSize } from '../animation/css'
import { inMotion, type RevealDriverContext } from '../animation/driver'
import { afterCommit, afterPaint } from '../dom/after-commit'
import { abort, abortedSignal } from '../store/abort'
import type { Cause } from '../store/model'
import { settle, takeDue } from '../store/panel'
import { isMoving, restingPhase } from '../store/phase'
import { planFocus } from './focus'
import type { Mount } from './mount'
import type { View } from './view'

/** One opening or closing. Animation, focus and plugins each start from it, and keep their own state. */
export interface Transition extends Readonly<Cause> {
  /** False if it turns round one that was under way. */
  readonly fromRest: boolean
  /** Aborts when it is overtaken, its end is committed, or the panel is hidden. */
  readonly signal: AbortSignal
}

/** Has React render deferred content for the opening that `signal` belongs to. */
export type MountContent = (signal: AbortSignal) => void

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
  planFocus(mount, cause, last?.isPending)
}

function animateContent(mount: Mount, view: View, last: View | undefined, mountContent: MountContent) {
  const { store, content, options } = mount
  const { open, fromRest, signal } = mount.transition as Transition
  const end = () => signal.aborted || store.state.isOpen !== open || settle(store)
  if (view.isDeferring && open) return afterPaint(() => signal.aborted || mountContent(signal))
  // Changes that cancel out within one render leave nothing to move.
  if (!content || view.isDeferring || last?.phase === restingPhase(open)) return afterCommit(end)

  const driver = typeof options.animate === 'function' && options.animate
  const { phase, collapsedSize = 0, isHorizontal } = view as View & Pick<RevealDriverContext, 'phase'>
  animateElement(content, { phase, collapsedSize, axis: isHorizontal ? 'x' : 'y', signal }, driver, fromRest, end)
  // A transition that overtakes this one goes on with the same measurements.
  signal.addEventListener('abort', () => mount.controller || setSize(content))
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
