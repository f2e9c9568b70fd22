import { type PanelStore, setOpen, setState, shouldBeOpen } from './panel-store'
import { announce, deliver, type Job, report } from './queue'

/** What caused a change. Later releases may add members. */
export type RevealReason =
  'trigger' | 'close' | 'escape' | 'sibling' | 'child' | 'parent' | 'find' | 'hash' | 'invalid' | 'api'

/** The second argument of `onOpenChange` and `onBeforeChange`. */
export interface RevealChangeDetails {
  /** What caused the change. */
  reason: RevealReason
  /** The native event behind it, if there was one. */
  event?: Event
}

/** What the view needs to know of a request. It holds no event, so it keeps no element alive. */
export interface Intent {
  open: boolean
  reason: RevealReason
  /** No animation and no opening guard: something inside has to be shown now. */
  isInstant?: boolean
  restoreFocus?: boolean
}

export interface Change extends Intent {
  store: PanelStore
  event?: Event
  /** The panel's own `close()`, which `disabled` does not stop. */
  isOwn?: boolean
  /** Its guard has been asked already, as part of a larger request. */
  isAgreed?: boolean
  /** Closed over, but hidden by the parent as it stands: it is asked, and keeps its state. */
  staysOpen?: boolean
  /** The child that a propagated close came from. */
  from?: PanelStore
  onAccepted?: Job
}

export interface Request {
  changes: Change[]
  apply: Job
  promise: Promise<boolean>
  end(isAccepted: boolean): void
}

/** Tells the panel's owner of a change, and makes it if the panel has no other master. */
export function accept({ store, open, reason, event, isInstant, restoreFocus }: Change) {
  store.accepted = { open, reason, isInstant, restoreFocus }
  announce(() => store.options.onOpenChange?.(open, { reason, event }))
  if (store.options.open === undefined && !store.group) setOpen(store, open)
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  !!(value as PromiseLike<unknown> | undefined)?.then

/** Asks the guards of `changes` one by one, and calls `apply` if none refuses. */
export function decide(changes: Change[], apply: Job): Promise<boolean> {
  const first = changes[0]
  const current = first?.store.request
  const isRepeat =
    current?.changes.length === changes.length &&
    current.changes.every(({ store, open }, i) => changes[i]?.store === store && changes[i].open === open)
  const covered = first?.store.owner?.closedOver(changes) ?? []
  const applyAll = () => {
    apply()
    for (const change of covered) if (!change.staysOpen) ask({ ...change, isAgreed: true })
    deliver()
    first?.onAccepted?.()
  }
  if (isRepeat) {
    current.apply = applyAll
    return current.promise
  }

  const involved = [...changes, ...covered]
  let isOver = false
  let resolve: (isAccepted: boolean) => void
  const request: Request = {
    changes,
    apply: applyAll,
    promise: new Promise((settle) => {
      resolve = settle
    }),
    end(isAccepted) {
      if (isOver) return
      isOver = true
      for (const { store } of involved) {
        store.request = undefined
        if (store.state.isPending) setState(store, { isPending: false })
      }
      resolve(isAccepted)
      if (isAccepted) request.apply()
    },
  }
  for (const { store } of involved) {
    store.request?.end(false)
    store.request = request
  }

  let next = 0
  const fail = (error: unknown) => {
    report(error)
    proceed(false)
  }
  const proceed = (lastAnswer?: unknown) => {
    let answer = lastAnswer
    while (answer !== false && !isOver && !isThenable(answer) && next < involved.length) {
      const { store, open, reason, event, isAgreed } = involved[next++] as Change
      try {
        answer = isAgreed || store.options.onBeforeChange?.(open, { reason, event })
      } catch (error) {
        return fail(error)
      }
    }
    if (isThenable(answer)) {
      for (const { store } of involved) {
        if (!isOver && !store.state.isPending) setState(store, { isPending: true })
      }
      answer.then(proceed, fail)
    } else request.end(answer !== false)
    deliver()
  }
  proceed()
  return request.promise
}

/** The one way in: every trigger, action and plugin that wants a panel changed comes through here. */
export async function ask(change: Change): Promise<boolean> {
  const { store, open } = change
  const { group, options } = store
  if ((options.disabled || group?.isDisabled(store.key)) && !change.isOwn) return false
  if (open === shouldBeOpen(store)) {
    // Nothing to change, but it is still the newest word on the matter.
    store.request?.end(false)
    deliver()
    change.onAccepted?.()
    return true
  }
  return group ? group.ask(change) : decide([change], () => accept(change))
}
