import { abort } from '../store/abort'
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

export type FocusAttempt = (isAfterDialog: boolean) => 'done' | 'pending'

export interface Pursuit {
  /** A dialog may have gone already, and have yet to hand focus back. */
  expectsDialog?: boolean
  /** What it waits for may never come, and can come only into this element. */
  waitsOnlyFor?: () => Element | undefined
}

const INPUT = ['pointerdown', 'keydown', 'wheel']
const CHANGES = { subtree: true, childList: true, attributes: true }

/** For how long the whole page is watched, and then `waitsOnlyFor`. */
const PAGE_MS = 1000
const PATIENCE_MS = 10_000

/**
 * Calls `attempt` now, and again as the page changes, until it is done or the user moves on.
 * A dialog holds on to focus and hands it back as it goes, so after one there is always a last attempt.
 */
export function pursueFocus(node: Element, attempt: FocusAttempt, pursuit: Pursuit = {}): FocusMove | undefined {
  const page = node.ownerDocument
  let dialog = otherDialog(activeElement(node), node)
  let isAfterDialog = !!(dialog || pursuit.expectsDialog)
  if (attempt(isAfterDialog) === 'done' && !isAfterDialog) return
  let timer: ReturnType<typeof setTimeout> | undefined
  const pursuing = new AbortController()
  const { signal } = pursuing
  let isQueued = false

  function stop() {
    abort(pursuing)
    clearTimeout(timer)
    observer?.disconnect()
  }

  function onInput(event: Event) {
    if (!otherDialog(event.composedPath()[0] as Element, node)) stop()
  }

  function retry() {
    if (signal.aborted || isAfterDialog) return
    if (attempt(false) === 'done') stop()
  }

  function retryAfterPaint() {
    if (isQueued) return
    isQueued = true
    afterPaint(() => {
      isQueued = false
      // One dialog may lead straight to another.
      dialog = otherDialog(activeElement(node), node) ?? dialog
      if (signal.aborted || (dialog?.isConnected && isRendered(dialog))) return
      if (attempt(isAfterDialog) === 'done') stop()
      else narrowLater()
      isAfterDialog = false
    })
  }

  function narrowLater() {
    if (!pursuit.waitsOnlyFor) return
    timer = setTimeout(() => {
      const element = pursuit.waitsOnlyFor?.()
      observer?.disconnect()
      if (element) observer?.observe(element, CHANGES)
      timer = setTimeout(stop, PATIENCE_MS)
    }, PAGE_MS)
  }

  const observer =
    globalThis.MutationObserver && new MutationObserver(() => (isAfterDialog ? retryAfterPaint() : retry()))
  observer?.observe(page, CHANGES)
  for (const type of INPUT) page.addEventListener(type, onInput, { capture: true, signal })
  if (isAfterDialog) retryAfterPaint()
  else narrowLater()
  return { retry, stop }
}
