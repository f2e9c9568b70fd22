import type { FocusEvent, KeyboardEvent, MouseEvent } from 'react'
import { handleEscape, undisguise } from '../panel/escape'
import { noteFocus, noteHiding } from '../panel/keep-focus'
import type { Props } from '../panel/options'
import { type Part, partRef } from '../panel/parts'
import type { Plugin } from '../panel/plugin'
import { type Action, press, pressByKey } from '../panel/triggers'
import type { View } from '../panel/view'
import { mergeProps } from './merge-props'
import type { UseRevealResult } from './reveal-result'

export const pressOnKey = (event: KeyboardEvent) => pressByKey(event.currentTarget, event.nativeEvent)

/** Builds one part's props: the library's, then the group's and the plugins', then the caller's. */
export function partProps(view: View, plugins: readonly Plugin[], part: Part, given?: Props) {
  const { mount, isOpen, disabled, group } = view

  const props: Props = {
    'data-part': part,
    'data-state': isOpen ? 'open' : 'closed',
    'data-phase': view.phase,
    ...view.dataAttributes,
  }
  const isButton = part === 'trigger' || part === 'close'
  if (disabled) props['data-disabled'] = ''

  if (part === 'indicator') props['aria-hidden'] = true
  else {
    props.ref = partRef(mount, part)
    props.onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
      const { currentTarget, nativeEvent } = event
      if (isButton) pressByKey(currentTarget, nativeEvent)
      const takesArrows = part === 'trigger' && !event.defaultPrevented && group?.config.arrowKeys
      if (takesArrows && group.moveByKey(mount, currentTarget, nativeEvent)) event.preventDefault()
      handleEscape(mount, event)
    }
    if (view.takesEscape) props.onKeyDownCapture = undisguise
  }

  if (isButton) {
    props.type = 'button'
    props.tabIndex = 0
    props.onKeyUp = pressOnKey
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

  if (part === 'root' || part === 'content') props.onFocusCapture = noteFocus

  if (part === 'content') {
    const isHidden = (view.phase === 'closed' && view.collapsedSize === undefined) || view.isDeferring
    props.id = view.contentId
    props.role = 'region'
    // A boundary in the content may suspend with no commit of the panel's.
    props.onBlurCapture = ({ target, relatedTarget }: FocusEvent) => relatedTarget || noteHiding(mount, target)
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
  // An Escape that has been vetoed must still be kept from the dialog around the panel.
  for (const plugin of plugins) mergeProps(props, plugin.props?.(view, part), 'onKeyDown')
  const ref =
    part === 'root' ? view.rootRef : part === 'trigger' ? view.triggerRef : part === 'content' && view.contentRef
  if (ref) mergeProps(props, { ref })
  return mergeProps(props, part === 'trigger' && given?.action ? { ...given, action: undefined } : given, 'onKeyDown')
}

/** The attributes of a part that has no behaviour of its own. */
export const markAs = (part: string, reveal: UseRevealResult, given?: Props) =>
  mergeProps({ ...reveal.getIndicatorProps(), 'aria-hidden': undefined, 'data-part': part }, given)
