'use client'
import { type ElementType, forwardRef, type ReactElement, type ReactNode, useContext, useMemo } from 'react'
import { ScopeContext } from '../hooks/scope'
import { type UseRevealGroupOptions, type UseRevealGroupResult, useRevealGroup } from '../hooks/use-reveal-group'
import type { RevealKey } from '../store/group/api'
import { type PolymorphicProps, renderOptionalSlot } from './slot'
import { split } from './split'

/** The options of a group, as the components take them. */
export interface GroupOptionProps<Value extends RevealKey> extends UseRevealGroupOptions<Value> {
  /** `false` is another way to say `multiple`. @default true */
  closeSiblings?: boolean
}

interface GroupOwnProps<Value extends RevealKey> extends GroupOptionProps<Value> {
  /** A node, or a function of the group's state and actions. */
  children?: ReactNode | ((group: UseRevealGroupResult<Value>) => ReactNode)
}

/** The props of `RevealGroup`. */
export type RevealGroupProps<Value extends RevealKey = RevealKey, As extends ElementType = 'div'> = PolymorphicProps<
  As,
  GroupOwnProps<Value>
>

const OPTION_NAMES = /* @__PURE__ */ new Set<string>([
  'value',
  'defaultValue',
  'onValueChange',
  'onBeforeChange',
  'multiple',
  'collapsible',
  'disabled',
  'arrowKeys',
  'orientation',
  'dir',
  'loop',
  'onFocusChange',
  'store',
] satisfies (keyof UseRevealGroupOptions)[])

/** Makes the panels inside it one group. It has no DOM unless given `as` or `asChild`. */
export const RevealGroup = /* @__PURE__ */ forwardRef(function RevealGroup(
  { closeSiblings, children, ...props }: GroupOwnProps<RevealKey>,
  ref,
) {
  const [options, rest] = split<UseRevealGroupOptions>(props, OPTION_NAMES)
  const multiple = options.multiple ?? (closeSiblings === undefined ? undefined : !closeSiblings)
  const group = useRevealGroup({ ...options, multiple })
  const outer = useContext(ScopeContext)
  const scope = useMemo(() => ({ ...outer, group: group.store }), [outer, group.store])
  const slot = { ...rest, ref, children: typeof children === 'function' ? children(group) : children }
  return (
    <ScopeContext.Provider value={scope}>
      {renderOptionalSlot('RevealGroup', slot, group.getRootProps, group.store)}
    </ScopeContext.Provider>
  )
}) as unknown as <Value extends RevealKey = RevealKey, As extends ElementType = 'div'>(
  props: RevealGroupProps<Value, As>,
) => ReactElement | null
