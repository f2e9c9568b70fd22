import { isWithin } from '../dom/tree'
import type { ElementRef } from '../panel/model'
import { amount } from '../store/amount'
import { warn } from '../store/warn'
import type { Level } from './align'
import type { RevealScrollMode } from './geometry'
import { canScroll, nearestScroller, pageOf } from './scroller'

/** A scrolling element, or a way to get at one. */
export type RevealScrollContainer = Element | null | ElementRef | (() => Element | null | undefined)

/** An outer scroller to place the target in too. */
export interface RevealScrollCascadeStep {
  /** The scroller. A step with none is skipped. */
  container: RevealScrollContainer
  /** The gap above the target, in pixels. @default 0 */
  offset?: number
  /** How to place the target. @default 'ensure-visible' */
  mode?: RevealScrollMode
  /** With `'ensure-visible'`, the least gap to either edge, in pixels. @default 16 */
  padding?: number
}

/** The options of `useRevealScroll`. */
export interface UseRevealScrollOptions {
  /** Brings the target into place as the panel opens. @default true, but false on `RevealPanel` */
  scrollOnOpen?: boolean
  /** How to place the target. @default 'align-top' */
  scrollMode?: RevealScrollMode
  /** Goes back on closing, unless the user has scrolled since. @default false */
  restoreScrollOnClose?: boolean
  /** The primary scroller. @default the nearest scrolling ancestor, else the page */
  scrollContainer?: RevealScrollContainer
  /** Outer scrollers to place the target in too. @default [] */
  scrollCascade?: readonly RevealScrollCascadeStep[]
  /** The gap above the target, on top of CSS `scroll-margin` and `scroll-padding`. @default 0 */
  scrollOffset?: number
  /** How long the movement takes. @default 450 */
  scrollDurationMs?: number
  /** How far it goes past before it settles. @default 12 */
  scrollOvershootPx?: number
  /** Where room is added so that a last item can reach the top. @default 'self' */
  scrollSpacerTarget?: 'self' | 'container' | 'none'
}

function resolve(container: RevealScrollContainer | undefined, target: Element) {
  const element =
    typeof container === 'function'
      ? container()
      : 'current' in Object(container)
        ? (container as ElementRef).current
        : (container as Element)
  if (!element) return
  if (isWithin(element, target) && canScroll(element, target)) return element
  const { body, documentElement } = target.ownerDocument
  if (element === body || element === documentElement) return pageOf(target)
  if (process.env.NODE_ENV !== 'production') {
    warn(
      target,
      !element.nodeType
        ? `A scroll container is ${JSON.stringify(element)}, so it is passed over. Pass an element, a ref, or a function such as () => document.querySelector('#main').`
        : isWithin(element, target)
          ? 'A scroll container cannot scroll, so it is passed over. Give it a bounded height and `overflow: auto`.'
          : 'A scroll container is detached or does not contain the panel, so it is passed over. Pass an ancestor that is in the document.',
    )
  }
}

export const primaryScroller = (options: UseRevealScrollOptions, target: Element) =>
  resolve(options.scrollContainer, target) ?? nearestScroller(target)

/** The scrollers to move: the primary one, then the cascade from the inside out. */
export function levelsOf(options: UseRevealScrollOptions, target: Element) {
  const { scrollMode = 'align-top', scrollOffset, scrollCascade } = options
  const above = amount('scrollOffset', scrollOffset, 0)
  const primary: Level = { scroller: primaryScroller(options, target), mode: scrollMode, above, below: 0 }
  const outer: Level[] = []
  for (const { container, offset, mode = 'ensure-visible', padding } of scrollCascade || []) {
    const scroller = resolve(container, target)
    if (!scroller || [primary, ...outer].some((level) => level.scroller === scroller)) continue
    const below = mode === 'align-top' ? 0 : amount('padding', padding, 16)
    outer.push({ scroller, mode, above: amount('offset', offset, 0) + below, below })
  }
  return [primary, ...outer.sort((a, b) => (isWithin(a.scroller, b.scroller) ? 1 : -1))] as const
}
