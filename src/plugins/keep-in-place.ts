import type { Plugin, RevealPlugin } from '../panel/plugin'
import { runner } from '../panel/plugin-runner'
import { hold } from '../scroll/hold'

/** Where the trigger that was used, and the root, were on screen before React changed the DOM. */
interface Tops {
  trigger: Element
  triggerTop: number
  rootTop?: number
}

const plugin: Plugin<object, Tops | undefined> = {
  name: 'keepInPlace',
  runner,
  look({ lastTrigger: trigger, root }, cause) {
    if (!trigger || cause?.reason !== 'trigger') return
    const { top, height } = trigger.getBoundingClientRect()
    // With no layout, as in a test's DOM, there is no place to keep.
    if (height && globalThis.ResizeObserver)
      return { trigger, triggerTop: top, rootTop: root?.getBoundingClientRect().top }
  },
  transition(mount, { open }, tops) {
    if (!tops) return
    const { trigger, triggerTop, rootTop } = tops
    // A trigger under its own content is meant to be pushed down, as "Show more" is.
    const isPushed = open && mount.content?.compareDocumentPosition(trigger) === trigger.DOCUMENT_POSITION_FOLLOWING
    // And one that was swapped for a label leaves its root to stand in.
    const [anchor, top] = isPushed || !trigger.isConnected ? [mount.root, rootTop] : [trigger, triggerTop]
    if (anchor && top !== undefined) hold(anchor, top, () => runner.isScrolling(mount))
  },
}

/** A plugin that keeps the trigger that was used still on screen while panels above it close. */
export const keepInPlace = (): RevealPlugin => plugin
