import { drive } from './drive'
import { elementsAround, positionOf, scrollTo, viewportOf } from './scroller'

/** Scrolls so that `element` stays at `top` on screen while the layout above it changes. */
export function hold(scroller: Element, element: Element, top: number) {
  const measure = () => element.getBoundingClientRect().top
  // A driver that runs after this frame's step still changes the size of something around the element.
  const sizes = new ResizeObserver(() => holding.correct())
  for (const it of elementsAround(element)) sizes.observe(it)
  const holding = drive({
    scrollers: [scroller],
    durationMs: 0,
    step() {
      const before = positionOf(scroller).top
      const drift = element.isConnected ? measure() - top : 0
      scrollTo(scroller, before + drift / viewportOf(scroller).scale)
      // Scrolling does not move what is fixed or stuck, and trying again would only run away.
      if (drift && measure() - top === drift) scrollTo(scroller, before)
    },
    onEnd: () => sizes.disconnect(),
  })
}
