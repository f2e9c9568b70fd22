import type { RevealAxis } from '../animation/driver'
import type { Plugin, RevealPlugin } from '../panel/plugin'
import { runner } from '../panel/plugin-runner'
import { ROUNDING } from '../scroll/geometry'
import { edgeOf, hold } from '../scroll/hold'
import { noteContentClick, preventAmbush, preventAmbushOnClose } from './ambush'

/** Where the trigger that was used, and the root, were on screen before React changed the DOM. */
interface Edges {
  axis: RevealAxis
  trigger: Element
  triggerEdge: number
  rootEdge?: number
}

const plugin: Plugin<object, Edges | undefined> = {
  name: 'keepInPlace',
  runner,
  props: ({ mount }, part) =>
    part === 'content'
      ? { onClickCapture: (event: { nativeEvent: MouseEvent }) => noteContentClick(mount, event.nativeEvent) }
      : undefined,
  look({ lastTrigger: trigger, root, view }, cause) {
    // With no layout, as in a test's DOM, there is no place to keep.
    if (cause?.reason !== 'trigger' || !globalThis.ResizeObserver || !trigger?.getBoundingClientRect().height) return
    const axis = view?.isHorizontal ? 'x' : 'y'
    return { axis, trigger, triggerEdge: edgeOf(trigger, axis), rootEdge: root && edgeOf(root, axis) }
  },
  transition(mount, { open, click }, edges) {
    if (!open) preventAmbushOnClose(mount)
    if (!edges) return
    const { axis, trigger, triggerEdge, rootEdge } = edges
    // A trigger under its own content is meant to be pushed down, as "Show more" is.
    const isPushed = open && mount.content?.compareDocumentPosition(trigger) === trigger.DOCUMENT_POSITION_FOLLOWING
    // And one that was swapped for a label leaves its root to stand in.
    const [anchor, start] = isPushed || !trigger.isConnected ? [mount.root, rootEdge] : [trigger, triggerEdge]
    if (!anchor || start === undefined) return
    hold(anchor, start, axis, () => runner.isScrolling(mount))
    if (click)
      preventAmbush(trigger, click, () => anchor.isConnected && Math.abs(edgeOf(anchor, axis) - start) > ROUNDING)
  },
}

/** A plugin that keeps the trigger that was used still on screen while panels above it close. */
export const keepInPlace = (): RevealPlugin => plugin
