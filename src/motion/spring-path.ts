import type { spring } from 'motion'
import type { Move, SizePath } from '../animation/resize'
import { amount } from '../store/amount'

/** Passed in, not imported, so that a build without `motion` installed can still resolve this file. */
export type SpringSolver = typeof spring

/** How a spring feels. */
export interface SpringPhysics {
  /** Higher is quicker. @default 380 */
  stiffness?: number
  /** Lower is bouncier. @default 36 */
  damping?: number
  /** Higher is more sluggish. @default 1 */
  mass?: number
}

const STEP_MS = 8
/** A spring with next to no damping would ring for ever, and its phase with it. */
const LONGEST_MS = 4000

/** Samples the spring ahead of time, so that the browser plays it on its own animation clock. */
export function springPath(solve: SpringSolver, physics: SpringPhysics, { from, to, velocity }: Move): SizePath {
  const curve = solve({
    keyframes: [from, to],
    velocity,
    stiffness: amount('stiffness', physics.stiffness, 380) || 380,
    damping: amount('damping', physics.damping, 36),
    mass: amount('mass', physics.mass, 1) || 1,
    restDelta: 0.5,
    restSpeed: 10,
  })
  const sizes = [from]
  for (let time = STEP_MS; time < LONGEST_MS; time += STEP_MS) {
    const { value, done } = curve.next(time)
    if (done) break
    sizes.push(value)
  }
  return { sizes: [...sizes, to], duration: sizes.length * STEP_MS }
}
