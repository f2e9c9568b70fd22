// What a part is given, whether by a prop getter, by delegation or by the Radix entry.

import type { Action, Panel, Part, PartEvent, Props, View } from './model'
import { press, pressByKey } from './triggers'

const panelsPressed = /* @__PURE__ */ new WeakMap<Event, Panel[]>()

/** Only React knows that a portal is in a panel, so the parts note each press as it passes. */
export const wasPressedIn = (panel: Panel, event: Event) => !!panelsPressed.get(event)?.includes(panel)

export const pressOnKey = (event: PartEvent<KeyboardEvent>) => pressByKey(event.currentTarget, event.nativeEvent)

function handleKey({ panel, group }: View, part: Part, event: PartEvent<KeyboardEvent>) {
  if (part === 'trigger' || part === 'close') pressOnKey(event)
  const takesArrows = part === 'trigger' && !event.defaultPrevented && group?.config.arrowKeys
  if (takesArrows && group.moveByKey(panel, event.currentTarget, event.nativeEvent)) event.preventDefault()
}

/** What the caller has said of a button. */
export interface ButtonOptions {
  action?: Action
  disabled?: unknown
}

function addButtonProps(props: Props, view: View, action: Action, isDisabledByCaller: unknown) {
  props.type = 'button'
  props.tabIndex = 0
  props.onKeyUp = pressOnKey
  props.onClick = (event: PartEvent<MouseEvent>) => {
    if (!isDisabledByCaller) press(view.panel, event.currentTarget, action, event.nativeEvent)
  }
  if (view.disabled || isDisabledByCaller) Object.assign(props, { disabled: true, 'aria-disabled': true, tabIndex: -1 })
}

function addTriggerProps(props: Props, view: View) {
  props.id = view.triggerId
  props['aria-expanded'] = view.isOpen
  if (view.isMounted) props['aria-controls'] = view.contentId
  if (view.isPending) props['aria-busy'] = true
}

function addContentProps(props: Props, view: View) {
  const isHidden = (view.phase === 'closed' && view.collapsedSize === undefined) || view.isDeferring
  props.id = view.contentId
  props.role = 'region'
  if (view.regionLabel) props['aria-label'] = view.regionLabel
  else props['aria-labelledby'] = view.triggerId
  props.hidden = isHidden
  props.style = {
    // Set even at rest, or a nested panel would inherit the size of the one around it.
    '--reveal-content-height': 'auto',
    '--reveal-content-width': 'auto',
    ...(isHidden && { display: 'none' }),
  }
}

/** A part's attributes and handlers, with its group's, but without those of features or of the caller. */
export function ownPropsOf(view: View, part: Part, button?: ButtonOptions): Props {
  const { panel, isOpen } = view
  const props: Props = {
    'data-part': part,
    'data-state': isOpen ? 'open' : 'closed',
    'data-phase': view.phase,
    ...view.dataAttributes,
  }
  if (view.disabled) props['data-disabled'] = ''
  if (part === 'indicator') {
    props['aria-hidden'] = true
    return props
  }
  props.ref = panel.refFor(part)
  props.onKeyDown = (event: PartEvent<KeyboardEvent>) => handleKey(view, part, event)
  if (isOpen) {
    props.onPointerDownCapture = ({ nativeEvent }: PartEvent<Event>) => {
      panelsPressed.set(nativeEvent, [...(panelsPressed.get(nativeEvent) ?? []), panel])
    }
  }
  if (part === 'close') addButtonProps(props, view, 'close', button?.disabled)
  if (part === 'trigger') {
    addButtonProps(props, view, button?.action ?? 'toggle', button?.disabled)
    addTriggerProps(props, view)
  }
  if (part === 'content') addContentProps(props, view)
  view.group?.addProps(props, view, part)
  return props
}
