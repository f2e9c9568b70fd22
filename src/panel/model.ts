// The records of a mounted panel, and the seam through which features meet it.

import type { RevealDriver } from '../animation/driver'
import type { PanelStoreOptions, RevealState, RevealStore } from '../store/api'
import type { RevealGroupActions, RevealGroupStore, RevealKey } from '../store/group/api'
import type { Cause, Extension, GroupStore, Host, Outcome, Presence } from '../store/model'
import type { RevealPhase } from '../store/phase'
import type { Job } from '../store/queue'

/** A ref that the library only reads. */
export type ElementRef = {
  readonly current: Element | null | undefined
}

export type Props = Record<string, unknown>

/** The options of `useReveal` that have to do with elements. */
export interface ElementOptions {
  /** The store that a propagated close goes on to; `null` for none. @default the panel around this one */
  parent?: RevealStore | null
  /** Keeps closed content in the DOM, hidden: always, or from its first opening on. @default false */
  keepMounted?: boolean | 'after-open'
  /** Paints the trigger's new state before the content mounts. @default false */
  deferContent?: boolean
  /** A panel that mounts open, later than its group, opens as if it had been asked to. @default false */
  appear?: boolean
  /** Follows the caller's CSS, does not animate, or runs a driver. @default 'css' */
  animate?: 'css' | false | RevealDriver
  /** Optional behaviours. Falsy entries are skipped. @default [] */
  plugins?: readonly (RevealPlugin | false | null | undefined)[]
  /** The region's accessible name. @default the trigger's text */
  regionLabel?: string
  /** Returns focus to the trigger as closing starts, unless the user has moved on. @default true */
  restoreFocusOnClose?: boolean
  /** Where focus goes on closing, in place of the trigger. */
  finalFocus?: ElementRef | (() => Element | null | undefined)
  /** Moves focus on opening: to the content's first field, or to this element. @default false */
  focusOnOpen?: boolean | ElementRef
  /** Escape inside the panel closes it. @default false */
  closeOnEscape?: boolean
}

export interface PanelOptions extends PanelStoreOptions, ElementOptions {
  id?: string
  store?: unknown
  group?: unknown
  value?: RevealKey
  rootRef?: unknown
  triggerRef?: unknown
  contentRef?: unknown
}

/** The panel components around a place in the React tree. */
export interface Scope {
  parent?: RevealStore
  /** The nearest one whose content the place is in. */
  container?: RevealStore
}

/** An optional behaviour, made by `keepInPlace()` and its kin. Its insides are not public. */
export interface RevealPlugin {
  /** Which plugin this is. */
  readonly name: string
}

/** What a feature may ask of the core. */
export interface FeatureNeeds {
  /** It stays in the DOM while closed, and the plugin hides it. */
  keepsContent?: boolean
  /** How much of it stays in sight while closed. */
  collapsedSize?: number
  /** The markup has all of its ARIA wiring, and the core adds none. */
  hasOwnAria?: boolean
  /** Members for the hook's result. The object keeps its identity for as long as they hold. */
  result?: object
}

/** A `plainTrigger` is left as its markup has it, even if that is not a button. */
export type Part = 'root' | 'trigger' | 'plainTrigger' | 'close' | 'content' | 'indicator'

export type PartRef = (element: HTMLElement | null) => void

export type Action = 'toggle' | 'open' | 'close'

/** All that a render depends on, as plain values, so that two views compare key by key. */
export interface View extends FeatureNeeds {
  panel: Panel
  isOpen: boolean
  phase: RevealPhase
  isMounted: boolean
  isPending: boolean
  /** Opening has begun, but the content waits for the trigger to paint. */
  isDeferring: boolean
  hasOpened: boolean
  /** Makes each transition a new view, and so a commit, though it may end where it began. */
  due?: Cause
  signal: AbortSignal
  disabled: boolean
  closeOnEscape?: boolean
  triggerId: string
  contentId: string
  dataAttributes?: Extension['dataAttributes']
  extensionKey?: RevealKey
  regionLabel?: string
  rootRef?: unknown
  triggerRef?: unknown
  contentRef?: unknown
  group?: ItemGroup
  itemKey: RevealKey
  isLocked?: boolean
  isFocused?: boolean
  isHorizontal?: boolean
}

/** One opening or closing. Animation, focus and plugins each start from it, and keep their own state. */
export interface Transition extends Readonly<Cause> {
  /** False if it turns round one that was under way. */
  readonly fromRest: boolean
  /** Aborts when it is overtaken, its end is committed, or the panel is hidden. */
  readonly signal: AbortSignal
}

/** A group's store with what its items need of the DOM. */
export interface ItemGroup extends GroupStore, RevealGroupStore {
  readonly actions: RevealGroupActions
  /** The other items' triggers, in the order in which focus would fall back on them. */
  neighboursOf(panel: Panel): HTMLElement[]
  /** Moves among the triggers, and returns whether the key was one for that. */
  moveByKey(panel: Panel, trigger: Element, event: KeyboardEvent): boolean
  addProps(props: Props, view: View, part: Part): void
  followFocus?(event: FocusEvent): void
}

