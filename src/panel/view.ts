import { abortedSignal } from '../store/abort'
import type { Cause, PanelStore } from '../store/model'
import { askedFor, controlledOpen, extensionKeyOf, extensionOf, openingSignal } from '../store/panel'
import { isMoving, movingPhase, type RevealPhase, restingPhase } from '../store/phase'
import { pluginsOf } from './features'
import type { FeatureNeeds, ItemGroup, Mount, PanelOptions, View } from './model'

export const APPEARING: Cause = { open: true, reason: 'api' }

/** The phase that the store is in, or will enter once it follows `isOpen`. */
const nextPhase = (store: PanelStore, phase: RevealPhase, isOpen: boolean, canMove: boolean) =>
  canMove && phase !== restingPhase(isOpen) && !(store.due ?? askedFor(store, isOpen))?.isInstant
    ? movingPhase(isOpen)
    : restingPhase(isOpen)

/** Whether deferred content is there already, or has been called for. */
const isContentDue = (last: View | undefined, contentFor: AbortSignal | undefined) =>
  (last && last.phase !== 'closed' && !last.isDeferring) || (contentFor && !contentFor.aborted)

/**
 * Works out what to render. `isInitial` asks for what the server rendered.
 * `contentFor` is the signal of the opening whose deferred content React has been told to render.
 */
export function viewOf(mount: Mount, options: PanelOptions, isInitial?: boolean, contentFor?: AbortSignal): View {
  const { store, generatedId, view: last } = mount
  const { keepMounted, regionLabel, rootRef, triggerRef, contentRef } = options
  const group = groupOf(options)
  const itemKey = options.value ?? generatedId
  const state = isInitial ? store.initialState : store.state
  const membership = group?.describe(itemKey, !last && options.defaultOpen, isInitial)
  const isOpen = controlledOpen(options) ?? membership?.isListed ?? state.isOpen
  const added: FeatureNeeds = {}
  for (const plugin of pluginsOf(options)) Object.assign(added, plugin.view?.(mount))

  const canMove = mount.presence === 'shown' && mount.group === group && mount.itemKey === itemKey
  // The server's HTML is there from the start, and so is what a group first mounts with.
  const isAppearing = !last && options.appear && isOpen && !isInitial && (!membership || membership.isNewcomer)
  const storePhase = isAppearing ? 'opening' : nextPhase(store, state.phase, isOpen, canMove)
  const isKept = !!(added.keepsContent || mount.holds || (keepMounted === 'after-open' ? last?.hasOpened : keepMounted))
  const isDeferring = !!options.deferContent && isMoving(storePhase) && !isKept && !isContentDue(last, contentFor)
  // With no animation to show, one render does: the phase in between is reported from its commit.
  const phase = options.animate === false && !isDeferring ? restingPhase(isOpen) : storePhase
  // ARIA reads a space in an id as the start of another id.
  const id = options.id == null ? generatedId : `${options.id}`.replace(/\s/g, encodeURIComponent)
  const identity = { store, group, itemKey, options }
  const view: View = {
    panel: mount,
    isOpen,
    phase,
    isMounted: isKept || (phase !== 'closed' && !isDeferring),
    isPending: state.isPending,
    isDeferring,
    hasOpened: last?.hasOpened || (isOpen && !isDeferring),
    due: isAppearing ? APPEARING : (canMove && store.due) || last?.due,
    signal: isOpen ? openingSignal(mount) : abortedSignal(),
    disabled: !!(options.disabled || membership?.isDisabled),
    closeOnEscape: isOpen && options.closeOnEscape,
    triggerId: `${id}-trigger`,
    contentId: `${id}-content`,
    dataAttributes: isInitial ? undefined : extensionOf(identity)?.dataAttributes,
    extensionKey: extensionKeyOf(identity),
    regionLabel,
    rootRef,
    triggerRef,
    contentRef,
    group,
    itemKey,
    isLocked: membership?.isLocked,
    isFocused: membership?.isFocused,
    isHorizontal: membership?.isHorizontal,
  }
  return Object.assign(view, added)
}

export function isSameView(a: View, b: View) {
  let key: keyof View
  for (key in a) if (a[key] !== b[key]) return false
  for (key in b) if (a[key] !== b[key]) return false
  return true
}

export const groupOf = ({ group }: PanelOptions) => (group || undefined) as ItemGroup | undefined
