import { spring as solveSpring } from 'motion'
import { resize } from '../dom/resize'
import type { RevealAxis, RevealDriver } from '../dom/transition'
import { type SpringPhysics, springCourse } from './spring-course'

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
      { plot: (move) => springCourse(solveSpring, options, move) },
    )
}
