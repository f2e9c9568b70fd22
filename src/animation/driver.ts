import { isRendered } from '../dom/tree'

/** The direction in which content grows: `'y'` for height, `'x'` for width. */
export type RevealAxis = 'x' | 'y'

/** What a driver is told. */
export interface RevealDriverContext {
  /** Which way to animate. */
  phase: 'opening' | 'closing'
  /** The size of closed content in pixels: 0, or that of `peek()`. */
  collapsedSize: number
  /** `'x'` in a horizontal group, else `'y'`. */
  axis: RevealAxis
  /** Aborts when the phase is overtaken, or its end is committed. Hold the last frame until then. */
  signal: AbortSignal
}

/** Animates the content element. The phase ends when it returns, or when its promise settles. */
// biome-ignore lint/suspicious/noConfusingVoidType: a driver may be any function that returns nothing
export type RevealDriver = (element: HTMLElement, context: RevealDriverContext) => Promise<unknown> | void

/** Whatever is shifting the page's layout at this moment. Scrolling keeps its aim until it is empty. */
export const inMotion = /* @__PURE__ */ new Set<object>()

export const MOVING = '[data-part=content]:is([data-phase=opening],[data-phase=closing])'

export const prefersReducedMotion = () => !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches

export const canAnimate = (element: Element) =>
  !element.ownerDocument.hidden && !prefersReducedMotion() && isRendered(element)
