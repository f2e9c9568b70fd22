import type { FocusEvent, KeyboardEvent, MouseEvent } from 'react'
import { mountOfElement } from '../panel/ancestry'
import type { Props } from '../panel/options'
import { type Part, partRef } from '../panel/parts'
import type { Plugin } from '../panel/plugin'
import { type Action, closeByEscape, press, pressByKey } from '../panel/triggers'
import type { View } from '../panel/view'
import { mergeProps } from './merge-props'

function followFocus({ type, currentTarget, target, relatedTarget }: FocusEvent<HTMLElement>) {
  // Going straight to another trigger of the group is one change, not two.
  const focused = (type === 'blur' ? relatedTarget : target) as HTMLElement
  const [group, item] = [mountOfElement.get(currentTarget)?.group, mountOfElement.get(focused)]
  group?.setFocused(item?.group === group && item.triggers?.includes(focused) ? item.itemKey : null)
}

/** Builds one part's props: the library's, then the group's and the plugins', then the caller's. */
export function partProps(view: View, plugins: Plugin[], part: Part, given?: Props) {
  const { mount, isOpen, disabled, group } = view

  const props: Props = {
    'data-part': part,
    'data-state': isOpen ? 'open' : 'closed',
    'data-phase': view.phase,
  }
  const isButton = part === 'trigger' || part === 'close'
  if (disabled) props['data-disabled'] = ''
  if (view.isFocused && (part === 'trigger' || part === 'root')) props['data-focus'] = ''

  if (part === 'indicator') props['aria-hidden'] = true
  else {
    props.ref = partRef(mount, part)
    props.onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
      if (event.defaultPrevented) return
      if (isButton) pressByKey(event.currentTarget, event.nativeEvent)
      if (part === 'trigger' && group?.moveByKey(mount, event.currentTarget, event.nativeEvent)) event.preventDefault()
      // Preventing the default keeps the panels and the dialog around this one open.
      if (closeByEscape(mount, event.nativeEvent)) event.preventDefault()
    }
  }

  if (isButton) {
    props.type = 'button'
    props.tabIndex = 0
    props.onClick = (event: MouseEvent<HTMLElement>) => {
      if (given?.disabled) return
      press(
        mount,
        event.currentTarget,
        part === 'close' ? part : ((given?.action as Action) ?? 'toggle'),
        event.nativeEvent,
      )
    }
    if (disabled || given?.disabled) Object.assign(props, { disabled: true, 'aria-disabled': true, tabIndex: -1 })
  }

  if (part === 'trigger') {
    props.id = view.triggerId
    props['aria-expanded'] = isOpen
    if (view.isMounted) props['aria-controls'] = view.contentId
    if (view.isPending) props['aria-busy'] = true
    if (view.isLocked) props['aria-disabled'] = true
    if (group) props.onFocus = props.onBlur = followFocus
  }

  if (part === 'content') {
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

  for (const plugin of plugins) mergeProps(props, plugin.props?.(view, part))
  const ref =
    part === 'root' ? view.rootRef : part === 'trigger' ? view.triggerRef : part === 'content' && view.contentRef
  if (ref) mergeProps(props, { ref })
  return mergeProps(props, part === 'trigger' && given?.action ? { ...given, action: undefined } : given)
}
