import { inMotion, prefersReducedMotion } from '../animation/driver'
import { borrowStyle, pixels } from '../dom/style'
import { ease } from './geometry'
import { isReversed, PLENTY, pageOf, positionOf } from './scroller'

/** Makes room of a given height, and returns the function that takes it away. */
export type Padding = (size: number) => () => void

export const padElement =
  (element: Element): Padding =>
  (size) =>
    borrowStyle(element, 'min-height', `${size}px`)

export function padBelow(element: Element): Padding {
  let own: number | undefined
  return (size) => {
    own ??= pixels(getComputedStyle(element).marginBottom)
    return borrowStyle(element, 'margin-bottom', `${own + size}px`)
  }
}

export const padEnd =
  (scroller: Element): Padding =>
  (size) => {
    const { ownerDocument } = scroller
    const filler = ownerDocument.createElement('div')
    filler.setAttribute('aria-hidden', 'true')
    filler.style.cssText = `height:${size}px;min-width:1px;flex:none;grid-column:1/-1;overflow-anchor:none`
    ;(scroller === pageOf(scroller) ? ownerDocument.body : scroller)[isReversed(scroller) ? 'prepend' : 'append'](
      filler,
    )
    return () => filler.remove()
  }

/** Extra scroll range at the end of `scroller`, made by the first of `paddings` that has any effect. */
export function createSpacer(scroller: Element, paddings: Padding[]) {
  let size = 0
  let frame = 0
  let undo: (() => void) | undefined

  const set = (next: number) => {
    undo?.()
    size = next > 0 && paddings[0] ? next : 0
    undo = size ? paddings[0]?.(size) : undefined
  }
  const stopFading = () => {
    cancelAnimationFrame(frame)
    inMotion.delete(spacer)
  }

  const spacer = {
    scroller,
    size: () => size,
    /** Gives the scroller just enough range to reach `top`. */
    fit(top: number) {
      stopFading()
      // A reversed column rests on its end, so room there lifts the rest with no scrolling at all.
      if (isReversed(scroller)) return set(Math.ceil(size + top))
      const { max } = positionOf(scroller)
      if (!size && max >= top - 0.5) return
      // Adding too much and taking off the excess is exact, whatever margins merge or room is spare.
      for (set(PLENTY); size && positionOf(scroller).max - max < PLENTY / 2; set(PLENTY)) paddings.shift()
      set(Math.ceil(PLENTY - (positionOf(scroller).max - top)))
    },
    clear() {
      stopFading()
      set(0)
    },
    /** Shrinks to nothing. The scroll position follows it up, where all at once would be a jump. */
    fade(durationMs: number) {
      stopFading()
      const from = size
      let startTime: number | undefined
      const shrink = (now: number) => {
        startTime ??= now
        if (now - startTime >= durationMs || prefersReducedMotion()) return spacer.clear()
        set(from * (1 - ease((now - startTime) / durationMs)))
        frame = requestAnimationFrame(shrink)
      }
      if (!size || !durationMs || scroller.ownerDocument.hidden || prefersReducedMotion()) return spacer.clear()
      inMotion.add(spacer)
      frame = requestAnimationFrame(shrink)
    },
  }
  return spacer
}

export type Spacer = ReturnType<typeof createSpacer>
