import { listen } from './emitter'
import type { Change, Guard, Host, Outcome, PanelStore, Plan, Request } from './model'
import { accept, askedFor, extensionOf, GRACE_MS, setState, shouldBeOpen } from './panel'
import { call, deliver, report } from './queue'

/** A guard, and whose it is: a store's, or a plan's subject's. */
interface Question {
  who: unknown
  guard: Guard
}

/** How far a request has got with its guards. */
interface Progress {
  /** Those who have been asked, under any plan. */
  readonly asked: Set<unknown>
  /** Those of the latest plan who have not, last first. */
  unasked: Question[]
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
    return after(request.outcome, (isAccepted) => (isAccepted && askedFor(store, open) ? true : ask(change)))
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
      else {
        // Anything may have changed while that guard decided.
        if (progress.unasked.length <= FEW) progress.unasked = []
        deliberate(request, progress)
      }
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
  const progress: Progress = { asked: new Set(), unasked: [] }
  waiting?.add(request)
  if (takePlan(request, progress, plan) === 'asking') deliberate(request, progress)
  deliver()
  return request
}

/** Carries the plan out if it leaves no one to ask. */
function takePlan(request: Request, progress: Progress, plan: Plan | false): 'asking' | 'ended' {
  if (!plan) {
    request.end()
    return 'ended'
  }
  const covered = plan.changes[0]?.store.host?.ancestry.closedOver(plan.changes) ?? []
  const questions = involve(request, plan, covered)
  progress.unasked = questions.filter(({ who, guard }) => guard && !progress.asked.has(who)).reverse()
  if (progress.unasked.length) return 'asking'
  request.end(true)
  plan.carryOut()
  for (const change of covered) if (change.closesWith) closeWith(change.closesWith, change)
  return 'ended'
}

/** Asks one guard after another, and plans again when they run out, until one takes its time or the request ends. */
function deliberate(request: Request, progress: Progress) {
  while (progress.unasked.length || takePlan(request, progress, request.makePlan()) === 'asking') {
    const question = progress.unasked.pop()
    if (!question) return
    progress.asked.add(question.who)
    if (!agreesAtOnce(request, question)) return
  }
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
  return [...guards].map(([who, guard]) => ({ who, guard }))
}

/** Any other answer, now or later, goes to `request.hear`. */
function agreesAtOnce(request: Request, { who, guard }: Question) {
  function hearIfAwaited(answer: unknown) {
    if (request.awaited === who) request.hear(answer)
  }
  const fail = (error: unknown) => {
    report(error)
    hearIfAwaited(false)
  }
  request.awaited = who
  try {
    const answer = call(guard)
    if (answer === false) hearIfAwaited(false)
    if (!isThenable(answer)) return request.awaited === who
    if (!request.isPlanPending) setPending(request, true)
    answer.then(hearIfAwaited, fail)
  } catch (error) {
    fail(error)
  }
  return false
}

function setPending(request: Request, isPending: boolean) {
  request.isPlanPending = isPending
  for (const store of request.involved) {
    if (store.request !== request) continue
    if (!isPending) store.request = undefined
    if (store.state.isPending !== isPending) setState(store, { isPending })
  }
}
