// The public types of a panel's store.

import type { RevealPhase } from './phase'

/** What caused a change. Later releases may add members. */
export type RevealReason =
  | 'trigger'
  | 'close'
  | 'escape'
  | 'sibling'
  | 'child'
  | 'parent'
  | 'find'
  | 'hash'
  | 'invalid'
  | 'api'
  | 'save'
  | 'discard'
  | 'outside'

/** The second argument of `onOpenChange` and `onBeforeChange`. */
export interface RevealChangeDetails {
  /** What caused the change. */
  reason: RevealReason
  /** The native event behind it, if there was one. */
  event?: Event
}

/** What a panel's store holds. */
export interface RevealState {
  /** The intent: true in `opening` and `open`. */
  isOpen: boolean
  /** Where the panel is in its animation. */
  phase: RevealPhase
  /** Whether a guard is deciding a request that involves this panel. */
  isPending: boolean
}

/** The argument of `close()`. */
export interface CloseOptions {
  /** Close the parent too, and its parent, until one refuses. @default false */
  propagate?: boolean
  /** Overrides `restoreFocusOnClose` for this call. */
  restoreFocus?: boolean
  /** Skips this panel's own guard, also while that is deciding. @default false */
  force?: boolean
}

/** An event, React's or the DOM's, as an action receives it when it serves as a handler. */
export type RevealEvent = {
  type: string
  nativeEvent?: unknown
}

/** Requests. Each resolves to whether it was accepted, and never rejects. */
export interface RevealActions {
  /** Asks the panel to open. */
  open: (event?: RevealEvent) => Promise<boolean>
  /** Asks the panel to close. Unlike the others, it works while the panel is disabled. */
  close: (options?: CloseOptions | RevealEvent) => Promise<boolean>
  /** Asks the panel to open if it is closed, and to close if it is open. */
  toggle: (event?: RevealEvent) => Promise<boolean>
}

/** A panel's state and actions, usable outside React. */
export interface RevealStore extends RevealActions {
  /** The present state. Its identity changes only when it does. */
  getState: () => RevealState
  /** Calls `listener` after each change, until the returned function is called. */
  subscribe: (listener: () => void) => () => void
}

/** The argument of `createRevealStore`. */
export interface RevealStoreOptions {
  /** The initial state. @default false */
  defaultOpen?: boolean
}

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
