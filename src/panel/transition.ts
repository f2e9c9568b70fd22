import { prepareContent, runningAnimations, setDataState, setSize } from '../animation/css'
import { canAnimate, inMotion } from '../animation/driver'
import { afterCommit, inStages } from '../dom/after-commit'
import { refresh, settle } from '../store/panel-store'
import { report } from '../store/queue'
import type { Panel } from './panel'
import type { View } from './view'

/** Nothing announces a hidden ancestor, a paused animation or new content, so they are polled. */
const WATCH_MS = 40

/** Runs the `opening` or `closing` that `view` has just committed, until `panel.stopTransition`. */
export function startTransition(panel: Panel, view: View) {
  const { content, stopTransition: stopPrevious } = panel
  const { isOpen, isDeferring } = view
  const { animate } = panel.options
  const driver = typeof animate === 'function' && animate
  const controller = new AbortController()
  const { signal } = controller
  const isFromRest = !stopPrevious || panel.turn?.isDeferring
  let watch: ReturnType<typeof setInterval> | undefined

  const end = () => signal.aborted || panel.state.isOpen !== isOpen || settle(panel)

  const fail = (error: unknown) => {
    // A driver that is told to stop may well answer by rejecting.
    if (!signal.aborted) report(error)
    end()
  }

  async function followCss(element: Element) {
    // A transition that gets a new target is cancelled and replaced, so look again afterwards.
    for (let running = runningAnimations(element); running.length; running = runningAnimations(element)) {
      await Promise.allSettled(running.map((animation) => animation.finished))
    }
    end()
  }

  function mountAfterPaint() {
    const mount = () => {
      if (signal.aborted) return
      panel.isContentDue = true
      refresh(panel)
    }
    // A timer set in a frame fires after that frame's paint. A background tab has no frames.
    requestAnimationFrame(() => setTimeout(mount))
    watch = setInterval(() => document.hidden && mount(), WATCH_MS)
  }

  function* run() {
    if (isDeferring && isOpen) return mountAfterPaint()
    if (!content || isDeferring || (isFromRest && panel.restedOpen === isOpen) || !canAnimate(content)) {
      if (content) setDataState(content, isOpen)
      return end()
    }
    yield
    const followGrowth = isFromRest && (yield* prepareContent(content, isOpen, !driver))
    watch = setInterval(() => {
      if (!canAnimate(content) || !(driver || runningAnimations(content).length)) end()
      else if (isOpen && followGrowth) followGrowth()
    }, WATCH_MS)

    try {
      const phase = isOpen ? 'opening' : 'closing'
      const axis = view.isHorizontal ? 'x' : 'y'
      const done = driver
        ? driver(content, { phase, collapsedSize: view.collapsedSize ?? 0, axis, signal })
        : followCss(content)
      if (done?.then) done.then(end, fail)
      else end()
    } catch (error) {
      fail(error)
    }
  }

  // Any layout before it has been measured would find it collapsed, and the page would lose its place.
  if (content && isFromRest && !driver) setDataState(content, true)
  // The overtaken animation lets go in the same flush as this one starts, so nothing paints between.
  if (stopPrevious) afterCommit(() => stopPrevious(true))
  inMotion.add(controller)
  panel.stopTransition = (isOvertaken) => {
    inMotion.delete(controller)
    clearInterval(watch)
    controller.abort()
    if (content && !isOvertaken) setSize(content)
  }
  inStages(run(), signal)
}
