import { clamp } from '../dom/numbers'
import { along, goalOffset, type RevealScrollMode } from './geometry'
import { rangeOf, scrollGaps, scrollTo, viewportOf } from './scroller'
import type { Spacer } from './spacer'

/** One scroller that the target is to be placed in. */
export interface Level {
  scroller: Element
  mode: RevealScrollMode
  /** The least gaps to the scroller's edges, besides those that CSS asks for. */
  above: number
  below: number
}

/** Where `target` is in a level, and where it belongs if it would otherwise be at `natural`. */
export function aim({ scroller, mode, above, below }: Level, target: Element, natural?: number) {
  const { top, height, scale } = viewportOf(scroller)
  const rect = target.getBoundingClientRect()
  const gaps = scrollGaps(scroller, target)
  const room = { top: (above + gaps.top) * scale, bottom: height - (below + gaps.bottom) * scale }
  const offset = rect.top - top
  const goal = goalOffset(mode, natural ?? offset, rect.height, room)
  /** The scroll position that puts the target at a given offset. */
  const scrollFor = (wanted: number) => scroller.scrollTop + (offset - wanted) / scale
  return { offset, goal, scale, scrollFor }
}

/**
 * Makes the step that brings `target` from `startTop` on screen into place, innermost level first.
 * It animates where the target is seen, not a scroll position, so layout changes cannot jolt it.
 */
export function alignment(levels: Level[], target: Element, startTop: number, overshoot: number, spacer: Spacer) {
  const starts = levels.map(({ scroller }) => startTop - viewportOf(scroller).top)
  return (time: number) => {
    if (!target.isConnected) return
    let shift = 0
    for (const [i, level] of levels.entries()) {
      const start = starts[i] as number
      if (!i && level.mode === 'align-top') {
        const { goal, scale, scrollFor } = aim(level, target, start)
        spacer.fit(Math.max(scrollFor(goal), scrollFor(along(start, goal, time, overshoot * scale))))
      }
      const { offset, goal, scale, scrollFor } = aim(level, target, start + shift)
      const [least, most] = rangeOf(level.scroller)
      const top = level.scroller.scrollTop
      const reachable = clamp(goal, offset - (most - top) * scale, offset + (top - least) * scale)
      shift = reachable - start
      scrollTo(level.scroller, scrollFor(along(start, reachable, time, overshoot * scale)))
    }
  }
}
