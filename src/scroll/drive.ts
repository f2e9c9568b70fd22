import { inMotion, prefersReducedMotion, type RevealAxis } from '../animation/driver'
import { FIELDS } from '../dom/focusable'
import { borrowStyle } from '../dom/style'
import { abort } from '../store/abort'
import { isUnmoved, type Position } from './geometry'
import { eventSourceOf, lastPositions, positionOf } from './scroller'

export type Ending = 'arrived' | 'interrupted' | 'stopped'

export interface Movement {
  scrollers: Element[]
  axis?: RevealAxis
  durationMs: number
  /** For how long it goes on once all is still. */
  lingerMs?: number
  /** Whether scrolling that is not ours is still not the user's, and so no reason to stop. */
  excuses?(before: Position, now: Position): boolean
  /** Puts the scrollers where they belong at `time`, from 0 to 1, in the layout as it is now. */
  step(time: number, isFrame?: boolean): void
  onEnd?(ending: Ending): void
}

export interface Drive extends Movement {
  /** Steps again within the same frame, unless someone else has scrolled. */
  correct(isFrame?: boolean): void
  stop(ending?: Ending): void
}

const FRAME_MS = 17

/** One scroller has one driver at a time. */
export const drives = /* @__PURE__ */ new WeakMap<Element, Drive>()

function isScrollKey(event: KeyboardEvent) {
  const target = event.composedPath()[0] as Element
  if (event.defaultPrevented || target.closest?.(FIELDS)) return false
  return event.key === ' ' ? !target.closest?.('button,summary') : /^(Arrow|Page|Home|End)/.test(event.key)
}

/** Listens for the user reaching for the scrollers, which comes before any movement shows. */
function watchInput(scrollers: Element[], onInput: () => void, signal: AbortSignal) {
  const on = <Type extends Event>(source: EventTarget, type: string, counts?: (event: Type) => boolean) => {
    const listener = (event: Event) => {
      if (!counts || counts(event as Type)) onInput()
    }
    source.addEventListener(type, listener, { passive: true, signal })
  }
  for (const scroller of scrollers) {
    const source = eventSourceOf(scroller)
    for (const type of ['wheel', 'touchstart', 'touchmove']) on(source, type)
    // A press on the scrollbar has the scroller itself as its target.
    on(source, 'pointerdown', ({ target }) => target === scroller)
    on(scroller.ownerDocument.defaultView ?? source, 'keydown', isScrollKey)
  }
}

/** Snapping would undo each step, and jump when it came back on. So it waits for someone else to scroll. */
function suspendSnapping(scroller: Element, axis: RevealAxis | undefined) {
  if (/^(none)?$/.test(getComputedStyle(scroller).scrollSnapType ?? '')) return
  const source = eventSourceOf(scroller)
  const suspension = new AbortController()
  const { signal } = suspension
  const resume = () => abort(suspension)
  function onScroll() {
    const isOurs =
      drives.has(scroller) || isUnmoved(lastPositions.get(scroller) as Position, positionOf(scroller, axis))
    if (!isOurs) resume()
  }
  signal.addEventListener('abort', borrowStyle(scroller, 'scroll-snap-type', 'none'))
  watchInput([scroller], resume, signal)
  lastPositions.set(scroller, positionOf(scroller, axis))
  source.addEventListener('scroll', onScroll, { passive: true, signal })
}

/** Steps `movement` in each frame until its time is up and no panel is moving, or the user takes over. */
export function drive(movement: Movement): Drive {
  const { scrollers, axis, durationMs } = movement
  for (const scroller of scrollers) drives.get(scroller)?.stop()
  const page = (scrollers[0] as Element).ownerDocument
  let startTime: number | undefined
  let time = 0
  let frame = 0
  let stillFrames = 0
  let stillSince: number | undefined
  const driving = new AbortController()
  const { signal } = driving

  const tick = (now?: number) => {
    if (now !== undefined) startTime ??= now
    // The clock starts at the first frame, so a slow render does not eat into the movement.
    const elapsed = (now ?? 0) - (startTime ?? 0)
    time = !durationMs || page.hidden || prefersReducedMotion() ? 1 : Math.min(1, elapsed / durationMs)
    self.correct(true)
    if (signal.aborted) return
    stillSince = time === 1 && !inMotion.size ? (stillSince ?? now) : undefined
    stillFrames = stillSince === undefined ? 0 : stillFrames + 1
    // Slow frames count as no longer than usual, since what is waited for may itself wait for frames.
    const stillMs = Math.min((now ?? 0) - (stillSince ?? Number.NaN), stillFrames * FRAME_MS)
    // Waiting for one frame catches a sibling whose owner closes it in a second commit.
    if (page.hidden || stillMs >= (movement.lingerMs ?? 0)) self.stop('arrived')
    else frame = requestAnimationFrame(tick)
  }
  function finishUnseen() {
    if (page.hidden) tick()
  }

  // The browser's own anchoring would look like the user scrolling, and double the correction.
  for (const scroller of scrollers) signal.addEventListener('abort', borrowStyle(scroller, 'overflow-anchor', 'none'))
  watchInput(scrollers, () => self.stop('interrupted'), signal)
  const self: Drive = {
    ...movement,
    correct(isFrame) {
      if (signal.aborted) return
      const isOurs = scrollers.every((it) => {
        const positions = [lastPositions.get(it) as Position, positionOf(it, axis)] as const
        return isUnmoved(...positions) || movement.excuses?.(...positions)
      })
      if (isOurs) movement.step(time, isFrame)
      else self.stop('interrupted')
    },
    stop(ending = 'stopped') {
      if (signal.aborted) return
      abort(driving)
      cancelAnimationFrame(frame)
      for (const scroller of scrollers) drives.delete(scroller)
      movement.onEnd?.(ending)
    },
  }
  page.addEventListener('visibilitychange', finishUnseen, { signal })
  for (const scroller of scrollers) {
    drives.set(scroller, self)
    lastPositions.set(scroller, positionOf(scroller, axis))
    suspendSnapping(scroller, axis)
  }
  tick()
  return self
}
