import type { Stages } from '../dom/stages'
import type { Panel } from '../panel/model'

const lastOpened = /* @__PURE__ */ new WeakMap<Element, Panel>()

/**
 * Waits a stage, and returns whether `mount` should be scrolled to. Of a group's items that open
 * together only the last is, as each of the others would only be stopped by the next.
 */
export function* opensLast(panel: Panel, scroller: Element): Stages<boolean> {
  lastOpened.set(scroller, panel)
  yield 'read'
  const last = lastOpened.get(scroller)
  if (last === panel) lastOpened.delete(scroller)
  return !last || last === panel || !panel.group || last.group !== panel.group
}
