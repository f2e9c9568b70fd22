import type { Job } from '../store/queue'
import { afterPaint } from './after-commit'
import { activeElement, type FocusTarget } from './focusable'
import { isRendered, isWithin } from './tree'

/** The dialog that `element` is in, unless `node` is in it too. */
export function otherDialog(element: FocusTarget, node: Node | undefined) {
  const dialog = element?.closest?.('dialog,[role$=dialog]')
  return dialog && !isWithin(dialog, node) ? dialog : undefined
}

export interface FocusMove {
  /** Tries again now. */
  retry: Job
  stop: Job
}

const INPUT = ['pointerdown', 'keydown', 'wheel']

/**
 * Calls `attempt` now, and again as the page changes, until it returns true or the user moves on.
 * A dialog holds on to focus and hands it back as it goes, so after one there is always a last attempt.
 * `expectsDialog` is for one that may have gone already, and has yet to do that.
 */
export function pursueFocus(
  node: Element,
  attempt: (isAfterDialog: boolean) => unknown,
  expectsDialog?: boolean,
): FocusMove | undefined {
  const page = node.ownerDocument
  let dialog = otherDialog(activeElement(node), node)
  let isAfterDialog = !!(dialog || expectsDialog)
  if (attempt(isAfterDialog) && !isAfterDialog) return
  let isOver = false
  let isQueued = false

  const stop = () => {
    isOver = true
    observer?.disconnect()
    for (const type of INPUT) page.removeEventListener(type, onInput, true)
  }
  const onInput = (event: Event) => otherDialog(event.composedPath()[0] as Element, node) || stop()
  const retry = () => isOver || isAfterDialog || (attempt(false) && stop())
  const retryAfterPaint = () => {
    if (isQueued) return
    isQueued = true
    afterPaint(() => {
      isQueued = false
      // One dialog may lead straight to another.
      dialog = otherDialog(activeElement(node), node) ?? dialog
      if (isOver || (dialog?.isConnected && isRendered(dialog))) return
      if (attempt(isAfterDialog)) stop()
      isAfterDialog = false
    })
  }
  const observer =
    globalThis.MutationObserver && new MutationObserver(() => (isAfterDialog ? retryAfterPaint() : retry()))
  observer?.observe(page, { subtree: true, childList: true, attributes: true })
  for (const type of INPUT) page.addEventListener(type, onInput, true)
  if (isAfterDialog) retryAfterPaint()
  return { retry, stop }
}
