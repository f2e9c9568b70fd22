import type { Job } from '../store/queue'
import { childrenOf } from './tree'

/** Listeners whose content has changed size. One frame callback serves them all, and so one layout. */
const due = /* @__PURE__ */ new Set<Job>()

function callDue() {
  for (const listener of due) listener()
  due.clear()
}

/**
 * Calls `onChange` when what is in `element`, or one of `boxes`, may have changed size.
 * `onResize` takes its place for a resize, which every box also reports as it is first watched. Returns the way to stop.
 */
export function watchContent(element: Element, onChange: Job, boxes: Element[] = [], onResize = onChange): Job {
  if (!globalThis.ResizeObserver || !globalThis.MutationObserver) return () => {}
  // A frame later, since browsers report a size that changes in this callback as an error.
  const sizes = new ResizeObserver(() => {
    if (!due.size) requestAnimationFrame(callDue)
    due.add(onResize)
  })
  const watchChildren = () => {
    for (const box of [...boxes, ...childrenOf(element)]) sizes.observe(box)
  }
  const nodes = new MutationObserver(() => {
    watchChildren()
    onChange()
  })
  watchChildren()
  nodes.observe(element, { childList: true, characterData: true, subtree: true })
  return () => {
    nodes.disconnect()
    sizes.disconnect()
    due.delete(onResize)
  }
}
