import type { Change } from './change'
import { accept, type Host, type PanelStore, setState, shouldBeOpen } from './panel-store'
import { call, deliver, type Job, report } from './queue'

/** What a request would do, as things stand. */
export interface Plan {
  changes: Change[]
  /** The same for two requests that ask for the same. */
  subject: unknown
  /** It is about a whole group, and so drops the group's other requests. */
  isExclusive?: boolean
  carryOut: Job
}

/** Whether a request was accepted: known at once, unless a guard takes its time. */
export type Outcome = boolean | Promise<boolean>

/** Lives for as long as the guards decide. */
export interface Request {
  /** `false` if the request cannot be granted. */
  makePlan(): Plan | false
  subject: unknown
  outcome: Outcome
  drop: Job
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  !!(value as PromiseLike<unknown> | undefined)?.then

export const isDisabled = (host?: Host) => !!(host?.options.disabled || host?.group?.isDisabled(host.itemKey))

/** The one way in: every trigger, action and plugin that wants a panel changed comes through here. */
export function ask(change: Change): Outcome {
  const { store, open, isOwn } = change
  const { host } = store
  const isAllowed = () => isOwn || !isDisabled(store.host)
  if (!isAllowed()) return false
  if (open === shouldBeOpen(store)) {
    // Nothing to change, but it is still the newest word on the matter.
    store.request?.drop()
    deliver()
    return true
  }
  return (
    host?.group?.ask(host, change, isAllowed) ??
    decide(() => isAllowed() && { changes: [change], subject: store, carryOut: () => accept(change) }, [store.request])
  )
}

/** Starts a request, unless one of `rivals` is for the same. The newer of the two then speaks for both. */
export function decide(makePlan: Request['makePlan'], rivals: (Request | undefined)[], waiting?: Set<Request>) {
  const plan = makePlan()
  if (!plan) return false
  const repeated = rivals.find((it) => it?.subject === plan.subject)
  if (repeated) return Object.assign(repeated, { makePlan }).outcome
  if (plan.isExclusive) for (const rival of rivals) rival?.drop()
  return startRequest(makePlan, plan, waiting)
}

/**
 * Asks whoever has not agreed, and plans again, since anything may change while a guard decides.
 * Carries out the first plan that all have agreed to.
 */
function startRequest(makePlan: Request['makePlan'], firstPlan: Plan, waiting?: Set<Request>) {
  const agreed = new Set<unknown>()
  const involved = new Set<PanelStore>()
  let resolve: (isAccepted: boolean) => void
  const outcome = new Promise<boolean>((settle) => {
    resolve = settle
  })
  const request: Request = { makePlan, subject: firstPlan.subject, outcome, drop: () => end(false) }
  const isOver = () => request.outcome !== outcome

  function setPending(isPending: boolean) {
    for (const store of involved) {
      if (store.request !== request) continue
      if (!isPending) store.request = undefined
      if (store.state.isPending !== isPending) setState(store, { isPending })
    }
  }

  function end(isAccepted: boolean) {
    if (isOver()) return
    request.outcome = isAccepted
    resolve(isAccepted)
    waiting?.delete(request)
    setPending(false)
  }

  function proceed(plan: Plan | false): unknown {
    if (!plan) return end(false)
    const covered = plan.changes[0]?.store.host?.ancestry.closedOver(plan.changes) ?? []
    const changes = [...plan.changes, ...covered]
    for (const { store } of changes) {
      if (store.request !== request) store.request?.drop()
      store.request = request
      involved.add(store)
    }
    const unasked = changes.filter(
      (it) => it.store.host?.options.onBeforeChange && !it.isAgreed && !agreed.has(it.store),
    )
    if (unasked.length) return unasked.every(agreesAtOnce) && proceed(request.makePlan())
    end(true)
    plan.carryOut()
    // A panel in a portal would stay in sight, so it closes too.
    for (const change of covered) if (!change.staysOpen) ask({ ...change, isAgreed: true })
  }

  function agreesAtOnce({ store, open, reason, event }: Change) {
    const hear = (answer: unknown) => {
      if (!isOver()) proceed(answer !== false && request.makePlan())
      deliver()
    }
    const fail = (error: unknown) => {
      report(error)
      hear(false)
    }
    agreed.add(store)
    try {
      const answer = call(store.host?.options.onBeforeChange, open, { reason, event })
      if (!isThenable(answer)) return answer === false ? end(false) : !isOver()
      setPending(true)
      answer.then(hear, fail)
    } catch (error) {
      fail(error)
    }
  }

  waiting?.add(request)
  proceed(firstPlan)
  deliver()
  return request.outcome
}
