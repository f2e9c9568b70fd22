// Escape goes to the innermost thing that can take it: a layer in the panel, the panel, then a dialog around it.

import { isWithin } from '../dom/tree'
import type { Feature, Panel, PartEvent, View } from '../panel/model'
import { shouldBeOpen } from '../store/panel'
import { listenForEscape, undisguise } from './disguise'
import { hasNativeLayer, hasScriptedLayer, isEscape, isInLayer } from './layers'
import { unclaimInRichText, unclaimInSelect } from './unclaim'

/** A panel that cannot close leaves the key to the dialog around it. */
const takesEscape = (view: View) => view.isOpen && !!view.closeOnEscape && !view.isLocked && !view.disabled

/** For a layer that listens on the document, which the key has not been allowed to reach. */
function sendToDocument(page: Document) {
  const event = new KeyboardEvent('keydown', {
    key: 'Escape',
    code: 'Escape',
    keyCode: 27,
    bubbles: true,
    cancelable: true,
  })
  function stopIfTaken() {
    if (event.defaultPrevented) event.stopPropagation()
  }
  page.addEventListener('keydown', stopIfTaken, { capture: true, once: true })
  page.dispatchEvent(event)
}

function onWayIn(event: PartEvent<KeyboardEvent> & { key: string }) {
  undisguise(event)
  if (event.key !== 'Escape') return
  unclaimInRichText(event.nativeEvent)
  unclaimInSelect(event.nativeEvent)
}

/** Called as a key leaves one of the panel's parts. */
function onWayOut(panel: Panel, event: PartEvent<KeyboardEvent>) {
  const { nativeEvent, currentTarget } = event
  const { store, root } = panel
  const target = nativeEvent.composedPath()[0] as Element
  if (!isEscape(nativeEvent) || !shouldBeOpen(store)) return
  // Every handler on the way out to the root has its say first.
  if (root !== currentTarget && isWithin(root, currentTarget)) return

  // Taken already, or about to be. Some dialogs would close all the same.
  if (nativeEvent.defaultPrevented || hasNativeLayer(panel, target)) return event.stopPropagation()
  const hasLayer = hasScriptedLayer(panel, target)
  if (hasLayer && !isInLayer(panel)) return
  event.preventDefault()
  event.stopPropagation()
  if (!hasLayer) {
    panel.request(false, { reason: 'escape', event: nativeEvent })
    return
  }
  setTimeout(() => {
    if (hasScriptedLayer(panel, target)) sendToDocument(currentTarget.ownerDocument)
  })
}

export const escapeFeature: Feature = {
  name: 'escape',
  isFeature: true,
  props(view, part) {
    if (part === 'indicator' || !takesEscape(view)) return
    return { onKeyDownCapture: onWayIn, onKeyDown: (event: PartEvent<KeyboardEvent>) => onWayOut(view.panel, event) }
  },
  onCommit: (panel, { view }) => listenForEscape(panel, takesEscape(view)),
  onLeave: (panel) => listenForEscape(panel, false),
}
