import { isNativeButton } from '../dom/attributes'
import { CONTROLS } from '../dom/focusable'
import { isWithin } from '../dom/tree'
import { shouldBeOpen } from '../store/panel-store'
import { ask } from '../store/request'
import { mountOfElement } from './ancestry'
import { mountOfCloser } from './focus'
import type { Mount } from './mount'
import { setLastTrigger } from './parts'

export type Action = 'toggle' | 'open' | 'close'

/** Whether the event is the element's own, and not that of a control or a portal inside it. */
function isOwnEvent(element: Element, event: Event) {
  // The path outlasts a target that an earlier handler has had removed.
  const path = event.composedPath() as Element[]
  return isNativeButton(element)
    ? path.includes(element)
    : path.find((it) => it.matches?.(`label,${CONTROLS}`)) === element
}

export function press(mount: Mount, element: HTMLElement, action: Action, event: Event) {
  if (!isOwnEvent(element, event)) return
  if (action === 'close') mountOfCloser.set(element, mount)
  else setLastTrigger(mount, element)
  const open = action === 'toggle' ? !shouldBeOpen(mount.store) : action === 'open'
  const request = () => ask({ store: mount.store, open, reason: action === 'close' ? 'close' : 'trigger', event })

  const { form, type, formNoValidate } = element as HTMLButtonElement
  if (open || type !== 'submit' || !form) request()
  else if (form.noValidate || formNoValidate || form.checkValidity()) {
    // After a real click React commits before the browser submits, and a removed form is not sent.
    if (event.isTrusted) setTimeout(request)
    else request()
  }
}

/** Gives an element that is not a button the keys of one. A real click lets its own handlers run. */
export function pressByKey(element: Element, event: KeyboardEvent) {
  const isPress = event.target === element && (event.key === 'Enter' || event.key === ' ')
  if (!isPress || event.defaultPrevented || isNativeButton(element)) return
  event.preventDefault()
  if (!event.repeat) element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }))
}

const LAYERS =
  'dialog,[role$=dialog],[role=menu],[role=listbox],[aria-expanded=true]:is([aria-haspopup],[role=combobox])'

/** Returns whether the key was this panel's Escape. */
export function closeByEscape(mount: Mount, event: KeyboardEvent) {
  const { content } = mount
  // Safari ends a composition before its keydown, which then has only the legacy code to show.
  const isComposing = event.isComposing || event.keyCode === 229
  if (event.key !== 'Escape' || isComposing || !mount.options.closeOnEscape || !shouldBeOpen(mount.store)) return false
  const layer = (event.target as Element).closest(LAYERS)
  if (layer && mountOfElement.get(layer) !== mount && !isWithin(layer, content)) return false
  try {
    // Focus stays on the button that opened a native popover or picker, so look for those too.
    if ((mount.root ?? content)?.querySelector(':is(:popover-open,select:open)')) return false
  } catch {
    // Some versions of jsdom throw at a selector that they do not know.
  }
  ask({ store: mount.store, open: false, reason: 'escape', event })
  return true
}
