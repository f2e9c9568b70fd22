import type { RevealDriver } from '../animation/driver'
import type { Cause } from '../store/change'
import type { RevealKey } from '../store/group-api'
import type { Ancestry, Host, PanelStore, PanelStoreOptions } from '../store/panel-store'
import type { Job } from '../store/queue'
import type { RevealStore } from '../store/reveal-store'
import type { ItemGroup } from './group'
import type { View } from './view'

/** A ref that the library only reads. */
export interface ElementRef {
  readonly current: Element | null | undefined
}

export type Props = Record<string, unknown>

export type Part = 'root' | 'trigger' | 'close' | 'content' | 'indicator'

/** An optional behaviour, made by `keepInPlace()` and its kin. Its insides are not public. */
export interface RevealPlugin {
  /** Which plugin this is. */
  readonly name: string
}

export interface Plugin extends RevealPlugin {
  /** Merged into the view. Plain values only, so that a plugin written inline changes nothing. */
  view?(panel: Panel, isOpen: boolean): Partial<View> | undefined
  /** Extra props for a part. They may depend on nothing but the view. */
  props?(panel: Panel, view: View, part: Part): Props | undefined
  /** Called after each commit of the panel. `isTurn` marks the start of an opening or a closing. */
  commit?(panel: Panel, isTurn: boolean): void
}

/** The options of `useReveal` that have to do with elements. */
export interface ElementOptions {
  /** The store that a propagated close goes on to; `null` for none. @default the panel around this one */
  parent?: RevealStore | null
  /** Keeps closed content in the DOM, hidden: always, or from its first opening on. @default false */
  keepMounted?: boolean | 'after-open'
  /** Paints the trigger's new state before the content mounts. @default false */
  deferContent?: boolean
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

/** A store, with the elements and the memory of the hook that shows it. */
export interface Panel extends PanelStore, Host {
  store: PanelStore
  ancestry: Ancestry
  options: PanelOptions
  group?: ItemGroup
  scope?: Scope
  generatedId?: string
  /** The view of the last commit. */
  view?: View
  root?: HTMLElement
  content?: HTMLElement
  triggers?: HTMLElement[]
  lastTrigger?: HTMLElement
  refs?: Partial<Record<Part, (element: HTMLElement | null) => void>>
  /** False between the cleanup of one commit and the next; if it stays so, the panel is gone. */
  isAlive?: boolean
  /** As `isAlive`, but also false while React keeps the panel hidden. */
  isCommitted?: boolean
  /** Whether its group had met its key before it mounted. */
  isReturning?: boolean
  hasOpened?: boolean
  /** Whether deferred content may mount. */
  isContentDue?: boolean
  /** The view that started the latest opening or closing, and what was asked for then. */
  turn?: View
  intent?: Cause
  /** Whether it was open when it last came to rest. */
  restedOpen?: boolean
  stopTransition?: (isOvertaken?: boolean) => void
  /** With `peek()`: whether all of the content is in sight while closed. */
  fits?: boolean
  /** What plugins have to undo when the panel is hidden or unmounts. */
  releases?: Job[]
  /** Moves focus if that is still owed. */
  moveFocus?: Job
  /** Set while `useRevealScroll` moves a scroller for this panel. */
  isScrolling?: boolean
}

const NO_PLUGINS: Plugin[] = []

export const pluginsOf = (options: PanelOptions) => (options.plugins?.filter(Boolean) ?? NO_PLUGINS) as Plugin[]
