import { emit } from './emitter'
import type { RevealKey } from './group-api'
import type { GroupStore } from './group-store'
import { isMoving, phaseToward, type RevealPhase, restingPhase } from './phase'
import { announce, deliver, type Job } from './queue'
import type { Change, Intent, Request, RevealChangeDetails } from './request'
import type { RevealState, RevealStore } from './reveal-store'

/** The options of `useReveal` that its store acts on. */
export interface PanelStoreOptions {
  /** The state, when the caller owns it. */
  open?: boolean
  /** The initial state, when the library owns it. @default false */
  defaultOpen?: boolean
  /** Hears each real change or, when controlled, each request. Never called for a no-op. */
  onOpenChange?: (open: boolean, details: RevealChangeDetails) => void
  /** The guard: `false`, a promise of `false`, a throw or a rejection refuses the change. */
  onBeforeChange?: (open: boolean, details: RevealChangeDetails) => unknown
  /** Hears each phase once, in order. */
  onPhaseChange?: (phase: RevealPhase) => void
  /** Nothing but the panel's own `close()` can change it. @default false */
  disabled?: boolean
  /** Whether opening closes the group's other items. @default the opposite of the group's `multiple` */
  closeSiblings?: boolean
}

/** What a store may ask of the mounted panel that it belongs to. */
export interface Owner {
  /** The stores that a propagated close passes through, this one first. */
  lineage(store: PanelStore): PanelStore[]
  /** The stores of the panels whose content this one is in, and its own. */
  containers(store: PanelStore): PanelStore[]
  /** The changes to panels that would go out of sight with those that `changes` close. */
  closedOver(changes: Change[]): Change[]
}

/** A panel's store as the library sees it. */
export interface PanelStore extends RevealStore {
  state: RevealState
  initialState: RevealState
  listeners: Set<Job>
  /** Hooks that render this panel. They also hear of changes that are not part of `state`. */
  viewers: Set<Job>
  options: PanelStoreOptions
  owner?: Owner
  /** Whether a view is on screen to end the phases. */
  isShown?: boolean
  group?: GroupStore
  key?: RevealKey
  /** The request that a guard is deciding. */
  request?: Request
  /** The last accepted request, kept until it settles, since an owner may act on it late. */
  accepted?: Intent
  opening?: AbortController
}

export function setState(store: PanelStore, patch: Partial<RevealState>) {
  store.state = { ...store.state, ...patch }
  emit(store.viewers)
  emit(store.listeners)
}

/** Has the panel's hooks look again, and delivers whatever else is waiting. */
export function refresh(store: PanelStore) {
  emit(store.viewers)
  deliver()
}

/** Whether the panel should be open, according to whoever has the last word. */
export const shouldBeOpen = (store: PanelStore) =>
  store.options.open ?? store.group?.has(store.key as RevealKey) ?? store.state.isOpen

/** The signal of the present opening. Made on demand, so that a controlled render can hand it out. */
export function openingSignal(store: PanelStore) {
  if (store.opening?.signal.aborted !== false) store.opening = new AbortController()
  return store.opening.signal
}

export function abortOpening(store: PanelStore) {
  const { opening } = store
  announce(() => opening?.abort())
}

function enterPhase(store: PanelStore, isOpen: boolean, phase: RevealPhase) {
  setState(store, { isOpen, phase })
  announce(() => store.options.onPhaseChange?.(phase))
}

/** Ends `opening` or `closing`. */
export function settle(store: PanelStore) {
  const { isOpen, phase } = store.state
  if (!isMoving(phase)) return
  if (store.accepted?.open === isOpen) store.accepted = undefined
  enterPhase(store, isOpen, restingPhase(isOpen))
  deliver()
}

/** Starts the phase that leads to `isOpen`. The caller delivers. */
export function setOpen(store: PanelStore, isOpen: boolean) {
  if (isOpen === store.state.isOpen) return
  store.request?.end(false)
  if (!isOpen) abortOpening(store)
  enterPhase(store, isOpen, phaseToward(store.state.phase, isOpen))
  if (!store.isShown) announce(() => settle(store))
}
