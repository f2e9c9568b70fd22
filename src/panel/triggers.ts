import { isNativeButton } from '../dom/attributes'
import { CONTROLS } from '../dom/focusable'
import { isWithin } from '../dom/tree'
import type { Click } from '../store/model'
import { shouldBeOpen } from '../store/panel'
import type { Action, Panel } from './model'

/** The close buttons that have been pressed, wherever they sit. */
export const panelOfCloser = /* @__PURE__ */ new WeakMap<Element, Panel>()

/** Whether the event is the element's own, and not that of a control or a portal inside it. */
function isOwnEvent(element: Element, event: Event) {
  // The path outlasts a target that an earlier handler has had removed.
  const path = event.composedPath() as Element[]
  return isNativeButton(element)
    ? path.includes(element)
    : path.find((it) => it.matches?.(`label,${CONTROLS}`)) === element
}

/** A drag across text ends in a click too. */
function endsSelection(element: Element, { detail }: MouseEvent) {
  const selection = detail === 1 && !isNativeButton(element) && element.ownerDocument.getSelection()
  return selection && !selection.isCollapsed && isWithin(element, selection.focusNode)
}

/** Nothing for a click that a key or a script has made. */
export const clickOf = (event: MouseEvent): Click | undefined =>
  event.isTrusted && event.detail ? { x: event.clientX, y: event.clientY, time: event.timeStamp } : undefined

export function press(panel: Panel, element: HTMLElement, action: Action, event: MouseEvent) {
  if (isOwnEvent(element, event) && !endsSelection(element, event)) activate(panel, element, action, event)
}

export function activate(panel: Panel, element: HTMLElement, action: Action, event: MouseEvent) {
  if (action === 'close') panelOfCloser.set(element, panel)
  else panel.noteTriggerUsed(element)
  const open = action === 'toggle' ? !shouldBeOpen(panel.store) : action === 'open'
  const click = clickOf(event)
  const request = () => panel.request(open, { reason: action === 'close' ? 'close' : 'trigger', event, click })

  const { form, type, formNoValidate } = element as HTMLButtonElement
  if (open || type !== 'submit' || !form) request()
  else if (form.noValidate || formNoValidate || form.checkValidity()) {
    // After a real click React commits before the browser submits, and a removed form is not sent.
    if (event.isTrusted) setTimeout(request)
    else request()
  }
}

/** The element on which Space went down. */
let spacePressed: WeakRef<Element> | undefined

/** Gives an element that is not a button the keys of one: Enter as it goes down, and Space as it comes up. */
export function pressByKey(element: Element, event: KeyboardEvent) {
  const { key, type, target } = event
  if (target !== element || (key !== 'Enter' && key !== ' ') || event.defaultPrevented || isNativeButton(element))
    return
  const isPress = type === 'keyup' ? key === ' ' && spacePressed?.deref() === element : key === 'Enter' && !event.repeat
  spacePressed = type === 'keydown' && key === ' ' ? new WeakRef(element) : undefined
  event.preventDefault()
  // A real click lets its own handlers run.
  if (isPress) element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }))
}
