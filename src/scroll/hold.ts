import { type Drive, drive } from './drive'
import { elementsAround, nearestScroller, scrollTo, viewportOf } from './scroller'

/** Scrolls so that `element` stays at `top` on screen while the layout above it changes, unless `givesWay()`. */
export function hold(element: Element, top: number, givesWay: () => boolean | undefined) {
  const drift = () => (element.isConnected ? element.getBoundingClientRect().top - top : 0)
  const isWanted = () => element.isConnected && !givesWay()
  let holding: Drive | undefined

  function correct(scroller: Element) {
    const [before, distance] = [scroller.scrollTop, drift()]
    scrollTo(scroller, before + distance / viewportOf(scroller).scale)
    // Scrolling does not move what is fixed or stuck, and trying again would only run away.
    if (distance && drift() === distance) scrollTo(scroller, before)
  }

  // It starts with the next frame, so the click itself forces no layout.
  requestAnimationFrame(() => {
    if (!isWanted()) return sizes.disconnect()
    const scroller = nearestScroller(element)
    holding = drive({
      scrollers: [scroller],
      durationMs: 0,
      step: () => correct(scroller),
      onEnd: () => sizes.disconnect(),
    })
  })
  // For a click made during a frame, and a driver that moves something after a frame's step.
  const sizes = new ResizeObserver(() =>
    holding ? holding.correct() : isWanted() && correct(nearestScroller(element)),
  )
  for (const it of elementsAround(element)) sizes.observe(it)
}
