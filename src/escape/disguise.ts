// A dialog may capture keys on the document, ahead of a panel in it. So on its way there, the key is not Escape.

import { OPEN_COMBOBOX, OPEN_POPUP } from '../dom/layers'
import { anchorOf, hasFocus } from '../panel/ancestry'
import type { Panel, PartEvent } from '../panel/model'
import { boxOf, hasScriptedLayer, isEscape, isInLayer } from './layers'

/** The open panels that close on Escape. */
const listening = /* @__PURE__ */ new Set<Panel>()

const NO_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 }

const realKeys = /* @__PURE__ */ new WeakMap<Event, object>()

export function override(event: object, values: object) {
  for (const [name, value] of Object.entries(values)) Object.defineProperty(event, name, { value, configurable: true })
}

function needsDisguise(panel: Panel, target: Element) {
  if (!isInLayer(panel)) return false
  if (hasFocus(panel, target)) return true
  return hasScriptedLayer(panel, target) && !!boxOf(panel)?.querySelector(`${OPEN_POPUP},${OPEN_COMBOBOX}`)
}

function disguise(event: KeyboardEvent) {
  if (!isEscape(event)) return
  const target = event.composedPath()[0] as Element
  if (!target.closest || ![...listening].some((panel) => needsDisguise(panel, target))) return
  realKeys.set(event, { key: event.key, code: event.code, keyCode: event.keyCode, which: event.which })
  override(event, NO_KEY)
}

/** Makes it Escape again as it enters the panel, for React's copy of the event too. */
export function undisguise(copy: PartEvent<KeyboardEvent>) {
  const { nativeEvent, currentTarget } = copy
  const real = realKeys.get(nativeEvent)
  if (!real) return
  override(copy, real)
  const page = currentTarget.ownerDocument
  const restore = () => override(nativeEvent, real)
  // Where React's root is the document, the dialog's listener there has yet to be passed.
  if (nativeEvent.currentTarget !== page) restore()
  else page.documentElement.addEventListener('keydown', restore, { capture: true, once: true })
}

export function listenForEscape(panel: Panel, isListening: boolean) {
  if (!isListening && !listening.has(panel)) return
  const page = anchorOf(panel)?.ownerDocument.defaultView ?? window
  if (isListening) listening.add(panel)
  else listening.delete(panel)
  if (listening.size) page.addEventListener('keydown', disguise, true)
  else page.removeEventListener('keydown', disguise, true)
}
