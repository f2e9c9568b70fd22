import { abort } from './abort'
import type { PanelStoreOptions, RevealState } from './api'
import { emit } from './emitter'
import type { RevealKey } from './group/api'
import type { Change, Host, PanelStore } from './model'
import { isMoving, movingPhase, type RevealPhase, restingPhase } from './phase'
import { announce, call, deliver } from './queue'

/** The options that say which item or record a panel shows. */
type Identity = Pick<Host, 'store' | 'group' | 'itemKey'> & { options: { value?: RevealKey } }

export const extensionKeyOf = ({ group, itemKey, options }: Identity) =>
  group ? itemKey : (options.value ?? undefined)

export const extensionOf = (panel: Identity) => (panel.group ?? panel.store).extensions?.get(extensionKeyOf(panel))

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
