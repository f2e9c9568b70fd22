import type { CloseOptions, RevealEvent, RevealState, RevealStore, RevealStoreOptions } from './api'
import { listen } from './emitter'
import type { Change, Outcome, PanelStore } from './model'
import { shouldBeOpen } from './panel'
import { after, ask } from './request'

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
