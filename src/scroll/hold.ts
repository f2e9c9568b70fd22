import { type Drive, drive } from './drive'
import { elementsAround, nearestScroller, scrollTo, viewportOf } from './scroller'

/** Scrolls so that `element` stays at `top` on screen while the layout above it changes, unless `givesWay()`. */
export function hold(element: Element, top: number, givesWay: () => boolean | undefined) {
  const drift = () => (element.isConnected ? element.getBoundingClientRect().top - top : 0)
  let holding: Drive | undefined

  function start() {
    cancelAnimationFrame(frame)
    if (!element.isConnected || givesWay()) return sizes.disconnect()
    const scroller = nearestScroller(element)
    holding = drive({
      scrollers: [scroller],
      durationMs: 0,
      step() {
        const [before, distance] = [scroller.scrollTop, drift()]
        scrollTo(scroller, before + distance / viewportOf(scroller).scale)
        // Scrolling does not move what is fixed or stuck, and trying again would only run away.
        if (distance && drift() === distance) scrollTo(scroller, before)
      },
      onEnd: () => sizes.disconnect(),
    })
  }

  // It starts with the next layout, so the click itself forces none. The observer covers a click made
  // during a frame, and a driver that moves something after that frame's step.
  const frame = requestAnimationFrame(start)
  const sizes = new ResizeObserver(() => (holding ? holding.correct() : start()))
  for (const it of elementsAround(element)) sizes.observe(it)
}
