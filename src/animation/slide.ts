import { amount } from '../store/amount'
import type { RevealAxis, RevealDriver } from './driver'
import { resize } from './resize'

/** The argument of `slide`. */
export interface SlideOptions {
  /** The time for the whole way. A reversal takes its share of it. @default 250 */
  durationMs?: number
  /** A CSS easing function. @default 'cubic-bezier(0.4, 0, 0.2, 1)' */
  easing?: string
  /** `'y'` animates height and `'x'` width. @default 'x' in a horizontal group, else 'y' */
  axis?: RevealAxis
}

/** A driver that animates size and opacity with the Web Animations API. It needs no stylesheet. */
export function slide({ durationMs, easing = 'cubic-bezier(0.4, 0, 0.2, 1)', axis }: SlideOptions = {}): RevealDriver {
  return (element, context) => {
    const duration = amount('durationMs', durationMs, 250)
    if (!duration) return
    return resize(
      element,
      { ...context, axis: axis ?? context.axis },
      {
        plot: ({ from, to, span, isCorrection }) => ({
          sizes: [from, to],
          // The root keeps a short way from looking like a snap.
          duration: span && duration * Math.sqrt(Math.min(1, Math.abs(to - from) / span)),
          // Already on the move, so a slow start would read as a stumble.
          easing: isCorrection ? 'ease-out' : easing,
        }),
      },
    )
  }
}
