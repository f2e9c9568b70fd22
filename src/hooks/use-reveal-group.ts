'use client'
import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { createItemGroup, type ItemGroup } from '../panel/group'
import type { Props } from '../panel/panel'
import type { GroupConfig, RevealGroupActions, RevealGroupState, RevealGroupStore, RevealKey } from '../store/group-api'
import { limitKeys, setConfig, syncGroup } from '../store/group-state'
import { checkControl } from '../store/warn'
import { mergeProps } from './merge-props'
import type { RevealSpreader } from './reveal-result'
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

type Field = keyof RevealGroupState

/** Counts the changes to those fields of the state that the host has read. */
function createHost(options: UseRevealGroupOptions) {
  const group = (options.store as ItemGroup | undefined) ?? createItemGroup(options)
  const seen: Partial<Record<Field, unknown>> = {}
  let version = 0
  let isHydrating = false
  return {
    group,
    /** What a store from outside was created with. The hook's own options go on top. */
    defaults: options.store ? group.createdWith : {},
    read<Name extends Field>(name: Name) {
      const value = (isHydrating ? group.initialState : group.getState())[name]
      if (!(name in seen)) seen[name] = value
      return value
    },
    getSnapshot() {
      for (const name of Object.keys(seen) as Field[]) {
        if (seen[name] !== group.getState()[name]) version++
        seen[name] = group.getState()[name]
      }
      return version
    },
    getServerSnapshot() {
      isHydrating = true
      return version
    },
    onCommit(isCommitted: boolean | null) {
      if (!isCommitted) return
      isHydrating = false
      syncGroup(group)
    },
  }
}

/** Several panels that know of each other: which are open, and the keys that move among them. */
export function useRevealGroup<Value extends RevealKey = RevealKey>(
  options?: UseRevealGroupOptions<Value>,
): UseRevealGroupResult<Value>
export function useRevealGroup(options: UseRevealGroupOptions = {}): UseRevealGroupResult {
  let [host, setHost] = useState(() => createHost(options))
  if (options.store && options.store !== host.group) {
    host = createHost(options)
    setHost(host)
  }
  const { group, defaults } = host
  const config: GroupConfig = {
    ...options,
    multiple: options.multiple ?? defaults.multiple,
    collapsible: options.collapsible ?? defaults.collapsible,
    disabled: options.disabled ?? defaults.disabled,
  }
  const version = useSyncExternalStore(group.subscribe, host.getSnapshot, host.getServerSnapshot)

  useInsertionEffect(() => {
    if (process.env.NODE_ENV !== 'production') checkControl(host, options, 'value', 'defaultValue')
    setConfig(group, config)
    return () => {
      setConfig(group, defaults)
    }
  })
  useCommit(true, host.onCommit)

  const { value, multiple, orientation = 'vertical', dir } = config
  const isDisabled = config.disabled === true
  // biome-ignore lint/correctness/useExhaustiveDependencies: the getters read what `version` counts
  return useMemo(() => {
    const { open, close, toggle, openAll, closeAll, setValue, focus } = group
    const controlled = value === undefined ? value : limitKeys(value, { multiple }, group)
    const getRootProps = (given?: Props) =>
      mergeProps(
        { 'data-part': 'group', 'data-orientation': orientation, 'data-disabled': isDisabled ? '' : undefined, dir },
        given,
      )
    return {
      get value() {
        return controlled ?? host.read('value')
      },
      get focusedValue() {
        return host.read('focusedValue')
      },
      store: group,
      getRootProps: getRootProps as UseRevealGroupResult['getRootProps'],
      open,
      close,
      toggle,
      openAll,
      closeAll,
      setValue,
      focus,
    }
  }, [host, version, value, multiple, orientation, dir, isDisabled])
}
