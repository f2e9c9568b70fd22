'use client'
import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { createItemGroup, type ItemGroup } from '../panel/group'
import type { Props } from '../panel/options'
import type { GroupConfig, RevealGroupActions, RevealGroupState, RevealGroupStore, RevealKey } from '../store/group-api'
import { limitKeys, seed, setConfig, setInitial, syncGroup } from '../store/group-state'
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

/** Counts the changes to those fields of the state that the caller has read. */
function createBinding(options: UseRevealGroupOptions) {
  const givenStore = (options.store || undefined) as ItemGroup | undefined
  const group = givenStore ?? createItemGroup(options)
  /** What a store from outside was created with. The hook's own options go on top. */
  const defaults = givenStore?.createdWith ?? {}
  const seen: Partial<Record<Field, unknown>> = {}
  let version = 0
  let isHydrating = false
  let isNew = true
  return {
    group,
    givenStore,
    defaults,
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
    getServerSnapshot(config: GroupConfig) {
      if (givenStore && isNew) setInitial(group, config)
      isHydrating = true
      return version
    },
    attach(config: GroupConfig) {
      setConfig(group, config)
      // Ahead of the items' first commit, so that they start at rest.
      if (givenStore && isNew && config.value) seed(group, limitKeys(config.value, config, group), true)
      isNew = false
      return () => setConfig(group, defaults)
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
  let [binding, setBinding] = useState(() => createBinding(options))
  if ((options.store || undefined) !== binding.givenStore) {
    binding = createBinding({ ...options, defaultValue: binding.group.getState().value })
    setBinding(binding)
  }
  const { group, defaults } = binding
  const config: GroupConfig = {
    ...options,
    multiple: options.multiple ?? defaults.multiple,
    collapsible: options.collapsible ?? defaults.collapsible,
    disabled: options.disabled ?? defaults.disabled,
  }
  const version = useSyncExternalStore(group.subscribe, binding.getSnapshot, () => binding.getServerSnapshot(config))

  useInsertionEffect(() => {
    if (process.env.NODE_ENV !== 'production') checkControl(binding, options, 'value', 'defaultValue')
    return binding.attach(config)
  })
  useCommit(true, binding.onCommit)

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
        return controlled ?? binding.read('value')
      },
      get focusedValue() {
        return binding.read('focusedValue')
      },
      // A server may render several requests at once from one store, so each has a copy with its own options.
      store: globalThis.document ? group : { ...group },
      getRootProps: getRootProps as UseRevealGroupResult['getRootProps'],
      open,
      close,
      toggle,
      openAll,
      closeAll,
      setValue,
      focus,
    }
  }, [binding, version, value, multiple, orientation, dir, isDisabled])
}
