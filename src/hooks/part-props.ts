import type { KeyboardEvent, MouseEvent } from 'react'
import type { Props } from '../panel/options'
import { type Part, partRef } from '../panel/parts'
import type { Plugin } from '../panel/plugin'
import { type Action, closeByEscape, press, pressByKey } from '../panel/triggers'
import type { View } from '../panel/view'
import { mergeProps } from './merge-props'
import type { UseRevealResult } from './reveal-result'

/** Builds one part's props: the library's, then the group's and the plugins', then the caller's. */
export function partProps(view: View, plugins: Plugin[], part: Part, given?: Props) {
  const { mount, isOpen, disabled, group } = view

  const props: Props = {
    'data-part': part,
    'data-state': isOpen ? 'open' : 'closed',
    'data-phase': view.phase,
  }
  Object.assign(props, view.attributes)
  const isButton = part === 'trigger' || part === 'close'
  if (disabled) props['data-disabled'] = ''

  if (part === 'indicator') props['aria-hidden'] = true
  else {
    props.ref = partRef(mount, part)
    props.onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
      const { currentTarget, nativeEvent } = event
      if (event.defaultPrevented) return
      if (isButton) pressByKey(currentTarget, nativeEvent)
      const hasMoved = part === 'trigger' && group?.moveByKey(mount, currentTarget, nativeEvent)
      // Preventing the default keeps the panels and the dialog around this one open.
      if (hasMoved || closeByEscape(mount, nativeEvent)) event.preventDefault()
    }
  }

  if (isButton) {
    props.type = 'button'
    props.tabIndex = 0
    props.onClick = (event: MouseEvent<HTMLElement>) => {
      const action = part === 'close' ? part : ((given?.action as Action) ?? 'toggle')
      if (!given?.disabled) press(mount, event.currentTarget, action, event.nativeEvent)
    }
    if (disabled || given?.disabled) Object.assign(props, { disabled: true, 'aria-disabled': true, tabIndex: -1 })
  }

  if (part === 'trigger') {
    props.id = view.triggerId
    props['aria-expanded'] = isOpen
    if (view.isMounted) props['aria-controls'] = view.contentId
    if (view.isPending) props['aria-busy'] = true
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

  group?.addProps(props, view, part)
  for (const plugin of plugins) mergeProps(props, plugin.props?.(view, part))
  const ref = view[`${part}Ref` as keyof View]
  if (ref) mergeProps(props, { ref })
  return mergeProps(props, part === 'trigger' && given?.action ? { ...given, action: undefined } : given)
}

/** The attributes of a part that has no behaviour of its own. */
export const markAs = (part: string, reveal: UseRevealResult, given?: Props) =>
  mergeProps({ ...reveal.getIndicatorProps(), 'aria-hidden': undefined, 'data-part': part }, given)
