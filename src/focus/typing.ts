import type { FocusTarget } from '../dom/focusable'
import { abort } from '../store/abort'

/** A pause as long as this means that the user has looked up. */
const PAUSE_MS = 1000

const TEXT_FIELDS = 'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=button],[type=submit])'

/**
 * Focus has been moved from under someone who may be typing into `field`. Their next space would press `button`, and
 * the rest would go into whatever that opened.
 */
export function ignoreTyping(field: Element, button: FocusTarget) {
  if (!button || !field.matches(TEXT_FIELDS)) return
  const page = button.ownerDocument
  const listening = new AbortController()
  let timer = setTimeout(stop, PAUSE_MS)

  function stop() {
    clearTimeout(timer)
    abort(listening)
  }

  function swallow(event: KeyboardEvent) {
    const isTyping = event.key.length === 1 || ['Enter', 'Backspace', 'Shift'].includes(event.key)
    if (!isTyping || event.ctrlKey || event.metaKey || event.composedPath()[0] !== button) return stop()
    event.preventDefault()
    event.stopPropagation()
    clearTimeout(timer)
    timer = setTimeout(stop, PAUSE_MS)
  }

  page.addEventListener('keydown', swallow, { capture: true, signal: listening.signal })
  page.addEventListener('keyup', swallow, { capture: true, signal: listening.signal })
}
