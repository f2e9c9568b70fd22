import type { RevealAxis } from '../animation/driver'
import type { Feature, RevealPlugin } from '../panel/model'
import { abort } from '../store/abort'
import { ROUNDING } from './geometry'
import { edgeOf, hold } from './hold'
import { ignoreRepeatClick, ignoreRepeatClickOnClose, noteContentClick } from './repeat-click'

/** Where the trigger that was used, and the root, were on screen before React changed the DOM. */
interface Edges {
  axis: RevealAxis
  trigger: Element
  triggerEdge: number
  rootEdge?: number
}

/** Only the latest click matters, and a render that React has dropped must leave nothing behind. */
let watching: AbortController | undefined

function stopWatching() {
  if (watching) abort(watching)
  watching = undefined
}

/** A slow transition commits long after it has rendered. Where the user scrolls to meanwhile is the place to keep. */
function watchEdges(trigger: Element, root: Element | undefined, axis: RevealAxis): Edges {
  const page = trigger.ownerDocument
  const read = () => ({ triggerEdge: edgeOf(trigger, axis), rootEdge: root && edgeOf(root, axis) })
  const edges = { axis, trigger, ...read() }
  function onScroll() {
    if (trigger.isConnected) Object.assign(edges, read())
    else stopWatching()
  }
  stopWatching()
  watching = new AbortController()
  page.addEventListener('scroll', onScroll, { capture: true, passive: true, signal: watching.signal })
  return edges
}

const plugin: Feature<object, Edges | undefined> = {
  name: 'keepInPlace',
  isFeature: true,
  props: ({ panel }, part) =>
    part === 'content'
      ? { onClickCapture: (event: { nativeEvent: MouseEvent }) => noteContentClick(panel, event.nativeEvent) }
      : undefined,
  measure({ lastTrigger: trigger, root, view }, cause) {
    // With no layout, as in a test's DOM, there is no place to keep.
    if (cause?.reason !== 'trigger' || !globalThis.ResizeObserver || !trigger?.getBoundingClientRect().height) return
    const axis = view?.isHorizontal ? 'x' : 'y'
    return watchEdges(trigger, root, axis)
  },
  onTransition(panel, { open, click }, edges) {
    if (!open) ignoreRepeatClickOnClose(panel)
    if (!edges) return
    stopWatching()
    const { axis, trigger, triggerEdge, rootEdge } = edges
    // A trigger under its own content is meant to be pushed down, as "Show more" is.
    const isPushed = open && panel.content?.compareDocumentPosition(trigger) === trigger.DOCUMENT_POSITION_FOLLOWING
    // And one that was swapped for a label leaves its root to stand in.
    const [anchor, start] = isPushed || !trigger.isConnected ? [panel.root, rootEdge] : [trigger, triggerEdge]
    if (!anchor || start === undefined) return
    hold(anchor, start, axis, () => panel.isScrolling())
    if (click)
      ignoreRepeatClick(trigger, click, () => anchor.isConnected && Math.abs(edgeOf(anchor, axis) - start) > ROUNDING)
  },
}

/** A plugin that keeps the trigger that was used still on screen while panels above it close. */
export const keepInPlace = (): RevealPlugin => plugin
