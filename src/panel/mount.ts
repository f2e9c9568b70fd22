import { afterCommit, flushAfterCommit } from '../dom/after-commit'
import type { FocusMove } from '../dom/pursue-focus'
import type { Host, PanelStore, Presence } from '../store/model'
import { abortOpening, extensionOf, refresh, settle, tellViewers } from '../store/panel'
import type { Job } from '../store/queue'
import { ancestry, setDependant } from './ancestry'
import { listenForEscape } from './escape'
import { setMove } from './focus-move'
import type { ItemGroup } from './group'
import { groupOf, type PanelOptions, type Scope } from './options'
import type { Part, PartRef } from './parts'
import { type Plugin, type PluginRunner, pluginsOf } from './plugin'
import type { PluginState } from './plugin-runner'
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
  detach?: Job
  /** Comes with the first plugin, so that a panel without any ships none of it. */
  runner?: PluginRunner
  /** Plugins that another hook has added. */
  addedPlugins?: Plugin[]
  /** How many callers of `keepContent` have yet to let go. */
  holds?: number

  // In commit.ts.
  view?: View
  /** Whether its group knew its key before it mounted. */
  isReturning?: boolean

  // In parts.ts.
  refs?: Partial<Record<Part, PartRef>>
  root?: HTMLElement
  content?: HTMLElement
  triggers: HTMLElement[]
  lastTrigger?: HTMLElement

  // In transition.ts.
  /** The latest opening or closing, running or not. */
  transition?: Transition
  /** Aborts the transition's signal, while it runs. */
  controller?: AbortController

  // In focus-move.ts.
  /** The move of focus that is under way. */
  focusMove?: FocusMove

  // In keep-focus.ts.
  /** What last had focus in the content. */
  lastFocused?: WeakRef<Element>

  // In plugin-runner.ts.
  pluginState?: PluginState
}

const NO_TRIGGERS: HTMLElement[] = []

export const createMount = (store: PanelStore, generatedId: string): Mount => ({
  store,
  ancestry,
  generatedId,
  options: {},
  itemKey: generatedId,
  presence: 'new',
  nextPresence: 'new',
  triggers: NO_TRIGGERS,
})

/** Hands a commit's options to the store and the group, ahead of any layout effect. Returns its cleanup. */
export function attach(mount: Mount, options: PanelOptions, scope: Scope) {
  const { store } = mount
  const group = groupOf(options)
  const key = options.value ?? mount.generatedId
  // A row that is given another key is another item, and takes on its state without animating.
  if (mount.group !== group || mount.itemKey !== key) mount.presence = 'new'
  mount.options = options
  mount.scope = scope
  mount.group = group
  mount.itemKey = key
  mount.nextPresence = 'hidden'
  mount.runner ??= pluginsOf(options)[0]?.runner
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
  afterCommit(() => mount.presence === mount.nextPresence || leaveSight(mount))
}

function leaveSight(mount: Mount) {
  const { store } = mount
  mount.presence = mount.nextPresence
  endTransition(mount)
  listenForEscape(mount, false)
  mount.runner?.update(mount)
  if (mount.presence === 'gone') {
    mount.detach?.()
    abortOpening(mount)
    setMove(mount)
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

/** For a hook that extends a panel from outside its options. */
export function setAddedPlugin(mount: Mount, plugin: Plugin, isAdded: boolean) {
  mount.runner = plugin.runner
  mount.addedPlugins = [...(mount.addedPlugins ?? []).filter((it) => it !== plugin), ...(isAdded ? [plugin] : [])]
}

/** Keeps the content mounted, hidden while the panel is closed, until the returned function is called. */
export function keepContent(mount: Mount): Job {
  const count = (step: number) => {
    mount.holds = (mount.holds ?? 0) + step
    tellViewers(mount.store)
  }
  count(1)
  return () => count(-1)
}
