import { pixels } from '../dom/style'
import { chain } from '../dom/tree'
import type { RevealAxis } from './driver'

/** Lengths in pixels, by the name of their CSS property. */
type Lengths = Record<string, number>

/** An element at both ends of its way. */
export interface Box {
  /** The property that grows: `height` or `width`. */
  main: string
  open: Lengths
  closed: Lengths
  /** What holds for the whole animation. */
  fixed: Keyframe
}

const styleOf = (element: Element | null) =>
  (element ? getComputedStyle(element) : {}) as unknown as Record<string, string | undefined>

const offsetTop = (element: Element | null | undefined) => (element as HTMLElement | null)?.offsetTop ?? 0

/**
 * Measures `element` for an animation that meets its resting layout at both ends. `clip` puts on
 * the clipping that the animation will use. Each `yield` divides reading from writing.
 */
export function* measureBox(
  element: HTMLElement,
  axis: RevealAxis,
  collapsedSize: number,
  clip: () => void,
): Generator<undefined, Box> {
  const isVertical = axis === 'y'
  const [main, start, end] = isVertical ? (['height', 'Top', 'Bottom'] as const) : (['width', 'Left', 'Right'] as const)
  const follower = chain<Element>(element, (it) => it.parentElement).find((it) => it.nextElementSibling)
  const landmarks = () => [offsetTop(element.firstElementChild), offsetTop(follower?.nextElementSibling)] as const
  const restingHeight = element.offsetHeight
  const [restingChild, restingFollower] = landmarks()
  yield
  clip()
  yield

  const style = styleOf(element)
  const open: Lengths = { [main]: pixels(style[main]) }
  const closed: Lengths = { [main]: Math.min(collapsedSize, pixels(style[main])) }
  for (const side of [start, end]) {
    for (const name of [`padding${side}`, `border${side}Width`, `margin${side}`]) {
      open[name] = pixels(style[name])
      closed[name] = collapsedSize && pixels(style[name])
    }
  }
  if (isVertical && element.offsetHeight !== restingHeight) {
    // Clipping keeps in the children's margins, which at rest merge with those of the neighbours.
    const [child, next] = landmarks()
    open.marginTop = pixels(style.marginTop) - (child - restingChild)
    if (follower) open.marginBottom = pixels(style.marginBottom) - (next - restingFollower) + (child - restingChild)
  }

  const parent = styleOf(element.parentElement)
  const isFlexed = !!parent.display?.includes('flex') && parent.flexDirection?.includes('column') === isVertical
  if (!collapsedSize && element.parentElement?.childElementCount !== 1) {
    // An empty box still has a gap beside it, or keeps its neighbours' margins apart.
    closed[`margin${end}`] = -(isFlexed
      ? pixels(parent[isVertical ? 'rowGap' : 'columnGap'])
      : parent.display === 'block' && isVertical
        ? Math.min(
            pixels(styleOf(element.previousElementSibling).marginBottom),
            pixels(styleOf(element.nextElementSibling).marginTop),
          )
        : 0)
  }
  // Text wraps anew as the width changes, which must not change the height too.
  const fixed = isVertical ? { minHeight: 0 } : { minWidth: 0, height: style.height }
  yield
  return { main, open, closed, fixed: isFlexed ? { ...fixed, flex: 'none' } : fixed }
}
