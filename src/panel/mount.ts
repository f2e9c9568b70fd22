import { afterCommit, flushAfterCommit } from '../dom/after-commit'
import { abandon, type Host, type PanelStore, type Presence, setHost, settle } from '../store/panel-store'
import { deliver, type Job } from '../store/queue'
import { ancestry, setDependant } from './ancestry'
import type { ItemGroup } from './group'
import { groupOf, type PanelOptions, type Scope } from './options'
import type { Part, PartRef } from './parts'
import { type Plugin, type StartedPlugin, updatePlugins } from './plugin'
import { endTransition, type Transition } from './transition'
import type { View } from './view'

/** What one `useReveal` call has of a panel: its options, its elements and its last view. */
export interface Mount extends Host {
  /** Stands in for `id` and `value` where the caller gives none. */
  readonly generatedId: string

  // Written in this file.
  options: PanelOptions
  group?: ItemGroup
  scope?: Scope
  /** What React's effects have last suggested. It becomes `presence` once the commit is over. */
  nextPresence: Presence
  leaveGroup?: Job

  // In commit.ts.
  view?: View
  /** Whether its group knew its key before it mounted. */
  isReturning?: boolean

  // In parts.ts.
  refs?: Partial<Record<Part, PartRef>>
  root?: HTMLElement
  content?: HTMLElement
  triggers?: HTMLElement[]
  lastTrigger?: HTMLElement

  // In transition.ts.
  /** The latest opening or closing, running or not. */
  transition?: Transition
  stopTransition?: Job
  /** What each plugin saw before React changed the DOM. */
  seen?: Map<Plugin, unknown>
  /** Whether deferred content may mount. */
  isContentDue?: boolean

  // In focus.ts.
  /** Moves focus, for as long as a move is unfinished. */
  moveFocus?: Job

  // In plugin.ts.
  started?: StartedPlugin[]
  /** Plugins that another hook has added. */
  addedPlugins?: Set<Plugin>
}

export const createMount = (store: PanelStore, generatedId: string): Mount => ({
  store,
  ancestry,
  generatedId,
  options: {},
  key: generatedId,
  presence: 'new',
  nextPresence: 'new',
})

/** Hands a commit's options to the store and the group, ahead of any layout effect. Returns its cleanup. */
export function attach(mount: Mount, options: PanelOptions, scope: Scope) {
  const group = groupOf(options)
  const key = options.value ?? mount.generatedId
  // A row that is given another key is another item, and takes on its state without animating.
  if (mount.group !== group || mount.key !== key) mount.presence = 'new'
  mount.options = options
  mount.scope = scope
  mount.group = group
  mount.key = key
  mount.nextPresence = 'hidden'
  mount.leaveGroup = group?.join(mount)
  setHost(mount.store, mount)
  return () => {
    detach(mount)
    expectPresence(mount, 'gone')
  }
}

function detach(mount: Mount) {
  mount.leaveGroup?.()
  mount.leaveGroup = undefined
  if (mount.store.host === mount) setHost(mount.store, undefined)
}

export function markShown(mount: Mount) {
  mount.presence = mount.nextPresence = 'shown'
}

export function onLayoutCleanup(mount: Mount) {
  if (mount.nextPresence === 'shown') expectPresence(mount, 'hidden')
}

/** A React without Activity runs no other cleanup for a panel that unmounts while Suspense hides it. */
export function onPassiveCleanup(mount: Mount, hasActivity: boolean) {
  const isHidden = mount.nextPresence === 'hidden'
  if (isHidden && !hasActivity) expectPresence(mount, 'gone')
  // One that was shown until now may be StrictMode's rehearsal, which is not over yet.
  if (!isHidden || mount.presence !== 'shown') flushAfterCommit()
}

/** A cleanup may be followed by its effect at once, so what it meant is read after the commit. */
function expectPresence(mount: Mount, presence: Presence) {
  mount.nextPresence = presence
  afterCommit(() => updatePresence(mount))
}

function updatePresence(mount: Mount) {
  const { store, presence, nextPresence } = mount
  if (nextPresence === presence) return
  mount.presence = nextPresence
  endTransition(mount)
  updatePlugins(mount)
  if (nextPresence === 'gone') {
    detach(mount)
    abandon(mount)
    setDependant(mount, false)
    mount.group?.release(mount.key)
  }
  if (store.host?.presence !== 'shown') settle(store)
  deliver()
}
