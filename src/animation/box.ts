import type { Stages } from '../dom/stages'
import { pixels } from '../dom/style'
import { chain, childrenOf } from '../dom/tree'
import type { RevealAxis } from './driver'
import { type FarSibling, findFarSibling } from './far-sibling'
import { isSelfContained } from './margins'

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
  gap: GridGap
  childSizes: string
  /** How far all that follows it moves. */
  travel: number
  farSibling?: FarSibling
}

/** A grid's track cannot shrink below nothing, so the track beside it has to give up the gap. */
interface GridGap {
  size: number
  neighbours: Element[]
  margin: string
}

const styleOf = (element: Element | null) =>
  (element ? getComputedStyle(element) : {}) as unknown as Record<string, string | undefined>

const offsetTop = (element: Element | null | undefined) => (element as HTMLElement | null)?.offsetTop ?? 0

/** Equal for as long as the element's children keep their sizes. */
export const childSizes = (element: Element) =>
  (childrenOf(element) as HTMLElement[]).map((it) => [it.offsetHeight ?? it.clientHeight, it.offsetWidth]).join()

/**
 * Styles that keep overflow, margins and floats in. `overflow: hidden` would do it all, but makes a
 * scroller, which focus scrolls and sticky children stick to.
 */
export function clipStyles(element: Element): Record<string, string> {
  const { display, overflowY } = getComputedStyle(element)
  // One that scrolls already would lose its position.
  const overflow = /visible|clip/.test(overflowY) && globalThis.CSS?.supports('overflow:clip') ? 'clip' : 'hidden'
  return { 'overflow-x': overflow, 'overflow-y': overflow, ...(display === 'block' && { display: 'flow-root' }) }
}

/** Twice the columns of a usual page grid. To look at every sibling would be quadratic. */
const NEAR = 24

const siblingsNear = (element: Element) =>
  (['previousElementSibling', 'nextElementSibling'] as const).flatMap((side) => {
    let count = 0
    return chain(element[side], (it) => (++count < NEAR ? it[side] : null))
  })

function gridGap(element: Element, isVertical: boolean, parent: ReturnType<typeof styleOf>): GridGap {
  const size = parent.display?.includes('grid') ? pixels(parent[isVertical ? 'rowGap' : 'columnGap']) : 0
  const [start, end] = isVertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const)
  const own = element.getBoundingClientRect()
  const others = (size ? siblingsNear(element) : [])
    .filter((it) => !/absolute|fixed/.test(styleOf(it).position as string) && it.getClientRects().length)
    .map((it) => ({
      it,
      before: own[start] - it.getBoundingClientRect()[end],
      after: it.getBoundingClientRect()[start] - own[end],
    }))
  const side = others.some(({ before }) => before >= 0) ? 'before' : 'after'
  const nearest = Math.min(...others.map((it) => it[side]).filter((distance) => distance >= 0))
  // A track that is shared with others stays, and so does its gap.
  const isAlone = others.every(({ before, after }) => before >= 0 || after >= 0)
  const neighbours = others.filter((it) => isAlone && it[side] >= 0 && it[side] < nearest + size).map(({ it }) => it)
  const margins = isVertical ? ['marginBottom', 'marginTop'] : ['marginRight', 'marginLeft']
  return { size, neighbours, margin: margins[side === 'before' ? 0 : 1] as string }
}

/**
 * Measures `element` for an animation that meets its resting layout at both ends. `clip` puts on
 * the clipping that the animation will use.
 */
export function* measureBox(
  element: HTMLElement,
  axis: RevealAxis,
  collapsedSize: number,
  clip: () => void,
): Stages<Box> {
  const isVertical = axis === 'y'
  const [main, start, end] = isVertical ? (['height', 'Top', 'Bottom'] as const) : (['width', 'Left', 'Right'] as const)
  const follower = chain<Element>(element, (it) => it.parentElement).find((it) => it.nextElementSibling)
  const landmarks = () => [offsetTop(element.firstElementChild), offsetTop(follower?.nextElementSibling)] as const
  const restingHeight = element.offsetHeight
  const [restingChild, restingFollower] = landmarks()
  // Measuring it again, clipped, costs a layout of the page.
  const needsSecondLook = !isVertical || !isSelfContained(element)
  if (needsSecondLook) {
    yield 'write'
    clip()
    yield 'read'
  }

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
  if (!collapsedSize && (element.previousElementSibling || element.nextElementSibling)) {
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
  const gap = gridGap(element, isVertical, collapsedSize ? {} : parent)
  const sizes = childSizes(element)
  const outerNames = Object.keys(open).filter((it) => style.boxSizing !== 'border-box' || !/padding|border/.test(it))
  const gapGiven = gap.neighbours.length ? gap.size : 0
  const travel = outerNames.reduce((sum, name) => sum + (open[name] ?? 0) - (closed[name] ?? 0), gapGiven)
  const farSibling = isVertical ? findFarSibling(element, travel) : undefined
  yield 'write'
  if (!needsSecondLook) clip()
  return {
    main,
    open,
    closed,
    gap,
    travel,
    farSibling,
    childSizes: sizes,
    fixed: isFlexed ? { ...fixed, flex: 'none' } : fixed,
  }
}
