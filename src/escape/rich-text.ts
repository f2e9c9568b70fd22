import { abort } from '../store/abort'
import { override } from './disguise'

const seen = /* @__PURE__ */ new WeakSet<Event>()

/**
 * ProseMirror, and so Tiptap, prevents the default of every Escape. If that has changed nothing in the page, such as a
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
