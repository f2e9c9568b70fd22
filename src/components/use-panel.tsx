'use client'
import { type ReactNode, useContext, useMemo } from 'react'
import { ScopeContext } from '../hooks/scope'
import { type UseRevealOptions, useReveal } from '../hooks/use-reveal'
import { findable } from '../plugins/findable/findable'
import { peek } from '../plugins/peek'
import { keepInPlace } from '../scroll/keep-in-place'
import { PanelContext } from './context'
import type { RevealContentProp } from './parts'
import { split } from './split'

/** The plugins, as the components take them. */
export type PluginProps = {
  /** Keeps the trigger still on screen while panels above it close. @default true */
  keepInPlace?: boolean
  /** Lets find-in-page, links, form validation and print reach closed content. @default false */
  findable?: boolean
  /** How much of the content stays in sight while closed: pixels, or a CSS length. */
  peek?: number | string
}

/** What `RevealRoot` and `RevealPanel` have in common. */
export type RootOwnProps = UseRevealOptions &
  PluginProps & {
    /** A node, or a function of the panel's state. */
    children?: RevealContentProp
  }

type Plugins = NonNullable<UseRevealOptions['plugins']>

const OPTION_NAMES = /* @__PURE__ */ new Set<string>([
  'open',
  'defaultOpen',
  'onOpenChange',
  'onBeforeChange',
  'onPhaseChange',
  'disabled',
  'group',
  'value',
  'closeSiblings',
  'parent',
  'store',
  'keepMounted',
  'deferContent',
  'appear',
  'animate',
  'plugins',
  'regionLabel',
  'restoreFocusOnClose',
  'finalFocus',
  'focusOnOpen',
  'closeOnEscape',
  'rootRef',
  'triggerRef',
  'contentRef',
  'keepInPlace',
  'findable',
  'peek',
] satisfies (keyof RootOwnProps)[])

/** Calls `useReveal` with the options among `props`. `id` is both their base and the root's own id. */
export function usePanel(props: RootOwnProps, defaults: UseRevealOptions = {}) {
  const scope = useContext(ScopeContext)
  const [options, rest] = split<RootOwnProps>(props, OPTION_NAMES)
  options.id = props.id
  if (options.group === undefined) options.group = scope.group
  options.animate ??= defaults.animate
  const named = [
    options.keepInPlace !== false && keepInPlace(),
    options.findable && findable(),
    (options.peek ?? false) !== false && peek(options.peek as number | string),
  ] as Plugins
  options.plugins = named.concat(defaults.plugins ?? [], options.plugins || []).filter(Boolean)
  const reveal = useReveal(options)
  const { store } = reveal
  const inner = useMemo(() => ({ ...scope, parent: store }), [scope, store])
  const provide = (children: ReactNode, extra?: ReactNode) => (
    <ScopeContext.Provider value={inner}>
      <PanelContext.Provider value={reveal}>
        {children}
        {extra}
      </PanelContext.Provider>
    </ScopeContext.Provider>
  )
  return [reveal, rest, provide] as const
}
