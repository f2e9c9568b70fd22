import type { Panel, Plugin, RevealPlugin } from '../panel/panel'
import { hold } from '../scroll/hold'
import { askedFor } from '../store/panel-store'

/** Where the trigger and the root were on screen before React changed the DOM. */
const startTops = /* @__PURE__ */ new WeakMap<Panel, Map<Element | undefined, number | undefined>>()

function holdStill(panel: Panel, trigger: Element, tops: Map<Element | undefined, number | undefined>) {
  const { content, root, view } = panel
  // A trigger under its own content is meant to be pushed down, as "Show more" is.
  const isPushed = view?.isOpen && content?.compareDocumentPosition(trigger) === Node.DOCUMENT_POSITION_FOLLOWING
  // And one that was swapped for a label leaves its root to stand in.
  const anchor = isPushed || !trigger.isConnected ? root : trigger
  const top = tops.get(anchor)
  if (anchor && top !== undefined) hold(anchor, top, () => panel.isScrolling)
}

const plugin: Plugin = {
  name: 'keepInPlace',
  view(panel, isOpen) {
    const { view, lastTrigger, root } = panel
    const accepted = panel.due ?? askedFor(panel, isOpen)
    if (view && view.isOpen !== isOpen && lastTrigger && accepted?.reason === 'trigger' && accepted.open === isOpen) {
      // With no layout, as in a test's DOM, there is no place to keep.
      if (lastTrigger.getBoundingClientRect().height)
        startTops.set(panel, new Map([lastTrigger, root].map((it) => [it, it?.getBoundingClientRect().top])))
    }
    return undefined
  },
  commit(panel, isTurn) {
    const tops = isTurn && startTops.get(panel)
    if (!tops) return
    startTops.delete(panel)
    const [trigger] = tops.keys()
    if (trigger && panel.intent?.reason === 'trigger') holdStill(panel, trigger, tops)
  },
}

/** A plugin that keeps the trigger that was used still on screen while panels above it close. */
export const keepInPlace = (): RevealPlugin => plugin
