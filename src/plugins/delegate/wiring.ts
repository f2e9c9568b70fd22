import { actAsButton, idOf, removeDefaultAttributes, setDefaultAttribute } from '../../dom/attributes'
import { ownPropsOf } from '../../panel/attributes'
import { viewWith } from '../../panel/features'
import type { Action, Panel, View } from '../../panel/model'

/** React renders `data-x={false}` as the text "false". */
export const isMarked = (element: Element, name: unknown) =>
  (element.getAttribute(name as string) ?? 'false') !== 'false'

export function actionOf(panel: Panel | undefined, element: Element): Action | undefined {
  const view = viewWith<DelegateTriggersOptions>(panel)
  if (!view?.triggerAttr) return
  const closes = isMarked(element, view.restoreAttr)
  if (isMarked(element, view.triggerAttr)) return closes ? 'toggle' : 'open'
  return closes ? 'close' : undefined
}

export const SPREAD_BUTTONS = '[data-part=trigger],[data-part=close]'

export const delegatesOf = /* @__PURE__ */ new WeakMap<Panel, Set<HTMLElement>>()
export const panelOfDelegate = /* @__PURE__ */ new WeakMap<Element, Panel>()

export const propsOfDelegate = (view: View, action: Action) =>
  ownPropsOf(view, action === 'close' ? 'close' : 'trigger', { action })

/** Those of a part's props that go on an element that React has not been given them for. */
const ATTRIBUTES = [
  'tabIndex',
  'aria-disabled',
  'aria-controls',
  'aria-expanded',
  'aria-busy',
  'data-state',
  'data-phase',
  'data-disabled',
  'data-dirty',
  'data-saving',
  'data-error',
]

export function wire(panel: Panel, element: HTMLElement) {
  const { view, content } = panel
  const action = actionOf(panel, element)
  panel.wireParts()
  if (!view || !action || !element.isConnected) {
    delegatesOf.get(panel)?.delete(element)
    panelOfDelegate.delete(element)
    panel.setTrigger(element, false)
    return removeDefaultAttributes(element)
  }
  const props = propsOfDelegate(view, action)
  // Where a group may not collapse, the open item can still be opened, but not closed.
  props['aria-disabled'] = view.disabled || (view.isLocked && action !== 'open') || undefined
  props['aria-controls'] = idOf(content)
  actAsButton(element)
  for (const name of ATTRIBUTES) setDefaultAttribute(element, name.toLowerCase(), props[name]?.toString())
  if (action === 'close') return
  if (element.tagName === 'BUTTON') setDefaultAttribute(element, 'type', 'button')
  panel.setTrigger(element, true)
}

export function adopt(panel: Panel, element: HTMLElement) {
  // An element that a prop getter has wired needs no second wiring.
  if (panelOfDelegate.has(element) || element.matches(SPREAD_BUTTONS)) return
  panelOfDelegate.set(element, panel)
  delegatesOf.set(panel, (delegatesOf.get(panel) ?? new Set<HTMLElement>()).add(element))
  wire(panel, element)
}

/** The argument of `delegateTriggers`. */
export interface DelegateTriggersOptions {
  /** Any element inside with this attribute opens the panel. @default 'data-trigger-collapse' */
  triggerAttr?: string
  /** Any element inside with this attribute closes the panel. @default 'data-trigger-restore' */
  restoreAttr?: string
  /** `false`: the delegated triggers of nested panels open this one too. @default true */
  containTriggers?: boolean
}
