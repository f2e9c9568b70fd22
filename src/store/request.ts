import type { Change } from './change'
import { accept, askedFor, extensionOf, type Host, type PanelStore, setState, shouldBeOpen } from './panel-store'
import { call, deliver, type Job, report } from './queue'

/** What a request would do, as things stand. */
export interface Plan {
  changes: Change[]
  /** The same for two requests that ask for the same. */
  subject: unknown
  /** It is about a whole group, and so drops the group's other requests. */
  isExclusive?: boolean
  /** A guard for the plan as a whole, asked before those of the panels. */
  guard?: Guard
  carryOut: Job
}

type Guard = (() => unknown) | false | undefined

/** Whether a request was accepted: known at once, unless a guard takes its time. */
export type Outcome = boolean | Promise<boolean>

/** Lives for as long as the guards decide. */
export interface Request {
  /** `false` if the request cannot be granted. */
  makePlan(): Plan | false
  subject: unknown
  outcome: Outcome
  /** Whose guard is deciding: a store, or a plan's subject. */
  awaited?: unknown
  /** Goes on as if the awaited guard had given this answer. */
  hear(answer: unknown): void
  drop: Job
}

/** With more guards than this to go, a request does not plan again after each wait, which would be quadratic. */
const FEW = 20

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  !!(value as PromiseLike<unknown> | undefined)?.then

/** Goes on from an outcome: at once, if it is known. */
export const after = (outcome: Outcome, next: (isAccepted: boolean) => Outcome) =>
  isThenable(outcome) ? outcome.then(next) : next(outcome)

export const isDisabled = (host?: Host) => !!(host?.options.disabled || host?.group?.isDisabled(host.itemKey))

/** The one way in: every trigger, action and plugin that wants a panel changed comes through here. */
export function ask(change: Change): Outcome {
  const { store, open, isOwn } = change
  const { host, request } = store
  const isAllowed = () => isOwn || !isDisabled(store.host)
  if (!isAllowed()) return false
  if (open === shouldBeOpen(store)) {
    // Nothing to change, but it is still the newest word on the matter.
    request?.drop()
    deliver()
    return true
  }
  if (change.isForced && request?.awaited === store) {
    request.hear(true)
    // That request may not get to close this panel after all.
    return after(request.outcome, (isAccepted) => (isAccepted && !!askedFor(store, open)) || ask(change))
  }
  return (
    host?.group?.ask(host, change, isAllowed) ??
    decide(
      () => isAllowed() && { changes: [change], subject: store, carryOut: () => accept(change) },
      () => request?.subject === store && request,
    )
  )
}

function guardOf({ store, open, reason, event, isAgreed, isForced }: Change): Guard {
  const { host } = store
  const extension = !open && extensionOf(store, host?.group, host?.itemKey)
  if (isAgreed || isForced || !(host?.options.onBeforeChange || extension)) return
  return () => {
    const answer = call(store.host?.options.onBeforeChange, open, { reason, event })
    return extension ? extension.guard(store, answer) : answer
  }
}

/**
 * Asks whoever has not agreed, and plans again, since anything may change while a guard decides.
 * Carries out the first plan that all have agreed to. A repeat of a waiting request shares its outcome.
 */
export function decide(
  makePlan: Request['makePlan'],
  findRepeat: (plan: Plan) => Request | false | undefined,
  waiting?: Set<Request>,
): Outcome {
  const firstPlan = makePlan()
  if (!firstPlan) return false
  const repeated = findRepeat(firstPlan)
  if (repeated) {
    repeated.makePlan = makePlan
    return repeated.outcome
  }

  const agreed = new Set<unknown>()
  const involved = new Set<PanelStore>()
  /** The guards of the latest plan that have yet to be asked, the next one last. */
  let unasked: [who: unknown, Guard][] = []
  let isPlanPending = false
  let resolve: (isAccepted: boolean) => void
  const outcome = new Promise<boolean>((settle) => {
    resolve = settle
  })
  const request: Request = { makePlan, subject: firstPlan.subject, outcome, hear, drop: () => end(false) }

  function setPending(isPending: boolean) {
    for (const store of involved) {
      if (store.request !== request) continue
      if (!isPending) store.request = undefined
      if (store.state.isPending !== isPending) setState(store, { isPending })
    }
  }

  function end(isAccepted: boolean) {
    request.outcome = isAccepted
    request.awaited = undefined
    resolve(isAccepted)
    waiting?.delete(request)
    setPending(false)
  }

  function hear(answer: unknown) {
    if (answer !== false && unasked.length > FEW) askOn()
    else proceed(answer !== false && request.makePlan())
    deliver()
  }

  function proceed(plan: Plan | false): unknown {
    if (!plan) return end(false)
    const covered = plan.changes[0]?.store.host?.ancestry.closedOver(plan.changes) ?? []
    const guards = new Map([[plan.subject, plan.guard]])
    for (const change of [...plan.changes, ...covered]) {
      const { store } = change
      guards.set(store, guardOf(change))
      // A forced close leaves the way clear for whoever was waiting for it.
      if (store.request !== request && !plan.changes[0]?.isForced) store.request?.drop()
      store.request = request
      involved.add(store)
    }
    unasked = [...guards].filter(([who, guard]) => guard && !agreed.has(who)).reverse()
    isPlanPending = false
    if (unasked.length) return askOn()
    end(true)
    plan.carryOut()
    // A panel in a portal would stay in sight, so it closes too.
    for (const change of covered) if (!change.staysOpen) ask({ ...change, isAgreed: true })
  }

  function askOn(): unknown {
    for (let next = unasked.pop(); next; next = unasked.pop()) if (!agreesAtOnce(next)) return
    return proceed(request.makePlan())
  }

  function agreesAtOnce([who, guard]: [unknown, Guard]) {
    const hearIfAwaited = (answer: unknown) => request.awaited === who && hear(answer)
    const fail = (error: unknown) => {
      report(error)
      hearIfAwaited(false)
    }
    agreed.add(who)
    request.awaited = who
    try {
      const answer = call(guard)
      if (!isThenable(answer)) return answer === false ? hearIfAwaited(false) : request.awaited === who
      if (!isPlanPending) setPending(true)
      isPlanPending = true
      answer.then(hearIfAwaited, fail)
    } catch (error) {
      fail(error)
    }
  }

  waiting?.add(request)
  proceed(firstPlan)
  deliver()
  return request.outcome
}
