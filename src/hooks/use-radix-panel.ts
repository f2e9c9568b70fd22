'use client'
import { type MouseEvent, useMemo } from 'react'
import type { Props } from '../panel/options'
import { partRef } from '../panel/parts'
import { activate } from '../panel/triggers'
import { keepInPlace } from '../plugins/keep-in-place'
import { radixPlugins, radixStyles } from '../plugins/radix-panel'
import { checkPanelOptions } from './check-options'
import { mergeProps } from './merge-props'
import type { Snapshot } from './reveal-result'
import { type UseRevealOptions, useReveal } from './use-reveal'

/** What an item or a collapsible takes that Radix's does not. */
export type RadixExtras = Pick<UseRevealOptions, 'onBeforeChange' | 'plugins' | 'animate'>

export type RadixPanel = ReturnType<typeof radixPropsOf>

function radixPropsOf({ view, getContentProps }: Snapshot) {
  const { mount, isOpen, isMounted, disabled, triggerId, contentId } = view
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
      mergeProps({ ref: partRef(mount, 'root'), ...attributes, ...own }, given),
    getTriggerProps: (own: Props | undefined, given: Props) =>
      mergeProps(
        {
          ref: partRef(mount, 'plainTrigger'),
          ...attributes,
          ...own,
          type: 'button',
          disabled,
          'aria-expanded': isOpen,
          'aria-controls': isOpen ? contentId : undefined,
          'aria-disabled': view.isLocked || undefined,
          'aria-busy': view.isPending || undefined,
          onClick: (event: MouseEvent<HTMLElement>) =>
            disabled || given.disabled || activate(mount, event.currentTarget, 'toggle', event.nativeEvent),
        },
        given,
      ),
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
