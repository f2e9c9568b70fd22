import { abort } from './abort'
import type { Cause, Change, RevealChangeDetails } from './change'
import { emit } from './emitter'
import type { RevealKey } from './group-api'
import type { GroupStore } from './group-members'
import { isMoving, movingPhase, type RevealPhase, restingPhase } from './phase'
import { announce, call, deliver, type Job } from './queue'
import type { Request } from './request'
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

/** Whether React has yet to show a mount, shows it, keeps it hidden, or has unmounted it. */
export type Presence = 'new' | 'shown' | 'hidden' | 'gone'

/** The mounted panel that shows a store, as far as stores need to know it. */
export interface Host {
  readonly store: PanelStore
  readonly ancestry: Ancestry
  options: PanelStoreOptions & { value?: RevealKey; store?: unknown }
  group?: GroupStore
  itemKey: RevealKey
  presence: Presence
  /** Of the present opening or, while closed, of the next. */
  openingController?: AbortController
}

/** What only the elements can tell. */
export interface Ancestry {
  /** Reached from here by a group, whose store may come from another build than its items. */
  mountOfElement: WeakMap<object, Host>
  /** The panel's store, and those that a propagated close goes on to. */
  parentsOf(store: PanelStore): PanelStore[]
  /** The panel, and those whose content it is in. */
  containersOf(host: Host): Host[]
  /** The changes to panels that would go out of sight with those that `changes` close. */
  closedOver(changes: Change[]): Change[]
}

/** State that belongs to a panel and outlasts its mount: its editor. */
export interface Extension {
  /** For all the panel's parts. The object keeps its identity for as long as they hold. */
  dataAttributes?: Record<string, string | undefined>
  /** Has the last word on a close. */
  guard(store: PanelStore, callersAnswer: unknown): unknown
  /** The panel has been committed, while it shows this extension. */
  follow(): void
  /** The panel has unmounted or, with no argument, a group that had its own store has. */
  onLeave(host?: Host): void
}

export interface HasExtensions {
  /** By the item's key in a group. For a panel in none, by its `value`, which may be `undefined`. */
  extensions?: Map<RevealKey | undefined, Extension>
}

/** The options that say which item or record a panel shows. */
type Identity = Pick<Host, 'store' | 'group' | 'itemKey'> & { options: { value?: RevealKey } }

export const extensionKeyOf = ({ group, itemKey, options }: Identity) =>
  group ? itemKey : (options.value ?? undefined)

export const extensionOf = (panel: Identity) => (panel.group ?? panel.store).extensions?.get(extensionKeyOf(panel))

/** A panel's store as the library sees it. */
export interface PanelStore extends RevealStore, HasExtensions {
  readonly initialState: RevealState
  /** Hooks that render this panel. They also hear of changes that are not part of `state`. */
  readonly viewers: Set<Job>
  /** Goes up each time that the viewers are told, so a view worked out at the same count still holds. */
  changeCount: number
  subscribers?: Set<Job>
  state: RevealState
  host?: Host
  /** The `value` of the last panel to show this store, for parts elsewhere that outlast it. */
  lastValue?: RevealKey
  /** The request that a guard is deciding. */
  request?: Request
  /** An accepted change that the owner of the state has yet to make. */
  asked?: Change & { time: number }
  /** Why the state has changed, until a commit takes it and starts the transition. */
  due?: Cause
}

/** For how long an owner's change still counts as the answer to a request. */
export const GRACE_MS = 1000

/** The caller's `open`, or `undefined` if the library owns the state. `row && row.isOpen` may well be `null`. */
export const controlledOpen = (options?: PanelStoreOptions) =>
  options?.open === undefined ? undefined : !!options.open

/** Whether the panel should be open, according to whoever has the last word. */
export const shouldBeOpen = ({ host, state }: PanelStore) =>
  controlledOpen(host?.options) ?? host?.group?.isListed(host.itemKey) ?? state.isOpen

/** The request that a change to `open` would be the answer to. */
export const askedFor = ({ asked }: PanelStore, open: boolean) =>
  asked?.open === open && Date.now() - asked.time < GRACE_MS ? asked : undefined

export function tellViewers(store: PanelStore) {
  store.changeCount++
  emit(store.viewers)
}

export function setState(store: PanelStore, patch: Partial<RevealState>) {
  store.state = { ...store.state, ...patch }
  tellViewers(store)
  emit(store.subscribers)
}

/** Has the panel's hooks look again, and delivers whatever else is waiting. */
export function refresh(store: PanelStore) {
  tellViewers(store)
  deliver()
}

/** Made on first use, so that a render can hand it out before the opening is committed. */
export function openingSignal(host: Host) {
  host.openingController ??= new AbortController()
  return host.openingController.signal
}

export function abortOpening(host: Host | undefined) {
  const opening = host?.openingController
  if (!opening) return
  host.openingController = undefined
  announce(() => abort(opening))
}

/** Takes on the owner's state, with no phase on the way. */
export function putAtRest(store: PanelStore) {
  const isOpen = shouldBeOpen(store)
  const phase = restingPhase(isOpen)
  if (phase !== store.state.phase) setState(store, { isOpen, phase })
  if (!isOpen) abortOpening(store.host)
}

/** Opens a store that has begun open, as if it had been closed. */
export function replayOpening(store: PanelStore) {
  store.state = { ...store.state, isOpen: false, phase: 'closed' }
  setOpen(store, true)
}

function enterPhase(store: PanelStore, isOpen: boolean, phase: RevealPhase) {
  setState(store, { isOpen, phase })
  announce(() => call(store.host?.options.onPhaseChange, phase))
}

export function takeDue(store: PanelStore) {
  const { due } = store
  store.due = undefined
  return due
}

/** Ends `opening` or `closing`. */
export function settle(store: PanelStore) {
  const { isOpen, phase } = store.state
  store.due = undefined
  if (isMoving(phase)) enterPhase(store, isOpen, restingPhase(isOpen))
  deliver()
}

/** Starts the phase that leads to `open`. The caller delivers. */
export function setOpen(store: PanelStore, open: boolean) {
  if (open === store.state.isOpen) return
  // The event is left behind, as it would keep an element alive.
  store.due = { open, reason: 'api', ...askedFor(store, open), event: undefined }
  store.asked = undefined
  store.request?.end()
  if (!open) abortOpening(store.host)
  enterPhase(store, open, movingPhase(open))
  if (store.host?.presence !== 'shown') announce(() => settle(store))
}

/** Tells the caller of a change, and makes it unless the caller or a group owns the state. */
export function accept(change: Change) {
  const { store, open, reason, event } = change
  const { host } = store
  store.asked = { ...change, time: Date.now() }
  announce(() => call((store.host ?? change.host)?.options.onOpenChange, open, { reason, event }))
  if (host?.options.open === undefined && !host?.group) setOpen(store, open)
}
