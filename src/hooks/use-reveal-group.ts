'use client'
import * as React from 'react'
import { afterCommit } from '../dom/after-commit'
import { createItemGroup } from '../panel/group'
import type { ItemGroup, Props } from '../panel/model'
import type { GroupConfig, RevealGroupActions, RevealGroupState, RevealGroupStore, RevealKey } from '../store/group/api'
import { followValue, limitKeys, stateOf, syncGroup } from '../store/group/state'
import { checkStore, warnOfGroupOptions } from './check-options'
import { mergeProps } from './merge-props'
import type { RevealSpreader } from './reveal-result'
import { trackReads } from './track-reads'
import { useCommit } from './use-commit'

/** The options of `useRevealGroup`. */
export interface UseRevealGroupOptions<Value extends RevealKey = RevealKey> extends GroupConfig<Value> {
  /** A store from `createRevealGroupStore()`, to drive the group from outside React. */
  store?: RevealGroupStore<Value>
}

/** What `useRevealGroup` returns. Its caller renders for `value` or `focusedValue` only once it has read them. */
export interface UseRevealGroupResult<Value extends RevealKey = RevealKey>
  extends Readonly<RevealGroupState<Value>>,
    RevealGroupActions<Value> {
  /** What each item takes as its `group`. */
  store: RevealGroupStore<Value>
  /** For the element around the items. Optional. */
  getRootProps: RevealSpreader<{
    'data-part': 'group'
    'data-orientation': 'vertical' | 'horizontal'
    'data-disabled'?: ''
    dir?: 'ltr' | 'rtl'
  }>
}

/** Ties a group to React's rendering. */
function createBinding(givenStore: ItemGroup | undefined, options: UseRevealGroupOptions) {
  const group = givenStore || createItemGroup(options)
  const { read, getSnapshot } = trackReads(group.getState)
  let isHydrating: boolean
  let hasCommitted: boolean
  return {
    group,
    givenStore,
    getSnapshot,
    read: <Name extends keyof RevealGroupState>(name: Name) => read(name, isHydrating ? group.initialState : undefined),
    getServerSnapshot(config: GroupConfig) {
      // No effect has run, and this is the only way for a store from outside to learn of the hook's options.
      group.initial = { config, openKeys: new Set(limitKeys(config.value ?? group.initialState.value, config, group)) }
      isHydrating = true
      return 0
    },
    configure(config: GroupConfig, defaults: GroupConfig) {
      group.config = config
      if (!hasCommitted) followValue(group, true)
      hasCommitted = true
      isHydrating = false
      return () => {
        group.config = defaults
        afterCommit(() => {
          const isGoneForGood = !givenStore && group.config === defaults
          if (isGoneForGood) for (const extension of [...(group.extensions?.values() ?? [])]) extension.onLeave()
        })
      }
    },
  }
}

/** Several panels that know of each other: which are open, and the keys that move among them. */
export function useRevealGroup<Value extends RevealKey = RevealKey>(
  options?: UseRevealGroupOptions<Value>,
): UseRevealGroupResult<Value>
export function useRevealGroup(options: UseRevealGroupOptions = {}): UseRevealGroupResult {
  if (process.env.NODE_ENV !== 'production') checkStore('store', options.store, 'group')
  const givenStore = options.store as ItemGroup | undefined
  let [binding, setBinding] = React.useState(() => createBinding(givenStore, options))
  if (givenStore !== binding.givenStore) {
    binding = createBinding(givenStore, { ...options, defaultValue: stateOf(binding.group).value })
    setBinding(binding)
  }
  const { group } = binding
  // What a store from outside was created with. The hook's own options go on top.
  const defaults = givenStore?.createdWith ?? {}
  const config: GroupConfig = {
    ...options,
    multiple: options.multiple ?? defaults.multiple,
    collapsible: options.collapsible ?? defaults.collapsible,
    disabled: options.disabled ?? defaults.disabled,
  }
  const version = React.useSyncExternalStore(group.subscribe, binding.getSnapshot, () =>
    binding.getServerSnapshot(config),
  )

  React.useInsertionEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnOfGroupOptions(binding, options)
    return binding.configure(config, defaults)
  })
  useCommit(group, (committed) => {
    if (committed) syncGroup(committed)
  })

  const { value, multiple, orientation = 'vertical', dir } = config
  const isDisabled = config.disabled === true
  // biome-ignore lint/correctness/useExhaustiveDependencies: the getters read what `version` counts
  return React.useMemo(() => {
    const controlled = value === undefined ? value : limitKeys(value, { multiple }, group)
    const getRootProps = (given?: Props) =>
      mergeProps(
        { 'data-part': 'group', 'data-orientation': orientation, 'data-disabled': isDisabled ? '' : undefined, dir },
        given,
      )
    return {
      get value() {
        return controlled ?? binding.read('value')
      },
      get focusedValue() {
        return binding.read('focusedValue')
      },
      // A server may render several requests at once from one store, so each has a copy with its own options.
      store: globalThis.document ? group : { ...group },
      getRootProps: getRootProps as UseRevealGroupResult['getRootProps'],
      ...group.actions,
    }
  }, [binding, version, value, multiple, orientation, dir, isDisabled])
}
