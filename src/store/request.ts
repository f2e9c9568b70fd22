import type { Change } from './change'
import { listen } from './emitter'
import type { RevealKey } from './group-api'
import {
  accept,
  askedFor,
  extensionOf,
  GRACE_MS,
  type Host,
  type PanelStore,
  setState,
  shouldBeOpen,
} from './panel-store'
import { call, deliver, type Job, report } from './queue'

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

type Guard = (() => unknown) | false | undefined

/** Whether a request was accepted: known at once, unless a guard takes its time. */
export type Outcome = boolean | Promise<boolean>

/** A guard, and whose it is: a store's, or a plan's subject's. */
type Question = [who: unknown, guard: Guard]

/** `next` is told whether the last guard took its time. */
type Questions = Generator<Question, void, boolean>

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
  const { host = change.host, request } = store
  const isAllowed = () => isOwn || !isDisabled(store.host)
  if (!isAllowed()) return false
  if (open === shouldBeOpen(store)) {
    // Nothing to change, but it is still the newest word on the matter.
    request?.end()
    host?.group?.dropRequests(host.itemKey, open)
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
  const extension = !open && extensionOf(host ?? { store, itemKey: '', options: { value: store.lastValue } })
  if (isAgreed || isForced || !(host?.options.onBeforeChange || extension)) return
  return () => {
    const answer = call(store.host?.options.onBeforeChange, open, { reason, event })
    return extension ? extension.guard(store, answer) : answer
  }
}

/** Carries out the first plan that all guards have agreed to. A repeat of a waiting request shares its outcome. */
export function decide(
  makePlan: Request['makePlan'],
  findRepeat: (plan: Plan) => Request | false | undefined,
  waiting?: Set<Request>,
): Outcome {
  const plan = makePlan()
  if (!plan) return false
  const repeated = findRepeat(plan)
  if (repeated) repeated.makePlan = makePlan
  return (repeated || startRequest(plan, makePlan, waiting)).outcome
}

function startRequest(plan: Plan, makePlan: Request['makePlan'], waiting?: Set<Request>) {
  let resolve: (isAccepted: boolean) => void
  const request: Request = {
    subject: plan.subject,
    involved: new Set(),
    makePlan,
    outcome: new Promise((settle) => {
      resolve = settle
    }),
    hear(answer) {
      if (answer === false) request.end()
      else askGuards(request, questions)
      deliver()
    },
    end(isAccepted = false) {
      request.outcome = isAccepted
      request.awaited = undefined
      resolve(isAccepted)
      waiting?.delete(request)
      setPending(request, false)
    },
  }
  const questions = deliberate(request, plan)
  waiting?.add(request)
  askGuards(request, questions)
  deliver()
  return request
}

/**
 * Yields each guard that has yet to be asked. Anything may change while one decides,
 * so it plans again after a wait, until a plan leaves no one to ask.
 */
function* deliberate(request: Request, firstPlan: Plan): Questions {
  const asked = new Set<unknown>()
  for (let plan: Plan | false = firstPlan; plan; plan = request.makePlan()) {
    const covered = plan.changes[0]?.store.host?.ancestry.closedOver(plan.changes) ?? []
    const unasked = involve(request, plan, covered).filter(([who, guard]) => guard && !asked.has(who))
    if (!unasked.length) {
      request.end(true)
      plan.carryOut()
      for (const change of covered) if (change.closesWith) closeWith(change.closesWith, change)
      return
    }
    for (const [index, question] of unasked.entries()) {
      asked.add(question[0])
      const hasWaited = yield question
      if (hasWaited && unasked.length - index - 1 <= FEW) break
    }
  }
  request.end()
}

/** A panel in a portal would stay in sight, so it closes too: once its parent has, whose owner may yet say no. */
function closeWith(parent: PanelStore, change: Change) {
  const follow = () => {
    if (parent.host && parent.state.isOpen) return
    stop()
    clearTimeout(timer)
    ask({ ...change, isAgreed: true })
  }
  const stop = listen(parent.viewers, follow)
  const timer = setTimeout(stop, GRACE_MS)
  follow()
}

/** Takes a plan's stores over from older requests, and lists the guards in the order of asking. */
function involve(request: Request, { subject, guard, changes }: Plan, covered: Change[]) {
  const guards = new Map([[subject, guard]])
  // A forced close leaves the way clear for whoever was waiting for it.
  const spared = changes[0]?.isForced && changes[0].store.request
  for (const change of [...changes, ...covered]) {
    const { store } = change
    guards.set(store, guardOf(change))
    if (store.request !== request && store.request !== spared) store.request?.end()
    store.request = request
    request.involved.add(store)
  }
  request.isPlanPending = false
  return [...guards]
}

/** Goes on until a guard takes its time, or the request has ended. */
function askGuards(request: Request, questions: Questions) {
  let next = questions.next(true)
  while (!next.done && agreesAtOnce(request, next.value)) next = questions.next(false)
}

/** Any other answer, now or later, goes to `request.hear`. */
function agreesAtOnce(request: Request, [who, guard]: Question) {
  const hearIfAwaited = (answer: unknown) => request.awaited === who && request.hear(answer)
  const fail = (error: unknown) => {
    report(error)
    hearIfAwaited(false)
  }
  request.awaited = who
  try {
    const answer = call(guard)
    if (!isThenable(answer)) return answer === false ? hearIfAwaited(false) : request.awaited === who
    if (!request.isPlanPending) setPending(request, true)
    answer.then(hearIfAwaited, fail)
  } catch (error) {
    fail(error)
  }
}

function setPending(request: Request, isPending: boolean) {
  request.isPlanPending = isPending
  for (const store of request.involved) {
    if (store.request !== request) continue
    if (!isPending) store.request = undefined
    if (store.state.isPending !== isPending) setState(store, { isPending })
  }
}
