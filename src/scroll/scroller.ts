import type { RevealAxis } from '../animation/driver'
import { borrowStyle, pixels } from '../dom/style'
import { chain, outerNode } from '../dom/tree'
import type { Position } from './geometry'

export const pageOf = ({ ownerDocument }: Element) => ownerDocument.scrollingElement ?? ownerDocument.documentElement

/** Where a scroller's `scroll` events arrive. */
export const eventSourceOf = (scroller: Element): EventTarget =>
  scroller === pageOf(scroller) ? scroller.ownerDocument : scroller

/** Measured from where scrolling starts, which in a reversed column is the bottom, and right to left the right. */
export const positionOf = (scroller: Element, axis: RevealAxis = 'y'): Position =>
  axis === 'y'
    ? { top: Math.abs(scroller.scrollTop), max: scroller.scrollHeight - scroller.clientHeight }
    : { top: Math.abs(scroller.scrollLeft), max: scroller.scrollWidth - scroller.clientWidth }

export function isReversed(scroller: Element) {
  const { display, flexDirection } = getComputedStyle(scroller)
  return display.includes('flex') && flexDirection === 'column-reverse'
}

/** The least and the greatest `scrollTop`. */
export function rangeOf(scroller: Element) {
  const { max } = positionOf(scroller)
  return isReversed(scroller) ? ([-max, 0] as const) : ([0, max] as const)
}

/** The visible box on screen. `scale` is screen pixels to one of its own, as in a scaled dialog. */
export function viewportOf(scroller: Element) {
  if (scroller === pageOf(scroller)) {
    // A phone's keyboard covers a part of the page.
    const visual = scroller.ownerDocument.defaultView?.visualViewport
    return { top: visual?.offsetTop ?? 0, height: visual?.height ?? scroller.clientHeight, scale: 1 }
  }
  const { top, height } = scroller.getBoundingClientRect()
  const { offsetHeight } = scroller as HTMLElement
  // `offsetHeight` is rounded, and over a long way that would pass for a scale.
  const scale = Math.abs(height - offsetHeight) < 1 ? 1 : height / offsetHeight
  return { top: top + scroller.clientTop * scale, height: scroller.clientHeight * scale, scale }
}

/** Where the library last left each scroller, which tells its own scrolling from anyone else's. */
export const lastPositions = /* @__PURE__ */ new WeakMap<Element, Position>()

export const offsetOf = (scroller: Element, axis: RevealAxis) =>
  axis === 'y' ? scroller.scrollTop : scroller.scrollLeft

export function scrollTo(scroller: Element, offset: number, axis: RevealAxis = 'y') {
  // Some engines truncate, and `instant` overrides `scroll-behavior: smooth`.
  const rounded = Math.round(offset * devicePixelRatio) / devicePixelRatio
  if (Math.abs(offset - offsetOf(scroller, axis)) > 0.5) {
    scroller.scrollTo?.({ [axis === 'y' ? 'top' : 'left']: rounded, behavior: 'instant' })
  }
  lastPositions.set(scroller, positionOf(scroller, axis))
}

/** More room than any layout has to spare. */
export const PLENTY = 1e5

/** Whether the element scrolls, or would with more in it. One that just grows does not. */
export function canScroll(element: Element, inner: Element) {
  const { body, documentElement } = element.ownerDocument
  const overflowOf = (it: Element) => getComputedStyle(it).overflowY
  if (element === documentElement || /visible|clip|^$/.test(overflowOf(element))) return false
  // The body lends its overflow to the page, unless the root element has its own.
  if (element === body && overflowOf(documentElement) === 'visible') return false
  if (positionOf(element).max > 0) return true
  const undo = borrowStyle(inner, 'margin-bottom', `${PLENTY}px`)
  const overflows = positionOf(element).max > 0
  undo()
  return overflows
}

export const elementsAround = (element: Element) =>
  chain(outerNode(element), outerNode).filter((node): node is Element => node.nodeType === 1)

export const nearestScroller = (target: Element, axis: RevealAxis = 'y') =>
  elementsAround(target).find((it) => {
    const { overflowX, overflowY } = getComputedStyle(it)
    if (axis === 'y') return /auto|scroll/.test(overflowY) && canScroll(it, target)
    return /auto|scroll/.test(overflowX) && positionOf(it, axis).max > 0
  }) ?? pageOf(target)

/** The gaps that CSS asks for between a target and its scroller's edges. */
export function scrollGaps(scroller: Element, target: Element) {
  const outer = getComputedStyle(scroller === pageOf(scroller) ? scroller.ownerDocument.documentElement : scroller)
  const inner = getComputedStyle(target)
  const padding = (length = '') => pixels(length) * (length.endsWith('%') ? scroller.clientHeight / 100 : 1)
  return {
    top: padding(outer.scrollPaddingTop) + pixels(inner.scrollMarginTop),
    bottom: padding(outer.scrollPaddingBottom) + pixels(inner.scrollMarginBottom),
  }
}
