import type { Feature, Panel, RevealPlugin } from '../panel/model'

/** Safari on iOS sends no click for a tap on something inert. Any other tap's click comes sooner than this. */
const CLICK_MS = 350

/** A dialog or a popup of the panel's own takes the press that dismisses it, wherever that lands. */
function isForLayer(target: Element, anchor: Element) {
  const { body } = anchor.ownerDocument
  const dialog = target.closest('dialog,[role$=dialog]')
  if (dialog) return !dialog.contains(anchor)
  // A modal popup makes the rest of the page deaf to the pointer, so the press lands on the page itself.
  return target.contains(body) && body.style.pointerEvents === 'none'
}

function isOnScrollbar({ offsetX, offsetY }: PointerEvent, target: Element) {
  const scrolls = target.scrollHeight > target.clientHeight || target.scrollWidth > target.clientWidth
  return (
    scrolls &&
    target.clientWidth > 0 &&
    target !== target.ownerDocument.documentElement &&
    (offsetX < 0 || offsetX > target.clientWidth || offsetY > target.clientHeight)
  )
}

function listen(panel: Panel, anchor: HTMLElement) {
  const page = anchor.ownerDocument.defaultView ?? window
  const controller = new page.AbortController()
  const options = { capture: true, signal: controller.signal }
  /** The pointer's going down, if that may turn out to be a press. */
  let down: PointerEvent | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function onDown(event: PointerEvent) {
    const target = event.composedPath()[0] as Element
    // While a guard waits, the user is pressing its answer.
    const isOurs = !event.button && !panel.getState().isPending && !panel.isOfSibling(event)
    clearTimeout(timer)
    down =
      isOurs && 'closest' in target && !isForLayer(target, anchor) && !isOnScrollbar(event, target) ? event : undefined
  }

  /** Later than the target's own handlers, since closing moves the page under the pointer. */
  function closeAfter(delayMs: number, event: Event) {
    const press = down
    if (!press) return
    clearTimeout(timer)
    timer = setTimeout(() => {
      down = undefined
      const { isOpen, isPending } = panel.getState()
      if (isOpen && !isPending && !panel.contains(press))
        panel.request(false, { reason: 'outside', event, restoreFocus: false })
    }, delayMs)
  }

  function onUp(event: PointerEvent) {
    if (event.pointerType === 'touch') closeAfter(CLICK_MS, event)
  }

  // The browser takes the pointer away when a touch turns into scrolling.
  function onCancel() {
    down = undefined
  }

  page.addEventListener('pointerdown', onDown, options)
  page.addEventListener('pointerup', onUp, options)
  page.addEventListener('pointercancel', onCancel, options)
  page.addEventListener('keydown', onCancel, options)
  page.addEventListener('click', (event) => closeAfter(0, event), options)
  return () => {
    controller.abort()
    clearTimeout(timer)
  }
}

const feature: Feature = { name: 'closeOnOutsidePress', isFeature: true, needs: 'opening', setup: listen }

/** A plugin that asks the panel to close, with the reason `outside`, when the user clicks or taps outside it. */
export const closeOnOutsidePress = (): RevealPlugin => feature
