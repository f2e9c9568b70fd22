import { clamp } from '../dom/numbers'

/** `'align-top'` brings the target to the top; `'ensure-visible'` moves as little as shows it. */
export type RevealScrollMode = 'align-top' | 'ensure-visible'

/** The stretch of a viewport that a target may occupy, measured from the viewport's top. */
export interface Room {
  top: number
  bottom: number
}

/** Where a target's top belongs. One that is taller than the room shows its start. */
export const goalOffset = (mode: RevealScrollMode, offset: number, height: number, room: Room) =>
  mode === 'align-top' ? room.top : clamp(offset, room.top, room.bottom - height)

export const ease = (time: number) => (1 - Math.cos(Math.PI * clamp(time, 0, 1))) / 2

/** The share of the time that goes on reaching the far point of an overshoot. */
const OUTWARD = 0.75

/** The position at `time` (0 to 1) on a path that goes `overshoot` past `to`, and then settles. */
export function along(from: number, to: number, time: number, overshoot = 0) {
  // A short way gets a short overshoot, and no way none.
  const peak = to + clamp(to - from, -overshoot, overshoot)
  if (!overshoot) return from + (to - from) * ease(time)
  return from + (peak - from) * ease(time / OUTWARD) + (to - peak) * ease((time - OUTWARD) / (1 - OUTWARD))
}

/** A scroll position, and the greatest one that the content allowed at the time. */
export interface Position {
  top: number
  max: number
}

/** Positions are rounded to device pixels, and ranges to whole ones. */
export const ROUNDING = 1.5

/** Whether a scroller is where it was, or only as far up as shrinking content has pushed it. */
export function isUnmoved(before: Position, now: Position) {
  // The range may have dipped further between the two looks than either of them saw.
  const lowest = Math.min(before.top, now.max - Math.abs(now.max - before.max))
  return now.top <= before.top + ROUNDING && now.top >= lowest - ROUNDING
}

/** Whether the position changed by as much as the content did, as scroll anchoring makes it. */
export const isAnchored = (before: Position, now: Position) =>
  Math.abs(now.top - before.top - (now.max - before.max)) <= ROUNDING
