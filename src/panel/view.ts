import type { Cause } from '../store/change'
import { askedFor, openingSignal } from '../store/panel-store'
import { isMoving, phaseToward, type RevealPhase, restingPhase } from '../store/phase'
import type { ItemGroup } from './group'
import { type Panel, type PanelOptions, pluginsOf } from './panel'

/** All that a render depends on, as plain values, so that two views compare key by key. */
export interface View {
  isOpen: boolean
  phase: RevealPhase
  isMounted: boolean
  isPending: boolean
  /** Opening has begun, but the content waits for the trigger to paint. */
  isDeferring: boolean
  due?: Cause
  signal: AbortSignal
  disabled: boolean
  triggerId: string
  contentId: string
  regionLabel?: string
  group?: ItemGroup
  isLocked?: boolean
  isFocused?: boolean
  isHorizontal?: boolean
  keepsContent?: boolean
  /** How much content stays in sight while closed. */
  collapsedSize?: number
  fits?: boolean
  [addedByPlugin: string]: unknown
}

let neverOpened: AbortSignal | undefined

/** Works out what to render. `isInitial` asks for what the server rendered. */
export function viewOf(panel: Panel, options: PanelOptions, generatedId: string, isInitial?: boolean): View {
  const { keepMounted, regionLabel, rootRef, triggerRef, contentRef } = options
  const group = options.group as ItemGroup | undefined
  const key = options.value ?? generatedId
  const state = isInitial ? panel.initialState : panel.state
  const isShown = !isInitial && panel.presence === 'shown' && panel.group === group && panel.key === key
  const membership = group?.describe(key, !panel.view && options.defaultOpen, isInitial)
  const isOpen = !!(options.open ?? (membership ?? state).isOpen)
  let added: Partial<View> | undefined
  for (const plugin of pluginsOf(options)) added = Object.assign(added ?? {}, plugin.view?.(panel, isOpen))
  const isKept = !!(added?.keepsContent || (keepMounted === 'after-open' ? panel.hasOpened : keepMounted))
  const isInstant = (panel.due ?? askedFor(panel, isOpen))?.isInstant
  const moving = isShown && !isInstant ? phaseToward(state.phase, isOpen) : restingPhase(isOpen)
  const isDeferring = !!options.deferContent && isMoving(moving) && !isKept && !panel.isContentDue
  // With no animation to show, one render does: the phase in between is reported from its commit.
  const phase = options.animate === false && !isDeferring ? restingPhase(isOpen) : moving
  // ARIA reads a space in an id as the start of another id.
  const id = options.id?.replace(/\s/g, encodeURIComponent) ?? generatedId
  neverOpened ??= AbortSignal.abort()
  const view: View = {
    isOpen,
    phase,
    isMounted: isKept || (phase !== 'closed' && !isDeferring),
    isPending: state.isPending,
    isDeferring,
    signal: isOpen ? openingSignal(panel) : neverOpened,
    due: panel.due ?? panel.view?.due,
    disabled: !!(options.disabled || membership?.disabled),
    triggerId: `${id}-trigger`,
    contentId: `${id}-content`,
    regionLabel,
    rootRef,
    triggerRef,
    contentRef,
    group,
    isLocked: membership?.isLocked,
    isFocused: membership?.isFocused,
    isHorizontal: membership?.isHorizontal,
  }
  return Object.assign(view, added)
}

export function isSameView(a: View, b: View) {
  for (const key in a) if (a[key] !== b[key]) return false
  for (const key in b) if (a[key] !== b[key]) return false
  return true
}
