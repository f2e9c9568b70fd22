// When many panels change together, only those that can be seen animate. The rest end at once.

import { canEnd, skipToEnd } from '../animation/css'
import { afterCommit } from '../dom/after-commit'
import { chain, outerNode } from '../dom/tree'
import { anchorOf } from './ancestry'
import type { Panel } from './model'

/** Up to this many all animate, wherever they are. */
const FEW = 10

/** Something in sight, and where it was. */
interface Landmark {
  element: Element
  top: number
  /** The elements around it that were scrolled, innermost first. */
  scrollers: Element[]
}

interface Crowd {
  /** All that are about to change. */
  readonly panels: Set<Panel>
  readonly unseen: Set<Panel>
  /** The highest of them that is in sight. */
  highest?: { element: Element; top: number }
  /** One that is above what is in sight, and so will move that. */
  above?: Element
  landmark?: Landmark
  isCommitted?: boolean
}

let crowd: Crowd | undefined

function disband() {
  crowd = undefined
  document.removeEventListener('scroll', disband, true)
}

function landmarkAt(element: Element): Landmark {
  const around = chain(outerNode(element), outerNode).filter((it): it is Element => 'scrollTop' in it)
  return { element, top: element.getBoundingClientRect().top, scrollers: around.filter((it) => it.scrollTop !== 0) }
}

/** With none of the panels in sight, whatever follows them at the top of the window has to do. */
function pickLandmark({ highest, above, landmark }: Crowd) {
  if (!above) return
  if (landmark && (!highest || landmark.element === highest.element)) return landmark
  const { left, right } = above.getBoundingClientRect()
  const page = above.ownerDocument
  const element = highest?.element ?? page.elementFromPoint((left + right) / 2, page.documentElement.clientHeight / 2)
  return element ? landmarkAt(element) : undefined
}

function place(members: Crowd, panel: Panel) {
  const element = anchorOf(panel)
  if (!element || panel.view?.isHorizontal) return
  const { top, bottom } = element.getBoundingClientRect()
  const end = panel.content && !panel.root ? Math.max(bottom, panel.content.getBoundingClientRect().bottom) : bottom
  const isAbove = end < 0
  if (isAbove) members.above = element
  if (isAbove || top > (element.ownerDocument.defaultView?.innerHeight ?? top)) members.unseen.add(panel)
  else if (!members.highest || top < members.highest.top) members.highest = { element, top }
  members.landmark = pickLandmark(members)
}

/** Called while a panel's change is rendered, when the layout is still as the user sees it. */
export function joinCrowd(panel: Panel) {
  if (!crowd || crowd.isCommitted) crowd = { panels: new Set(), unseen: new Set() }
  const { panels } = crowd
  if (panels.has(panel)) return
  panels.add(panel)
  if (panels.size <= FEW) return
  const isFirstLook = panels.size === FEW + 1
  // A slow transition gives the user time to scroll, and what has been measured is then of no use.
  if (isFirstLook) document.addEventListener('scroll', disband, true)
  for (const member of isFirstLook ? panels : [panel]) place(crowd, member)
}

/** The browser's scroll anchoring may have done this already, in whole or in part. */
function putBack({ element, top, scrollers }: Landmark) {
  for (const scroller of element.isConnected ? scrollers : []) {
    scroller.scrollBy({ top: element.getBoundingClientRect().top - top, behavior: 'instant' })
  }
}

const finiteAnimations = () => (document.getAnimations?.() ?? []).filter(canEnd)

/** An animation's clock counts the frame that it starts in, and a crowd's first frame can outlast the whole of it. */
function holdUntilPainted(animation: Animation) {
  const { playbackRate } = animation
  const isHeldAlready = playbackRate === 0
  if (isHeldAlready) return
  animation.playbackRate = 0
  requestAnimationFrame(() => {
    requestAnimationFrame(() => {
      animation.playbackRate = playbackRate
    })
  })
}

function tidyUp({ unseen, landmark }: Crowd) {
  const contents = new Set<unknown>([...unseen].map(({ content }) => content))
  const isUnseen = ({ effect }: Animation) => contents.has((effect as KeyframeEffect).target)
  // Not in the frame: WebKit may count the commit's time too, and end them before any frame callback.
  for (const animation of finiteAnimations()) {
    if (animation.pending && !isUnseen(animation)) holdUntilPainted(animation)
  }
  // By then React has committed their ends too.
  requestAnimationFrame(() => {
    // Keyframes on `data-state` play whatever the phase is.
    for (const animation of finiteAnimations().filter(isUnseen)) skipToEnd(animation)
    if (landmark) putBack(landmark)
  })
}

/** Called as a panel's transition starts. Returns whether it is out of sight in a crowd, and so should end at once. */
export function leaveCrowd(panel: Panel) {
  const members = crowd
  if (!members) return false
  if (!members.isCommitted) {
    members.isCommitted = true
    afterCommit(() => {
      if (crowd === members) disband()
      // The rest of the queue starts the animations.
      if (members.unseen.size) queueMicrotask(() => tidyUp(members))
    })
  }
  return members.unseen.has(panel)
}
