import { afterPaint } from './after-commit'
import { activeElement, type FocusTarget } from './focusable'
import { isWithin } from './tree'

/** The dialog that has focus, unless `node` is in it too. */
function otherDialog(element: FocusTarget, node: Node) {
  const dialog = element?.closest?.('dialog,[role$=dialog]')
  return dialog && !isWithin(dialog, node) ? dialog : undefined
}

/**
 * Calls `moveFocus` now, and again as the page changes, until focus has landed or the user has moved on.
 * A dialog holds on to focus, and hands it back as it goes, so one that has it is waited out.
 */
export function pursueFocus(node: Element, moveFocus: () => unknown) {
  const page = node.ownerDocument
  const dialog = otherDialog(activeElement(node), node)
  if (moveFocus() && !dialog) return
  let isOver = false

  const stop = () => {
    isOver = true
    observer.disconnect()
    for (const type of ['pointerdown', 'keydown']) page.removeEventListener(type, onInput, true)
  }
  const onInput = (event: Event) => otherDialog(event.composedPath()[0] as Element, node) || stop()
  const tryAgain = () => {
    if (isOver || (dialog?.isConnected && dialog.checkVisibility?.() !== false)) return
    if (!node.isConnected || moveFocus()) stop()
  }
  const observer = new MutationObserver(() => afterPaint(tryAgain))
  observer.observe(page, { subtree: true, childList: true, attributes: true })
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, onInput, true)
}
