import type { Change } from './change'
import { listen } from './emitter'
import { type PanelStore, shouldBeOpen } from './panel-store'
import type { RevealPhase } from './phase'
import { after, ask, type Outcome } from './request'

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

/** Makes one request for each level, so a refusal leaves the levels below it closed. */
const closeUpward = (change: Change, [store, ...above]: PanelStore[]): Outcome =>
  after(ask(change), (isAccepted) => {
    const { event, restoreFocus, store: from } = change
    return (
      isAccepted && (!store || closeUpward({ store, open: false, reason: 'child', event, restoreFocus, from }, above))
    )
  })

const OPEN: RevealState = { isOpen: true, phase: 'open', isPending: false }
const CLOSED: RevealState = { isOpen: false, phase: 'closed', isPending: false }

/** Creates a panel's store, to pass as `store` and to drive or read from outside React. */
export function createRevealStore({ defaultOpen }: RevealStoreOptions = {}): RevealStore {
  const state = defaultOpen ? OPEN : CLOSED
  const store: PanelStore = {
    state,
    initialState: state,
    changeCount: 0,
    viewers: new Set(),
    getState: () => store.state,
    subscribe: (listener) => {
      // Few stores are ever subscribed to, and an empty set for each of 10,000 adds up.
      store.subscribers ??= new Set()
      return listen(store.subscribers, listener)
    },
    open: async (event) => ask(changeTo(store, true, event)),
    toggle: async (event) => ask(changeTo(store, !shouldBeOpen(store), event)),
    close: async (options?: CloseOptions & Partial<RevealEvent>) =>
      closeUpward(
        {
          ...changeTo(store, false, options),
          isOwn: true,
          isForced: options?.force,
          restoreFocus: options?.restoreFocus,
        },
        (options?.propagate && store.host?.ancestry.parentsOf(store).slice(1)) || [],
      ),
  }
  return store
}

const changeTo = (store: PanelStore, open: boolean, source?: Partial<RevealEvent>): Change => ({
  store,
  open,
  reason: 'api',
  event: (source?.nativeEvent ?? (source instanceof Event ? source : undefined)) as Event | undefined,
})
