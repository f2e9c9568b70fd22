import type { RevealAxis } from '../animation/driver'
import { type Drive, drive } from './drive'
import { elementsAround, nearestScroller, offsetOf, positionOf, scrollTo, viewportOf } from './scroller'

/** A virtual list places its rows a frame or two after their size has changed. */
const LINGER_MS = 100
const PLACED_BY_SCRIPT = '[data-index],[style*=translate],[style*=absolute]'

/** Scrolls so that `element` stays at `start` on screen while the layout before it changes, unless `givesWay()`. */
export function hold(element: Element, start: number, axis: RevealAxis, givesWay: () => boolean | undefined) {
  const drift = () => (element.isConnected ? edgeOf(element, axis) - start : 0)
  const isWanted = () => element.isConnected && !givesWay()
  let holding: Drive | undefined

  function correct(scroller: Element) {
    const [before, distance] = [offsetOf(scroller, axis), drift()]
    scrollTo(scroller, before + distance / viewportOf(scroller).scale, axis)
    // Scrolling does not move what is fixed or stuck, and trying again would only run away.
    if (distance && drift() === distance) scrollTo(scroller, before, axis)
  }

  // For a click made during a frame, and for whatever moves after a frame's step.
  const sizes = new ResizeObserver(() => {
    if (holding) holding.correct()
    else if (isWanted()) correct(nearestScroller(element, axis))
  })
  for (const it of elementsAround(element)) sizes.observe(it)

  // It starts with the next frame, so the click itself forces no layout.
  requestAnimationFrame(() => {
    if (!isWanted()) return sizes.disconnect()
    const scroller = nearestScroller(element, axis)
    const isVirtual = !!element.closest(PLACED_BY_SCRIPT)
    const { max } = positionOf(scroller, axis)
    holding = drive({
      scrollers: [scroller],
      axis,
      durationMs: 0,
      lingerMs: isVirtual ? LINGER_MS : 0,
      // It also scrolls by itself, to make up for a row that has shrunk or has left its sight.
      excuses: (before, now) =>
        isVirtual && Math.abs(now.top - before.top) <= scroller.clientHeight + Math.abs(now.max - max),
      step(_time, isFrame) {
        correct(scroller)
        if (!isFrame) return
        // Observing anew makes the observer run in this frame, after everyone else's callbacks.
        sizes.unobserve(scroller)
        sizes.observe(scroller)
      },
      onEnd: () => sizes.disconnect(),
    })
  })
}

export const edgeOf = (element: Element, axis: RevealAxis) =>
  element.getBoundingClientRect()[axis === 'y' ? 'top' : 'left']
