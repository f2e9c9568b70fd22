// As content grows, all that is below it moves in each frame, and the browser pays for that whether it is seen or not.
// So a sibling far below the window takes the opposite margin, and what follows that is in its final place at once.

import { pixels } from '../dom/style'
import { inMotion, MOVING } from './driver'

/** In heights of the window. It is picked this far down, and let go if it comes as near as that. */
const FAR = 2
const NEAR = 1.5

/** Any more, and they are too small to be worth finding. */
const MAX_SIBLINGS = 200

/** With more panels on the move, each would search for a sibling, and together they would bring it near at once. */
const MAX_MOVING = 4

/** The list has its final length at once, which the scrollbar would show if that were much. */
const MIN_LENGTH_RATIO = 20

export interface FarSibling {
  element: Element
  /** What its margin needs besides, for it not to vanish into the one before, to leave a gap or to overlap. */
  lift: { gap: number; overlap: number }
}

const isInFlow = ({ position, float }: CSSStyleDeclaration) => !/absolute|fixed/.test(position) && float === 'none'

const isFromTop = (alignment: string) => !/center|end|space/.test(alignment)

/** Whether nothing in it is placed by its height, as it is when centred, or in columns or a table. */
function hangsFromTop(style: CSSStyleDeclaration, child: CSSStyleDeclaration) {
  const { display, flexDirection, alignContent, alignItems, justifyContent } = style
  const isPlain = style.columnCount === 'auto' && style.columnWidth === 'auto' && style.writingMode === 'horizontal-tb'
  if (!isPlain || !isInFlow(child) || !isFromTop(alignContent) || display.includes('table')) return false
  if (display.includes('flex') && flexDirection !== 'row' && flexDirection !== 'row-reverse') {
    return flexDirection === 'column' && style.flexWrap === 'nowrap' && isFromTop(justifyContent)
  }
  if (display.includes('grid') && style.gridAutoRows !== 'auto') return false
  return !/flex|grid/.test(display) || isFromTop(alignItems + child.alignSelf)
}

/** Whether each child is below the last, so that a margin moves all that follow, and resizes none. */
function isStack({ display, flexDirection, gridTemplateColumns }: CSSStyleDeclaration, child: CSSStyleDeclaration) {
  if (display === 'grid') return !gridTemplateColumns.includes(' ')
  if (display !== 'flex') return /^(block|flow-root|list-item)$/.test(display)
  const mayShrink = child.flexShrink !== '0' && child.overflowY !== 'visible'
  return flexDirection === 'column' && child.flexGrow === '0' && !mayShrink
}

const scrolls = (element: Element, { overflowY }: CSSStyleDeclaration) =>
  /auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight

const topOf = (element: Element) => element.getBoundingClientRect().top

function firstBelow(start: Element, limit: number, display: string, travel: number): FarSibling | undefined {
  let element = start.nextElementSibling
  for (let count = 0; element && count < MAX_SIBLINGS; count++, element = element.nextElementSibling) {
    const previous = element.previousElementSibling
    if (!previous || topOf(previous) <= limit) continue
    const style = getComputedStyle(element)
    if (!isInFlow(style) || /inline|contents|none/.test(style.display)) return
    if (display === 'flex') return { element, lift: { gap: 0, overlap: 0 } }
    // A grid's track cannot be less than nothing, so there the rest waits in its old place as the content closes.
    if (display === 'grid') return { element, lift: { gap: 0, overlap: travel } }
    const [above, own] = [pixels(getComputedStyle(previous).marginBottom), pixels(style.marginTop)]
    return { element, lift: { gap: Math.max(above - own, 0), overlap: own <= above ? -own : 0 } }
  }
}

/** Finds it for `content`, which moves what follows by `travel`. It only reads, and in doubt it finds none. */
export function findFarSibling(content: Element, travel: number) {
  const { body, defaultView, documentElement } = content.ownerDocument
  const limit = (defaultView?.innerHeight ?? 0) * FAR + travel
  if (travel < 1 || inMotion.size > MAX_MOVING || content.parentElement?.closest(MOVING)) return
  let found: FarSibling | undefined
  let [node, style] = [content, getComputedStyle(content)]
  for (let parent = node.parentElement; parent; parent = node.parentElement) {
    const outer = getComputedStyle(parent)
    if (!hangsFromTop(outer, style)) return
    const end = found ? 0 : topOf(parent.lastElementChild ?? node)
    if (end > limit && end - topOf(node) > travel * MIN_LENGTH_RATIO) {
      found = isStack(outer, style) ? firstBelow(node, limit, outer.display, travel) : undefined
      if (!found) return
    }
    if (parent === documentElement || (parent !== body && scrolls(parent, outer))) return found
    node = parent
    style = outer
  }
}

const held = /* @__PURE__ */ new Map<Animation, Element>()

function isNear(element: Element) {
  const above = element.previousElementSibling?.getBoundingClientRect().bottom ?? 0
  return Math.min(above, topOf(element)) <= (element.ownerDocument.defaultView?.innerHeight ?? 0) * NEAR
}

/** Whatever brings a sibling near the window, the user's scrolling or another panel, frees it before that frame is painted. */
function freeNearOnes() {
  // All are read before any is freed, which would cost a layout each.
  const done = [...held].filter(([animation, element]) => animation.playState === 'idle' || isNear(element))
  for (const [animation] of done) {
    animation.cancel()
    held.delete(animation)
  }
  if (held.size) requestAnimationFrame(freeNearOnes)
}

/** `remaining` has the way that is left to go at each keyframe. */
export function holdStill({ element, lift }: FarSibling, remaining: number[], timing: KeyframeAnimationOptions) {
  const isClosing = (remaining[0] ?? 0) < 0
  const liftFor = (distance: number) => (isClosing || (distance < 0 && lift.overlap <= 0) ? lift.overlap : lift.gap)
  const frames = remaining.map((distance) => ({ marginTop: `${distance + liftFor(distance)}px` }))
  const animation = element.animate(frames, { ...timing, composite: 'add' })
  if (!held.size) requestAnimationFrame(freeNearOnes)
  held.set(animation, element)
  return animation
}
