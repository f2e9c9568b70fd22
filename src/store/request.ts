import type { Change } from './change'
import { accept, type Host, type PanelStore, setState, shouldBeOpen } from './panel-store'
import { deliver, type Job, report } from './queue'

/** What a request would do, as things stand. */
export interface Plan {
  changes: Change[]
  /** Equal for two requests that ask for the same. */
  summary: string
  /** It is about a whole group, and so drops the group's other requests. */
  isExclusive?: boolean
  apply: Job
}

/** `false` if the request cannot be granted. */
export type MakePlan = () => Plan | false

/** Whether a request was accepted: known at once, unless a guard takes its time. */
export type Outcome = boolean | Promise<boolean>

/** Lives for as long as the guards decide. */
export interface Request {
  /** The outcome, if `plan` asks for the same. The newer request then speaks for both. */
  join(plan: Plan, makePlan: MakePlan): Outcome | undefined
  drop: Job
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  !!(value as PromiseLike<unknown> | undefined)?.then

/** Adds the open panels that `plan` closes over. Those in a portal would stay in sight, so they close too. */
function withClosedOver(plan: Plan): Plan {
  const covered = plan.changes[0]?.store.host?.ancestry.closedOver(plan.changes) ?? []
  const apply = () => {
    plan.apply()
    for (const change of covered) if (!change.staysOpen) ask({ ...change, isAgreed: true })
  }
  return { ...plan, changes: [...plan.changes, ...covered], apply }
}

/** Who has a say in `plan`, in order, and how to ask them. */
function questionsOf({ changes }: Plan) {
  const questions: [who: unknown, guard: () => unknown][] = []
  for (const { store, open, reason, event, isAgreed } of changes) {
    const guard = store.host?.options.onBeforeChange
    if (guard && !isAgreed) questions.push([store, () => guard(open, { reason, event })])
  }
  return questions
}

function release(store: PanelStore) {
  store.request = undefined
  if (store.state.isPending) setState(store, { isPending: false })
}

/**
 * Plans, asks whoever has not agreed, and plans again, since anything may change while a guard decides.
 * Applies the first plan that all have agreed to. `waiting` lists the request for as long as it lives.
 */
export function decide(makePlan: MakePlan, waiting?: Set<Request>): Outcome {
  const agreed = new Set<unknown>()
  const involved = new Set<PanelStore>()
  let latest = makePlan
  let plan: Plan
  let outcome: boolean | undefined
  let resolve: (isAccepted: boolean) => void
  const promise = new Promise<boolean>((settle) => {
    resolve = settle
  })

  function end(isAccepted: boolean) {
    outcome ??= isAccepted
    resolve(outcome)
    waiting?.delete(request)
    for (const store of involved) if (store.request === request) release(store)
  }

  function involve({ store }: Change) {
    if (store.request !== request) store.request?.drop()
    store.request = request
    involved.add(store)
  }

  function proceed(next = latest()) {
    if (!next) return end(false)
    plan = withClosedOver(next)
    plan.changes.forEach(involve)
    const questions = questionsOf(plan).filter(([who]) => !agreed.has(who))
    if (!questions.length) {
      end(true)
      return plan.apply()
    }
    for (const [who, guard] of questions) if (!agreesAtOnce(who, guard)) return
    proceed()
  }

  function agreesAtOnce(who: unknown, guard: () => unknown) {
    const hear = (answer: unknown) => {
      if (outcome === undefined) answer === false ? end(false) : proceed()
      deliver()
    }
    const fail = (error: unknown) => {
      report(error)
      hear(false)
    }
    agreed.add(who)
    try {
      const answer = guard()
      if (!isThenable(answer)) return answer === false ? end(false) : outcome === undefined
      for (const store of involved) {
        if (store.request === request && !store.state.isPending) setState(store, { isPending: true })
      }
      answer.then(hear, fail)
    } catch (error) {
      fail(error)
    }
  }

  const request: Request = {
    join({ changes, summary }, makeNewerPlan) {
      if (summary !== plan.summary || changes[0]?.store !== plan.changes[0]?.store) return
      latest = makeNewerPlan
      return promise
    },
    drop: () => end(false),
  }

  const first = makePlan()
  if (!first) return false
  for (const rival of [...(waiting ?? [first.changes[0]?.store.request])]) {
    const joined = rival?.join(first, makePlan)
    if (joined) return joined
    if (first.isExclusive) rival?.drop()
  }
  waiting?.add(request)
  proceed(first)
  deliver()
  return outcome ?? promise
}

/** The one way in: every trigger, action and plugin that wants a panel changed comes through here. */
export function ask(change: Change): Outcome {
  const { store, open, isOwn } = change
  const { host } = store
  if (isDisabled(host) && !isOwn) return false
  if (open === shouldBeOpen(store)) {
    // Nothing to change, but it is still the newest word on the matter.
    store.request?.drop()
    deliver()
    return true
  }
  const isAllowed = () => isOwn || !isDisabled(store.host)
  if (host?.group) return host.group.ask(host, change, isAllowed)
  return decide(() => isAllowed() && { changes: [change], summary: `${open}`, apply: () => accept(change) })
}

export const isDisabled = (host?: Host) => !!(host?.options.disabled || host?.group?.isDisabled(host.key))
