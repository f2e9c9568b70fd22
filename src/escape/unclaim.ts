// Some widgets prevent the default of every Escape, whether or not they have used it.

import { isClosedReactSelect } from '../dom/layers'
import { abort } from '../store/abort'
import { override } from './disguise'

const seen = /* @__PURE__ */ new WeakSet<Event>()

/**
 * ProseMirror, and so Tiptap, is one. If the key has changed nothing in the page, such as a
 * list of suggestions, then it has not used the key, and later handlers are told so. Call it as the key goes in.
 */
export function unclaimInRichText(event: KeyboardEvent) {
  const editable = (event.composedPath()[0] as Element).closest?.('[contenteditable=true]')
  if (!editable || event.defaultPrevented || seen.has(event)) return
  seen.add(event)
  let hasChanged = false
  const changes = new MutationObserver(() => {
    hasChanged = true
  })

  function unclaim(current: Event) {
    const isUnused = current === event && event.defaultPrevented && !hasChanged && !changes.takeRecords().length
    if (!isUnused) return
    override(event, { defaultPrevented: false, preventDefault: () => override(event, { defaultPrevented: true }) })
  }

  const listening = new AbortController()
  changes.observe(editable.ownerDocument, { subtree: true, childList: true, attributes: true })
  // The last listener on the element, so it comes after the editor's own.
  editable.addEventListener('keydown', unclaim, { signal: listening.signal })
  setTimeout(() => {
    changes.disconnect()
    abort(listening)
  })
}

/** react-select is another. Its handler is the first to hear the key, so its call is let pass, and any later one counts. */
export function unclaimInSelect(event: KeyboardEvent) {
  const [target] = event.composedPath()
  if (!(target instanceof Element) || !isClosedReactSelect(target) || seen.has(event)) return
  seen.add(event)
  override(event, { preventDefault: () => Reflect.deleteProperty(event, 'preventDefault') })
}
