import { afterCommit, flushAfterCommit } from '../dom/after-commit'
import type { Presence } from '../store/model'
import { abortOpening, extensionOf, refresh, settle } from '../store/panel'
import { setDependant } from './ancestry'
import { noteArrival } from './arrivals'
import { featuresOf, updateFeatures } from './features'
import type { Mount, PanelOptions, Scope } from './model'
import { endTransition } from './transition'
import { groupOf } from './view'

/** Hands a commit's options to the store and the group, ahead of any layout effect. Returns its cleanup. */
export function attach(mount: Mount, options: PanelOptions, scope: Scope) {
  const { store } = mount
  const group = groupOf(options)
  const key = options.value ?? mount.generatedId
  // A row that is given another key is another item, and takes on its state without animating.
  if (mount.group !== group || mount.itemKey !== key) mount.presence = 'new'
  if (mount.options.value !== options.value) mount.arrivedAt = undefined
  mount.options = options
  mount.scope = scope
  mount.group = group
  mount.itemKey = key
  mount.nextPresence = 'hidden'
  store.host = mount
  store.lastValue = options.value
  const leaveGroup = group?.addItem(mount)
  mount.detach = () => {
    leaveGroup?.()
    if (store.host === mount) store.host = undefined
    expectPresence(mount, 'gone')
  }
  return mount.detach
}

export function markShown(mount: Mount) {
  mount.presence = mount.nextPresence = 'shown'
  mount.arrivedAt ??= noteArrival()
}

export function onLayoutCleanup(mount: Mount) {
  if (mount.nextPresence === 'shown') expectPresence(mount, 'hidden')
}

/** A React without Activity runs no other cleanup for a panel that unmounts while Suspense hides it. */
export function onPassiveCleanup(mount: Mount, hasActivity: boolean) {
  const isHidden = mount.nextPresence === 'hidden'
  if (isHidden && !hasActivity) expectPresence(mount, 'gone')
  // For one that was shown until now this may be StrictMode's rehearsal, which is not over yet.
  if (!isHidden || mount.presence !== 'shown') flushAfterCommit()
}

/** A cleanup may be followed by its effect at once, so what it meant is read after the commit. */
function expectPresence(mount: Mount, presence: Presence) {
  mount.nextPresence = presence
  afterCommit(() => {
    if (mount.presence !== mount.nextPresence) leaveSight(mount)
  })
}

function leaveSight(mount: Mount) {
  const { store } = mount
  mount.presence = mount.nextPresence
  endTransition(mount)
  for (const feature of featuresOf(mount)) feature.onLeave?.(mount)
  if (mount.featureState) updateFeatures(mount)
  if (mount.presence === 'gone') {
    mount.detach?.()
    abortOpening(mount)
    setDependant(mount, false)
    store.request?.end()
    mount.group?.release(mount.itemKey)
    // A panel in no group may have shown several records, each with its own draft.
    const extensions = mount.group ? [extensionOf(mount)] : [...(store.extensions?.values() ?? [])]
    for (const extension of extensions) extension?.onLeave(mount)
  }
  if (store.host?.presence !== 'shown') settle(store)
  refresh(store)
}
