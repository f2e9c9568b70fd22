import { animateElement } from '../animation/animate'
import { setSize } from '../animation/css'
import { inMotion } from '../animation/driver'
import { afterCommit, afterPaint } from '../dom/after-commit'
import type { Cause } from '../store/change'
import { causeOf, refresh, settle, takeDue } from '../store/panel-store'
import { isMoving, restingPhase } from '../store/phase'
import { planFocus } from './focus'
import type { Mount } from './mount'
import { allPluginsOf } from './plugin'
import { abortedSignal, type View } from './view'

/** One opening or closing. Animation, focus and plugins each start from it, and keep their own state. */
export interface Transition {
  readonly open: boolean
  readonly cause: Cause
  /** False if it turns round one that was under way. */
  readonly fromRest: boolean
  /** Aborts when it is overtaken, its end is committed, or the panel is hidden. */
  readonly signal: AbortSignal
}

/** Called while rendering `view`: hooks have no later moment at which the DOM is still as it was. */
export function lookBeforeTransition(mount: Mount, view: View) {
  const last = mount.view
  if (!last || (view.isOpen === last.isOpen && view.due === last.due)) return
  const cause = causeOf(mount.store, view.isOpen)
  mount.seen = new Map(allPluginsOf(mount).map((plugin) => [plugin, plugin.look?.(mount, cause)]))
}

/** Starts the transition that the store says is due, and ends the one that `view` has finished. */
export function advanceTransition(mount: Mount, view: View, last: View | undefined) {
  const cause = takeDue(mount.store)
  if (cause) startTransition(mount, cause, view, last)
  if (!view.isDeferring) mount.isContentDue = view.phase !== 'closed'
  if (!isMoving(view.phase)) {
    endTransition(mount)
    settle(mount.store)
  } else if (mount.transition && (cause || (last?.isDeferring && !view.isDeferring))) {
    runTransition(mount, mount.transition, view, last)
  }
}

function startTransition(mount: Mount, cause: Cause, view: View, last: View | undefined) {
  const { seen, stopTransition } = mount
  const controller = isMoving(view.phase) ? new AbortController() : undefined
  const transition: Transition = {
    open: cause.open,
    cause,
    fromRest: !stopTransition || !!last?.isDeferring,
    signal: controller?.signal ?? abortedSignal(),
  }
  // The overtaken animation lets go in the same flush as this one starts, so nothing paints between.
  if (stopTransition) afterCommit(stopTransition)
  mount.transition = transition
  mount.stopTransition = controller && noteMotion(controller)
  mount.seen = undefined
  planFocus(mount, transition)
  afterCommit(() => {
    for (const plugin of allPluginsOf(mount)) plugin.transition?.(mount, transition, seen?.get(plugin))
  })
}

/** Counts the page as in motion until the returned function aborts `controller`. */
function noteMotion(controller: AbortController) {
  inMotion.add(controller)
  return () => {
    inMotion.delete(controller)
    controller.abort()
  }
}

function runTransition(mount: Mount, { open, fromRest, signal }: Transition, view: View, last: View | undefined) {
  const { store, content, options } = mount
  const end = () => signal.aborted || store.state.isOpen !== open || settle(store)
  if (view.isDeferring && open) return afterPaint(() => signal.aborted || mountContent(mount))
  // Changes that cancel out within one render leave nothing to move.
  if (!content || view.isDeferring || last?.phase === restingPhase(open)) return afterCommit(end)

  const driver = typeof options.animate === 'function' ? options.animate : undefined
  const phase = open ? 'opening' : 'closing'
  const axis = view.isHorizontal ? 'x' : 'y'
  animateElement(content, { phase, collapsedSize: view.collapsedSize ?? 0, axis, signal }, driver, fromRest, end)
  // A transition that overtakes this one goes on with the same measurements.
  signal.addEventListener('abort', () => mount.stopTransition || setSize(content))
}

function mountContent(mount: Mount) {
  mount.isContentDue = true
  refresh(mount.store)
}

export function endTransition(mount: Mount) {
  const { stopTransition } = mount
  if (!stopTransition) return
  mount.stopTransition = undefined
  stopTransition()
}
