// The records of the stores, which refer to one another.

import type { PanelStoreOptions, RevealChangeDetails, RevealState, RevealStore } from './api'
import type { GroupConfig, RevealGroupState, RevealKey } from './group/api'
import type { Job } from './queue'

export interface Click {
  x: number
  y: number
  time: number
}

/** Why a panel opens or closes, and how. */
export interface Cause extends RevealChangeDetails {
  open: boolean
  /** No animation and no opening guard: something inside has to be shown now. */
  isInstant?: boolean
  restoreFocus?: boolean
  /** Where and when a real pointer asked for it. */
  click?: Click
}

/** What a request would do to one panel. */
export interface Change extends Cause {
  store: PanelStore
  /** The panel's own `close()`, which `disabled` does not stop. */
  isOwn?: boolean
  /** No guard is asked: they have agreed already, or have no say. */
  isAgreed?: boolean
  /** This panel's own guard is not asked. */
  isForced?: boolean
  /** For a panel in a portal, the parent that closes over it. Any other is only asked, and keeps its state. */
  closesWith?: PanelStore
  /** The panel as it was when asked, should it have unmounted by the time that the change is made. */
  host?: Host
  /** The child that a propagated close came from. */
  from?: PanelStore
  /** The items that have agreed to close once this one has opened. */
  agreedSiblings?: RevealKey[]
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
  panelOfElement: WeakMap<object, Host>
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

/** What a request would do, as things stand. */
export interface Plan {
  changes: Change[]
  /** The same for two requests that ask for the same. */
  subject: unknown
  /** In a group, the keys that it opens and closes, mounted or not. */
  opened?: RevealKey[]
  closed?: RevealKey[]
  /** It is about a whole group, and so drops the group's other requests. */
  isExclusive?: boolean
  /** A guard for the plan as a whole, asked before those of the panels. */
  guard?: Guard
  carryOut: Job
}

export type Guard = (() => unknown) | false | undefined

/** Whether a request was accepted: known at once, unless a guard takes its time. */
export type Outcome = boolean | Promise<boolean>

/** Lives for as long as the guards decide. */
export interface Request {
  readonly subject: unknown
  /** The stores that it would change. */
  readonly involved: Set<PanelStore>
  /** `false` if the request cannot be granted. */
  makePlan(): Plan | false
  outcome: Outcome
  /** Whose guard is deciding. */
  awaited?: unknown
  /** Whether the stores of the latest plan have been marked as pending. */
  isPlanPending?: boolean
  /** Goes on as if the awaited guard had given this answer. */
  hear(answer: unknown): void
  /** Without `isAccepted`, drops it. */
  end(isAccepted?: boolean): void
}

/** A change, whichever item it turns out to be for. */
export type KeyCause = Omit<Change, 'store' | 'open'>

/** What an item's render needs of its group. */
export interface GroupSnapshot {
  config: GroupConfig
  openKeys: Set<RevealKey>
  focusedValue?: RevealKey | null
  /** The items that have opened or closed by themselves in this commit, to be reported as one change. */
  gathered?: { details: RevealChangeDetails; states: Map<RevealKey, boolean> }
}

/** A group's state. The functions here change it without asking anyone. */
export interface GroupState extends GroupSnapshot {
  focusedValue: RevealKey | null
  readonly createdWith: GroupConfig
  readonly initialState: RevealGroupState
  readonly subscribers: Set<Job>
  /** Goes up when the open keys change, for an item that has rendered and is not yet a member. */
  changeCount: number
  /** The mounted items by key. A key has several only by mistake, and then they move together. */
  readonly members: Map<RevealKey, Host[]>
  /** What the server renders, and hydration with it. */
  initial: GroupSnapshot
  /** The options that the items were last brought into line with. None until the group's hook has mounted. */
  synced?: GroupConfig
  /** What the group itself asked for may rightly hold several keys: one was disabled, say. */
  proposed?: RevealKey[]
  /** Built when read, so that seeding 10,000 keys one by one does not copy the list each time. */
  state?: RevealGroupState
}

/** What the group says about one of its items, for that item's render. */
export interface Membership {
  isListed: boolean
  isDisabled: boolean
  isLocked: boolean
  isFocused: boolean
  isHorizontal: boolean
  /** Its key is one that the group has not had before, and comes after the group has mounted. */
  isNewcomer: boolean
}

/** A group's store as the library sees it. Items reach it only by these methods, so a lone panel ships none of it. */
export interface GroupStore extends GroupState, HasExtensions {
  /** The requests that a guard is deciding. */
  readonly waiting: Set<Request>
  /** The items that their own `open` holds open, whatever the group's value says. */
  readonly heldOpen: Set<Host>
  /** The keys that have had an item, for which `defaultOpen` counts no more, and whether each was generated. */
  readonly knownKeys: Map<RevealKey, boolean>
  /** The items that have been asked to give way in this commit. */
  overtaken?: Set<RevealKey>
  isListed(key: RevealKey): boolean
  isDisabled(key: RevealKey): boolean
  afterCommit(job: Job): void
  describe(key: RevealKey, defaultOpen: unknown, isInitial?: boolean): Membership
  addItem(member: Host): Job
  /** Returns whether the group knew the key before. */
  register(member: Host, defaultOpen: unknown, isHydrating?: boolean): boolean
  release(key: RevealKey): void
  ask(item: Pick<Host, 'itemKey' | 'options'>, change: Omit<Change, 'store'>, isAllowed: () => boolean): Outcome
  dropRequests(key: RevealKey, isOpen: boolean): void
  follow(member: Host, asked?: KeyCause): void
}