/** A mounted panel, as features see it. */
export interface Panel extends Readonly<Host> {
  readonly options: PanelOptions
  readonly group?: ItemGroup
  readonly scope?: Scope
  /** What was last committed. */
  readonly view?: View
  /** The latest opening or closing, running or not. */
  readonly transition?: Transition
  /** Whether its group knew its key before it mounted. */
  readonly isReturning?: boolean
  /** When it was first shown with its `value`. See `lastArrival`. */
  readonly arrivedAt?: number
  readonly root?: HTMLElement
  readonly content?: HTMLElement
  readonly triggers: readonly HTMLElement[]
  readonly lastTrigger?: HTMLElement

  getState(): RevealState
  request(open: boolean, details: Omit<Cause, 'open'>): Outcome
  /** Whether a pointer has gone down in the panel, its portals included. Ask once React has handled the event. */
  contains(event: Event): boolean
  /** Whether `event` has come from a trigger of another item in the group. */
  isOfSibling(event: Event): boolean
  isAnimating(): boolean
  /** Whether a feature is moving a scroller for it, so that nothing else should. */
  isScrolling(): boolean
  /** Keeps the content mounted, hidden while the panel is closed, until the returned function is called. */
  keepContent(): Job
  /** For a hook that extends a panel from outside its options. Returns the way to take the feature off again. */
  addFeature(feature: Feature): Job
  /** The ref callback for a part. It keeps its identity, and serves any number of triggers. */
  refFor(part: Part): PartRef
  /** For a trigger that has no ref of ours. */
  setTrigger(element: HTMLElement, isTrigger: boolean): void
  noteTriggerUsed(trigger: HTMLElement): void
  /** Completes the parts' ARIA wiring, once for all that change in a commit. */
  wireParts(): void
}

/** What a commit has changed. */
export interface Commit {
  view: View
  last: View | undefined
  /** Suspense or Activity has hidden the panel since the last commit. */
  wasHidden: boolean
  startsTransition: boolean
}

/**
 * A behaviour of a panel: focus, Escape, scrolling, or a plugin. Every member is optional, and they are listed in the
 * order in which they are called. `Added` is what it adds to the view, and `Measured` what its `measure` returns.
 */
export interface Feature<Added extends object = object, Measured = unknown> extends RevealPlugin {
  /** Tells it from an object of the caller's own. */
  readonly isFeature: true
  /** In a render. Plain values only, so that a plugin written inline changes nothing. */
  view?(panel: Panel): Added & FeatureNeeds
  /** Extra props for a part. They may depend on nothing but the view. */
  props?(view: View & Added, part: Part): Props | undefined
  /** Reads the layout, just before React changes the DOM for a transition. */
  measure?(panel: Panel, cause: Cause | undefined): Measured
  /** React is about to remove or hide a part, which is still in the document. */
  onPartLeaving?(panel: Panel, isUnmounting: boolean): void
  /** In the layout phase of each commit, when parts that come later in the tree may not be there yet. */
  onCommit?(panel: Panel, commit: Commit): void
  /** Likewise, as a transition starts. `wasGuarded` if a guard took its time over it. */
  onTransitionStart?(panel: Panel, cause: Cause, wasGuarded: boolean): void
  /** What `setup` waits for: an element, or the panel being open, so that closed rows pay nothing. */
  needs?: 'root' | 'content' | 'opening'
  /** Given the element that it needs, or any part. What it returns is called when that, or the feature, goes. */
  setup?(panel: Panel, element: HTMLElement): Job | undefined
  /** Once all the parts of a commit are in place, before the paint. Also when a part has come or gone. */
  afterCommit?(panel: Panel): void
  /** Likewise, after the commit that starts a transition. */
  onTransition?(panel: Panel, transition: Transition, measured: Measured | undefined): void
  /** The panel has been hidden, or has unmounted. */
  onLeave?(panel: Panel): void
  isScrolling?(): boolean
}

/** A feature whose `setup` has been called. */
export interface SetUp {
  name: string
  element: HTMLElement
  stop?: Job
}

export interface FeatureState {
  running: SetUp[]
  /** What each feature saw before React changed the DOM. */
  measured?: Map<Feature, unknown>
  /** The last transition that the features have heard of. */
  heard?: Transition
}

type Writable<Record> = { -readonly [Key in keyof Record]: Record[Key] }

/** What one `useReveal` call has of a panel. Only this folder and the hooks know its inside. */
export interface Mount extends Writable<Panel> {
  /** Stands in for `id` and `value` where the caller gives none. */
  readonly generatedId: string
  /** The features that every panel has. */
  readonly builtIns: readonly Feature[]
  triggers: HTMLElement[]
  /** What React's effects have last suggested. It becomes `presence` once the commit is over. */
  nextPresence: Presence
  detach?: Job
  addedFeatures?: Feature[]
  featureState?: FeatureState
  /** How many callers of `keepContent` have yet to let go. */
  holds: number
  refs?: Partial<Record<Part, PartRef>>
  /** Aborts the transition's signal, while it runs. */
  controller?: AbortController
}

/** As much of React's event as a part's handler needs. */
export interface PartEvent<Native extends Event> {
  readonly nativeEvent: Native
  readonly currentTarget: HTMLElement
  readonly defaultPrevented: boolean
  preventDefault(): void
  stopPropagation(): void
}
