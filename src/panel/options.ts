import type { RevealDriver } from '../animation/driver'
import type { PanelStoreOptions, RevealStore } from '../store/api'
import type { RevealKey } from '../store/group/api'
import type { ItemGroup } from './group'
import type { RevealPlugin } from './plugin'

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

export const groupOf = ({ group }: PanelOptions) => (group || undefined) as ItemGroup | undefined
