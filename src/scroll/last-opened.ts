import type { Mount } from '../panel/mount'

const lastOpened = /* @__PURE__ */ new WeakMap<Element, Mount>()

/**
 * Waits a stage, and returns whether `mount` should be scrolled to. Of a group's items that open
 * together only the last is, as each of the others would only be stopped by the next.
 */
export function* opensLast(mount: Mount, scroller: Element) {
  lastOpened.set(scroller, mount)
  yield
  const last = lastOpened.get(scroller)
  if (last === mount) lastOpened.delete(scroller)
  return !last || last === mount || !mount.group || last.group !== mount.group
}
