import { borrowStyle, pixels } from '../dom/style'
import { chain, outerNode } from '../dom/tree'
import type { Position } from './geometry'

export const pageOf = ({ ownerDocument }: Element) => ownerDocument.scrollingElement ?? ownerDocument.documentElement

/** Where a scroller's `scroll` events arrive. */
export const eventSourceOf = (scroller: Element): EventTarget =>
  scroller === pageOf(scroller) ? scroller.ownerDocument : scroller

export const positionOf = (scroller: Element): Position => ({
  top: scroller.scrollTop,
  max: scroller.scrollHeight - scroller.clientHeight,
})

/** The visible box on screen. `scale` is screen pixels to one of its own, as in a scaled dialog. */
export function viewportOf(scroller: Element) {
  if (scroller === pageOf(scroller)) return { top: 0, height: scroller.clientHeight, scale: 1 }
  const { top, height } = scroller.getBoundingClientRect()
  const { offsetHeight } = scroller as HTMLElement
  // `offsetHeight` is rounded, and over a long way that would pass for a scale.
  const scale = Math.abs(height - offsetHeight) < 1 ? 1 : height / offsetHeight
  return { top: top + scroller.clientTop * scale, height: scroller.clientHeight * scale, scale }
}

/** Where the library last left each scroller, which tells its own scrolling from anyone else's. */
export const lastPositions = /* @__PURE__ */ new WeakMap<Element, Position>()

export function scrollTo(scroller: Element, top: number) {
  // Some engines truncate, and `instant` overrides `scroll-behavior: smooth`.
  const rounded = Math.round(top * devicePixelRatio) / devicePixelRatio
  if (Math.abs(top - scroller.scrollTop) > 0.5) scroller.scrollTo?.({ top: rounded, behavior: 'instant' })
  lastPositions.set(scroller, positionOf(scroller))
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

export const nearestScroller = (target: Element) =>
  elementsAround(target).find((it) => /auto|scroll/.test(getComputedStyle(it).overflowY) && canScroll(it, target)) ??
  pageOf(target)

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
