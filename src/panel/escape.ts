// Escape goes to the innermost thing that can take it: a layer in the panel, the panel, then a dialog around it.

import { isWithin } from '../dom/tree'
import { shouldBeOpen } from '../store/panel'
import { ask } from '../store/request'
import { anchorOf, mountOfElement } from './ancestry'
import { hasFocus } from './focus-move'
import type { Mount } from './mount'

const LAYERS = 'dialog,[role$=dialog],[role=menu]'
const OPEN_COMBOBOX = '[aria-expanded=true][role=combobox]'
const OPEN_POPUP = '[aria-expanded=true][aria-haspopup]:not([aria-haspopup=false])'

/** The open panels that close on Escape. */
const listening = /* @__PURE__ */ new Set<Mount>()

// Safari ends a composition before its keydown, which then has only the legacy code to show.
const isEscape = ({ key, isComposing, keyCode }: KeyboardEvent) => key === 'Escape' && !isComposing && keyCode !== 229

const boxOf = (mount: Mount) => mount.root ?? mount.content

/** One that the browser itself will close. A manual popover, such as a toast, it will not. */
function hasNativeLayer(mount: Mount, target: Element) {
  const dialog = target.closest('dialog')
  try {
    if (boxOf(mount)?.querySelector(':is(:popover-open:not([popover=manual]),select:open)')) return true
  } catch {
    // Some versions of jsdom throw at a selector that they do not know.
  }
  return !!dialog && !isWithin(dialog, mount.content)
}

/** Whether a script has something open in the panel: a picker, a menu, a dialog or a tooltip. */
function hasScriptedLayer(mount: Mount, target: Element) {
  const isInside = hasFocus(mount, target)
  const layer = target.closest(`${LAYERS},${OPEN_COMBOBOX}${isInside ? '' : ',[role=listbox]'}`)
  const popups = [...(boxOf(mount)?.querySelectorAll(OPEN_POPUP) ?? [])]
  const descriptions = target.getAttribute('aria-describedby')?.split(' ') ?? []
  return (
    (layer?.isConnected && mountOfElement.get(layer) !== mount && !isWithin(layer, mount.content)) ||
    popups.some((it) => mountOfElement.get(it) !== mount && it.getAttribute('role') !== 'combobox') ||
    descriptions.some((id) => target.ownerDocument.getElementById(id)?.matches('[role=tooltip][data-state$=open]'))
  )
}

const isInLayer = (mount: Mount) => !!anchorOf(mount)?.parentElement?.closest(LAYERS)

const NO_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 }

const realKeys = /* @__PURE__ */ new WeakMap<Event, object>()

function setKey(event: object, values: object) {
  for (const [name, value] of Object.entries(values)) Object.defineProperty(event, name, { value, configurable: true })
}

/** A dialog may capture keys on the document, ahead of the panel. So on its way there, the key is not Escape. */
function disguise(event: KeyboardEvent) {
  if (!isEscape(event)) return
  const target = event.composedPath()[0] as Element
  const isPanels = (mount: Mount) =>
    hasScriptedLayer(mount, target)
      ? isInLayer(mount) && (hasFocus(mount, target) || boxOf(mount)?.querySelector(`${OPEN_POPUP},${OPEN_COMBOBOX}`))
      : hasFocus(mount, target)
  if (!target.closest || ![...listening].some(isPanels)) return
  realKeys.set(event, { key: event.key, code: event.code, keyCode: event.keyCode, which: event.which })
  setKey(event, NO_KEY)
}

/** Makes it Escape again as it enters the panel, for React's copy of the event too. */
export function undisguise(copy: { nativeEvent: KeyboardEvent }) {
  const real = realKeys.get(copy.nativeEvent)
  if (real) for (const event of [copy, copy.nativeEvent]) setKey(event, real)
}

export function listenForEscape(mount: Mount, isListening: unknown) {
  if (!isListening && !listening.has(mount)) return
  const page = anchorOf(mount)?.ownerDocument.defaultView ?? window
  listening[isListening ? 'add' : 'delete'](mount)
  if (listening.size) page.addEventListener('keydown', disguise, true)
  else page.removeEventListener('keydown', disguise, true)
}

/** For a layer that listens on the document, which the key has not been allowed to reach. */
function sendToDocument(page: Document) {
  const event = new KeyboardEvent('keydown', {
    key: 'Escape',
    code: 'Escape',
    keyCode: 27,
    bubbles: true,
    cancelable: true,
  })
  page.addEventListener('keydown', () => event.defaultPrevented && event.stopPropagation(), {
    capture: true,
    once: true,
  })
  page.dispatchEvent(event)
}

interface KeyEvent extends Pick<Event, 'preventDefault' | 'stopPropagation'> {
  nativeEvent: KeyboardEvent
  currentTarget: Element
}

/** Called as a key leaves one of the panel's parts. */
export function handleEscape(mount: Mount, event: KeyEvent) {
  const { nativeEvent, currentTarget } = event
  const { store, root } = mount
  const target = nativeEvent.composedPath()[0] as Element
  if (!isEscape(nativeEvent) || !mount.options.closeOnEscape || !shouldBeOpen(store)) return
  // Every handler on the way out to the root has its say first.
  if (root !== currentTarget && isWithin(root, currentTarget)) return

  // Taken already, or about to be. Some dialogs would close all the same.
  if (nativeEvent.defaultPrevented || hasNativeLayer(mount, target)) return event.stopPropagation()
  const hasLayer = hasScriptedLayer(mount, target)
  if (hasLayer && !isInLayer(mount)) return
  event.preventDefault()
  event.stopPropagation()
  if (hasLayer) setTimeout(() => hasScriptedLayer(mount, target) && sendToDocument(currentTarget.ownerDocument))
  else ask({ store, open: false, reason: 'escape', event: nativeEvent })
}
