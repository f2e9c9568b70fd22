import { actAsButton, idOf, removeDefaultAttributes, setDefaultAttribute } from '../dom/attributes'
import type { Mount } from '../panel/mount'
import { addTrigger, removeTrigger, syncPartsSoon } from '../panel/parts'
import { viewWith } from '../panel/plugin'
import type { Action } from '../panel/triggers'
import type { DelegateTriggersOptions } from './delegate-triggers'

/** React renders `data-x={false}` as the text "false". */
export const isMarked = (element: Element, name: unknown) =>
  (element.getAttribute(name as string) ?? 'false') !== 'false'

export function actionOf(mount: Mount | undefined, element: Element): Action | undefined {
  const view = viewWith<DelegateTriggersOptions>(mount)
  if (!view?.triggerAttr) return
  const closes = isMarked(element, view.restoreAttr)
  return isMarked(element, view.triggerAttr) ? (closes ? 'toggle' : 'open') : closes ? 'close' : undefined
}

export const SPREAD_BUTTONS = '[data-part=trigger],[data-part=close]'

export const delegatesOf = /* @__PURE__ */ new WeakMap<Mount, Set<HTMLElement>>()
export const mountOfDelegate = /* @__PURE__ */ new WeakMap<Element, Mount>()

export function wire(mount: Mount, element: HTMLElement) {
  const { view, content } = mount
  const action = actionOf(mount, element)
  syncPartsSoon(mount)
  if (!view || !action || !element.isConnected) {
    delegatesOf.get(mount)?.delete(element)
    mountOfDelegate.delete(element)
    removeTrigger(element)
    return removeDefaultAttributes(element)
  }
  const when = (isSet: unknown, value: string) => (isSet ? value : undefined)
  actAsButton(element)
  setDefaultAttribute(element, 'tabindex', view.disabled ? '-1' : '0')
  setDefaultAttribute(element, 'aria-disabled', when(view.disabled || (view.isLocked && action !== 'open'), 'true'))
  setDefaultAttribute(element, 'aria-controls', idOf(content))
  setDefaultAttribute(element, 'data-state', view.isOpen ? 'open' : 'closed')
  setDefaultAttribute(element, 'data-phase', view.phase)
  setDefaultAttribute(element, 'data-disabled', when(view.disabled, ''))
  for (const name of ['data-dirty', 'data-saving', 'data-error'])
    setDefaultAttribute(element, name, view.dataAttributes?.[name])
  if (action === 'close') return
  setDefaultAttribute(element, 'aria-expanded', `${view.isOpen}`)
  setDefaultAttribute(element, 'aria-busy', when(view.isPending, 'true'))
  if (element.tagName === 'BUTTON') setDefaultAttribute(element, 'type', 'button')
  addTrigger(mount, element)
}

export function adopt(mount: Mount, element: HTMLElement) {
  // An element that a spreader has wired needs no second wiring.
  if (mountOfDelegate.has(element) || element.matches(SPREAD_BUTTONS)) return
  mountOfDelegate.set(element, mount)
  delegatesOf.set(mount, (delegatesOf.get(mount) ?? new Set<HTMLElement>()).add(element))
  wire(mount, element)
}
