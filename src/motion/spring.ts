import { spring as solveSpring } from 'motion'
import type { RevealAxis, RevealDriver } from '../animation/driver'
import { resize } from '../animation/resize'
import { type SpringPhysics, springPath } from './spring-path'

/** The argument of `spring`. */
export interface SpringOptions extends SpringPhysics {
  /** `'y'` animates height and `'x'` width. @default 'x' in a horizontal group, else 'y' */
  axis?: RevealAxis
}

/** A driver that animates size and opacity on a spring, and keeps its velocity when reversed. */
export function spring(options: SpringOptions = {}): RevealDriver {
  return (element, context) =>
    resize(
      element,
      { ...context, axis: options.axis ?? context.axis },
      { plot: (move) => springPath(solveSpring, options, move) },
    )
}
