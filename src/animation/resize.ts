import { clamp, mix } from '../dom/numbers'
import type { Stages } from '../dom/stages'
import { inStages } from '../dom/stages'
import { borrowStyle, pixels } from '../dom/style'
import { watchContent } from '../dom/watch-content'
import type { Job } from '../store/queue'
import { type Box, childSizes, clipStyles, measureBox } from './box'
import type { RevealDriverContext } from './driver'
import { holdStill } from './far-sibling'

/** Sizes are in pixels, and velocity is in pixels a second. */
export interface Move {
  from: number
  to: number
  velocity: number
  /** The distance from closed to open. */
  span: number
  /** Whether this takes over from a move in the same direction, because the content has changed. */
  isCorrection?: boolean
}

/** Evenly spaced sizes, from the first frame to the last, and the time to pass through them in. */
export interface SizePath {
  sizes: number[]
  duration: number
  easing?: string
}

/** What tells one size animation from another. */
export interface Resizing {
  plot(move: Move): SizePath
  /** The styles that keep the children's margins and overflow in. @default overflow: clip */
  clip?: Record<string, string>
  /** More styles for a frame. `openness` runs from 0 to 1. */
  decorate?(openness: number): Keyframe
  /** Starts animations of other elements that keep step with this one. */
  accompany?(openness: number[], timing: KeyframeAnimationOptions): Animation[]
}

/** Where an overtaken animation was, for the one that takes over in the same flush. */
const handovers = /* @__PURE__ */ new WeakMap<Element, { size: number; velocity: number }>()

function positionOn({ sizes, duration }: SizePath, animation: Animation) {
  const steps = sizes.length - 1
  const at = (animation.effect?.getComputedTiming().progress ?? 1) * steps
  const index = clamp(Math.floor(at), 0, steps - 1)
  const [from = 0, to = 0] = sizes.slice(index)
  return { size: mix(from, to, at - index), velocity: duration && ((to - from) * steps * 1000) / duration }
}

/** Animates content between closed and its natural size, which it follows as that changes. */
export function resize(element: HTMLElement, context: RevealDriverContext, resizing: Resizing) {
  const { phase, axis, collapsedSize, signal } = context
  if (!element.animate || !(element.offsetHeight || element.offsetWidth)) return
  const { clip = clipStyles(element) } = resizing
  const opacity = pixels(getComputedStyle(element).opacity)
  const handover = handovers.get(element)
  let animations: Animation[] = []
  let path: SizePath | undefined
  let isMeasuring = true
  let unclip: Job[] = []
  let measuredSizes: string | undefined

  const show = (next: Animation[]) => {
    for (const animation of animations) animation.cancel()
    animations = next
  }
  const release = () => {
    for (const undo of unclip.splice(0)) undo()
  }
  const position = () => path && animations[0] && positionOn(path, animations[0])

  function play(
    { main, open, closed, fixed, gap, travel, farSibling }: Box,
    start: typeof handover,
    isCorrection: boolean,
  ) {
    const [smallest = 0, largest = 0] = [closed[main], open[main]]
    const span = largest - smallest
    const [rest, to] = phase === 'opening' ? [smallest, largest] : [largest, smallest]
    path = resizing.plot({ from: start?.size ?? rest, to, velocity: start?.velocity ?? 0, span, isCorrection })
    const fractions = path.sizes.map((size) => (span ? clamp((size - smallest) / span, 0, 1) : 1))
    const frames = path.sizes.map((size, i) => {
      const openness = fractions[i] as number
      const frame = {
        ...fixed,
        opacity: collapsedSize ? opacity : opacity * openness,
        ...resizing.decorate?.(openness),
      } as Keyframe
      for (const name in open) frame[name] = `${mix(closed[name] as number, open[name] as number, openness)}px`
      frame[main] = `${Math.max(size, smallest)}px`
      return frame
    })
    const timing = { duration: path.duration, easing: path.easing, fill: 'both' } as const
    const closeGap = (neighbour: Element) =>
      neighbour.animate(
        fractions.map((openness) => ({ [gap.margin]: `${(openness - 1) * gap.size}px` })),
        { ...timing, composite: 'add' },
      )
    // A spring may overshoot, which only the size itself follows.
    const remaining = path.sizes.map((size, i) => {
      const overshoot = Math.max(size - largest, 0)
      return travel * ((phase === 'opening' ? 1 : 0) - (fractions[i] ?? 1)) - overshoot
    })
    show([
      element.animate(frames, timing),
      ...gap.neighbours.map(closeGap),
      ...(farSibling ? [holdStill(farSibling, remaining, timing)] : []),
      ...(resizing.accompany?.(fractions, timing) ?? []),
    ])
    // A new animation waits a frame to start, so content that grows in every frame would stall it.
    if (isCorrection) for (const it of animations) it.startTime = it.timeline?.currentTime ?? null
  }

  return new Promise<void>((resolve, reject) => {
    function* measureAndPlay(): Stages {
      const [running] = animations
      const start = position() ?? handover
      const target = path?.sizes.at(-1) ?? 0
      yield 'write'
      const targets = animations.map((it) => (it.effect as KeyframeEffect).target)
      const retarget = (isOn: boolean) => {
        for (const [i, it] of animations.entries()) (it.effect as KeyframeEffect).target = (isOn && targets[i]) || null
      }
      retarget(false)
      release()
      yield 'read'
      const box = yield* measureBox(element, axis, collapsedSize, () => {
        unclip = Object.entries(clip).map((style) => borrowStyle(element, ...style))
      })
      measuredSizes = box.childSizes
      isMeasuring = false
      if (running && Math.abs(target - (box.open[box.main] as number)) < 1) {
        return retarget(true)
      }
      try {
        play(box, start, !!running)
      } catch (error) {
        return reject(error)
      }
      const [current] = animations
      const end = () => {
        if (current === animations[0]) resolve()
      }
      current?.finished.then(end, end)
    }

    inStages(measureAndPlay(), signal)
    const measureAgain = () => {
      if (isMeasuring || animations[0]?.playState !== 'running') return
      isMeasuring = true
      inStages(measureAndPlay(), signal)
    }
    // Measuring costs two more layouts of the page, and this look costs none.
    const measureIfResized = () => {
      if (childSizes(element) !== measuredSizes) measureAgain()
    }
    const stopWatching = phase === 'opening' && watchContent(element, measureAgain, [], measureIfResized)
    signal.addEventListener('abort', () => {
      const last = position()
      if (last) handovers.set(element, last)
      queueMicrotask(() => handovers.delete(element))
      if (stopWatching) stopWatching()
      show([])
      release()
      resolve()
    })
  })
}
