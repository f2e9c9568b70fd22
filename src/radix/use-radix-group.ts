'use client'
import { type KeyboardEvent, useMemo } from 'react'
import { mergeProps } from '../hooks/merge-props'
import { useRevealGroup } from '../hooks/use-reveal-group'
import { panelOfElement } from '../panel/ancestry'
import type { ItemGroup, Props } from '../panel/model'
import type { RevealGroupStore } from '../store/group/api'
import { call } from '../store/queue'

type RadixValue = string | string[]

export interface RadixGroupOptions {
  type: 'single' | 'multiple'
  value?: RadixValue
  defaultValue?: RadixValue
  onValueChange?(value: RadixValue): void
  collapsible?: boolean
  disabled?: boolean
  orientation?: 'vertical' | 'horizontal'
  dir?: 'ltr' | 'rtl'
}

export interface RadixGroup {
  store: RevealGroupStore
  isDisabled?: boolean
  /** The attributes that every part has. */
  shared: Props
  getRootProps(given: Props): Props
}

const keysOf = (value: RadixValue | undefined) => (value === undefined ? value : value ? [value].flat() : [])

/** A group that speaks in Radix's values. The result keeps its identity through a toggle. */
export function useRadixGroup(options: RadixGroupOptions): RadixGroup {
  const { value, disabled: isDisabled, orientation = 'vertical' } = options
  const multiple = options.type === 'multiple'
  const { store } = useRevealGroup({
    value: keysOf(value),
    defaultValue: value === undefined ? keysOf(options.defaultValue) : undefined,
    onValueChange: (keys) => call(options.onValueChange, multiple ? keys : (keys.at(-1) ?? '')),
    multiple,
    collapsible: multiple || !!options.collapsible,
    orientation,
    dir: options.dir,
  })
  return useMemo(() => {
    const shared = { 'data-orientation': orientation }
    // Heard at the root, where a handler of the caller's can still refuse it.
    const onKeyDown = (event: KeyboardEvent) => {
      const target = event.target as HTMLElement
      const panel = panelOfElement.get(target)
      if (event.defaultPrevented || panel?.group !== (store as unknown as ItemGroup)) return
      if (panel.triggers.includes(target) && panel.group.moveByKey(panel, target, event.nativeEvent))
        event.preventDefault()
    }
    return { store, isDisabled, shared, getRootProps: (given) => mergeProps({ ...shared, onKeyDown }, given) }
  }, [store, isDisabled, orientation])
}
