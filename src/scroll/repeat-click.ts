// The second click of a double click must not land on whatever the first has moved under the pointer.

import type { Panel } from '../panel/model'
import { clickOf } from '../panel/triggers'
import { abort } from '../store/abort'
import type { Click } from '../store/model'

/** A double click, or a second try by someone who has not yet seen the first work, comes sooner than this. */
const REPEAT_MS = 800

const EVENTS = ['pointermove', 'pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick']

/** Keeps a repeat of `click` from reaching whatever has taken the place of `trigger`, if `hasMoved()`. */
export function ignoreRepeatClick(trigger: Element, click: Click, hasMoved: () => boolean) {
  const page = trigger.ownerDocument.defaultView as Window
  const listening = new AbortController()
  let isSwallowing = false

  function listener(event: Event) {
    const { type, clientX, clientY, pointerType, detail, isTrusted, timeStamp } = event as PointerEvent
    // A finger never lands twice on the same pixel.
    const isSameSpot = Math.hypot(clientX - click.x, clientY - click.y) <= (pointerType === 'touch' ? 20 : 4)
    if (!isTrusted || (type === 'click' && !detail)) return
    if (type === 'pointermove') {
      if (!isSameSpot && !isSwallowing) stop()
      return
    }
    if (type === 'pointerdown') {
      const isOnTrigger = event.composedPath().includes(trigger)
      isSwallowing = isSameSpot && timeStamp - click.time < REPEAT_MS && !isOnTrigger && hasMoved()
      if (!isSwallowing) stop()
    }
    if (!isSwallowing) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }

  function stop() {
    clearTimeout(timer)
    abort(listening)
  }

  // Long enough for a press that began in time to end.
  const timer = setTimeout(stop, REPEAT_MS * 2)
  for (const type of EVENTS) page.addEventListener(type, listener, { capture: true, signal: listening.signal })
}

const contentClicks = /* @__PURE__ */ new WeakMap<Panel, { target: Element; click?: Click }>()

/** Any button in the content may turn out to close it, as Save does. */
export const noteContentClick = (panel: Panel, event: MouseEvent) =>
  contentClicks.set(panel, { target: event.target as Element, click: clickOf(event) })

/** Content that closes takes what was clicked in it away from under the pointer. */
export function ignoreRepeatClickOnClose(panel: Panel) {
  const last = contentClicks.get(panel)
  contentClicks.delete(panel)
  if (last?.click) ignoreRepeatClick(last.target, last.click, () => true)
}

let lastClick: { target: WeakRef<Element>; click: Click } | undefined

/** Any click may turn out to submit a form. */
export function noteSubmitClick(event: MouseEvent) {
  const click = clickOf(event)
  const [target] = event.composedPath()
  lastClick = click && target instanceof Element ? { target: new WeakRef(target), click } : undefined
}

/** A message about a field, or a panel that opens for one, pushes away the button that has just been clicked. */
export function ignoreRepeatSubmit() {
  const target = lastClick?.target.deref()
  if (target && lastClick) ignoreRepeatClick(target, lastClick.click, () => true)
  lastClick = undefined
}
