import { canAnimate, MOVING } from '../animation/driver'
import type { Move, SizePath } from '../animation/resize'
import type { Stages } from '../dom/stages'
import { inStages } from '../dom/stages'
import { pixels } from '../dom/style'
import { childrenOf, isWithin } from '../dom/tree'

/**
 * Makes each child of `root` glide to its new height when what is in it changes. Real height is
 * animated, never a scale, so text is not stretched. Returns the function that stops it.
 */
export function glideChildren(root: HTMLElement, plot: (move: Move) => SizePath) {
  if (!globalThis.ResizeObserver || !globalThis.MutationObserver || !root.animate) return () => {}
  const paintedHeights = new WeakMap<Element, number>()
  const glides = new Map<HTMLElement, { animation: Animation; to: number }>()

  const stop = (child: HTMLElement) => {
    glides.get(child)?.animation.cancel()
    glides.delete(child)
  }

  function* follow(child: HTMLElement): Stages {
    const glide = glides.get(child)
    const effect = glide?.animation.effect as KeyframeEffect | undefined
    if (child.matches(MOVING) || child.querySelector(MOVING) || !canAnimate(child)) return stop(child)
    if (effect) effect.target = null
    yield 'read'
    const from = paintedHeights.get(child)
    const to = child.offsetHeight
    // `height` leaves out padding and border unless the box is sized by its border.
    const edges = to - pixels(getComputedStyle(child).height)
    yield 'write'
    if (effect) effect.target = child
    if (glide?.to === to) return
    stop(child)
    if (!from || !to || Math.abs(to - from) < 2) return
    const { sizes, duration } = plot({ from, to, velocity: 0, span: Math.abs(to - from) })
    const frames = sizes.map((size) => ({ height: `${Math.max(0, size - edges)}px`, minHeight: 0, overflow: 'clip' }))
    const animation = child.animate(frames, duration)
    animation.onfinish = () => {
      if (glides.get(child)?.animation === animation) glides.delete(child)
    }
    glides.set(child, { animation, to })
  }

  // Only takes notes: a size changed from inside this callback would be reported as an error.
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.isConnected) paintedHeights.set(target, (target as HTMLElement).offsetHeight)
      else sizes.unobserve(target)
    }
  })
  const changes = new MutationObserver((records) => {
    for (const child of childrenOf(root)) {
      if (!paintedHeights.has(child)) sizes.observe(child, { box: 'border-box' })
      else if (records.some(({ target }) => isWithin(child, target))) inStages(follow(child as HTMLElement))
    }
  })
  for (const child of childrenOf(root)) sizes.observe(child, { box: 'border-box' })
  changes.observe(root, { attributes: true, characterData: true, childList: true, subtree: true })
  return () => {
    sizes.disconnect()
    changes.disconnect()
    for (const child of glides.keys()) stop(child)
  }
}
