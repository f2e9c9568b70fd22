'use client'
import { type MouseEvent, useMemo } from 'react'
import { checkPanelOptions } from '../hooks/check-options'
import { mergeProps } from '../hooks/merge-props'
import type { Snapshot } from '../hooks/reveal-result'
import { type UseRevealOptions, useReveal } from '../hooks/use-reveal'
import { ownPropsOf } from '../panel/attributes'
import type { Props } from '../panel/model'
import { activate } from '../panel/triggers'
import { keepInPlace } from '../scroll/keep-in-place'
import { radixPlugins, radixStyles } from './features'

/** What an item or a collapsible takes that Radix's does not. */
export type RadixExtras = Pick<UseRevealOptions, 'onBeforeChange' | 'plugins' | 'animate'>

export type RadixPanel = ReturnType<typeof radixPropsOf>

function radixPropsOf({ view, getContentProps }: Snapshot) {
  const { panel, isOpen, isMounted, disabled, triggerId } = view
  const attributes = {
    'data-state': isOpen ? 'open' : 'closed',
    'data-disabled': disabled ? '' : undefined,
    'data-fits': view.result && '',
  }
  return {
    isMounted,
    triggerId,
    attributes,
    getRootProps: (own: Props | undefined, given: Props) =>
      mergeProps({ ref: panel.refFor('root'), ...attributes, ...own }, given),
    getTriggerProps(own: Props | undefined, given: Props) {
      const trigger = ownPropsOf(view, 'trigger')
      const props = {
        ref: panel.refFor('plainTrigger'),
        ...attributes,
        ...own,
        type: trigger.type,
        disabled,
        'aria-expanded': trigger['aria-expanded'],
        'aria-busy': trigger['aria-busy'],
        // Unlike ours, Radix's trigger has these only while it is open.
        'aria-controls': isOpen ? trigger['aria-controls'] : undefined,
        'aria-disabled': view.isLocked || undefined,
        // And it takes the clicks of the controls inside it too.
        onClick(event: MouseEvent<HTMLElement>) {
          if (!disabled && !given.disabled) activate(panel, event.currentTarget, 'toggle', event.nativeEvent)
        },
      }
      return mergeProps(props, given)
    },
    getContentProps(own: Props | undefined, given: Props, forceMount: unknown) {
      const { role, 'aria-labelledby': label, 'data-part': part, 'data-phase': phase, ...kept } = getContentProps()
      // Content may stay mounted while closed, for the sake of a draft in it.
      const isAway = !isMounted || view.phase === 'closed'
      // A plugin that keeps content has its own way to hide it.
      const hiding = view.keepsContent ? kept : { hidden: !forceMount && isAway, style: undefined }
      const style = hiding.style ? { ...hiding.style, ...radixStyles(view) } : radixStyles(view)
      return mergeProps(Object.assign(kept, own, { hidden: hiding.hidden, style }), given)
    },
  }
}

/** A panel with Radix's attributes in place of ours. The result keeps its identity while they hold. */
export function useRadixPanel({ disabled, plugins, ...options }: UseRevealOptions): RadixPanel {
  if (process.env.NODE_ENV !== 'production') checkPanelOptions({ plugins })
  const reveal = useReveal({
    // A guard's dialog may leave focus anywhere. With none, the plugin moves focus only if it would be lost.
    restoreFocusOnClose: !!options.onBeforeChange,
    plugins: [...radixPlugins(!!disabled, (options.animate ?? 'css') === 'css'), keepInPlace(), ...(plugins || [])],
    ...options,
  })
  return useMemo(() => radixPropsOf(reveal as Snapshot), [reveal])
}
