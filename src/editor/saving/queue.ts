// One save at a time, and no request dropped.

import type { Attempt } from './conflict'
import type { Soon } from './schema'

export interface SaveRequest extends Attempt {
  closes: boolean
  isAuto?: boolean
  /** What its button adds to the data, as text. */
  intent: string
}

export interface Save<Request> {
  readonly request: Request
  /** Resolves to whether it saved, or to false as soon as it is discarded. */
  readonly outcome: Promise<boolean>
  /** It goes on, but the draft is no longer its own. */
  readonly isDiscarded: boolean
}

export interface Saver<Request, Approval> {
  /** Gives nothing if it may not be sent, and has then said why. While a promise is out, the save counts as running. */
  check(request: Request): Soon<Approval | undefined>
  /** Sends it. The promise resolves, never rejects, to the function that takes the outcome and says what it was. */
  send(save: Save<Request>, approval: Approval): Promise<() => boolean>
  hasUnsentEdits(): boolean
  /** A check that takes a while has begun, or has ended in a refusal. */
  onCheck(): void
  /** Before a save that has waited for another. */
  whenReady(): Promise<void> | undefined
  /** A request has waited for a save that sent all that it would. */
  onSatisfied(request: Request): void
}

export function createQueue<Request extends SaveRequest, Approval>(saver: Saver<Request, Approval>) {
  let running:
    | { request: Request; outcome: Promise<boolean>; isDiscarded: boolean; end(isSaved: boolean): void }
    | undefined
  const unfinished = new Set<Save<Request>>()
  const waiting = new Set<Request>()

  async function begin(request: Request) {
    const checked = saver.check(request)
    if (!checked) return false
    let end = (_isSaved: boolean) => {}
    const outcome = new Promise<boolean>((resolve) => {
      end = resolve
    })
    const save = { request, outcome, end, isDiscarded: false }
    running = save
    const approval = checked instanceof Promise ? await awaitCheck(checked, save) : checked
    if (approval) unfinished.add(save)
    const takeOutcome = approval ? await saver.send(save, approval) : refuse
    unfinished.delete(save)
    if (running === save) running = undefined
    const isSaved = takeOutcome()
    end(isSaved)
    return isSaved
  }

  /** A discard ends the wait. */
  async function awaitCheck(checked: Promise<Approval | undefined>, save: Save<Request>) {
    saver.onCheck()
    await Promise.race([checked, save.outcome])
    return save.isDiscarded ? undefined : checked
  }

  function refuse() {
    saver.onCheck()
    return false
  }

  /** Whether another button has been pressed, whose save has yet to begin. */
  const hasOtherIntent = ({ intent }: Request) => [...waiting].some((request) => request.intent !== intent)

  const wouldRepeat = (ahead: Request, request: Request) => ahead.intent === request.intent && !saver.hasUnsentEdits()

  async function addAfter(ahead: Save<Request>, request: Request): Promise<boolean> {
    waiting.add(request)
    const isSaved = await ahead.outcome
    const isSatisfied = isSaved && !running && wouldRepeat(ahead.request, request)
    const pause = !isSatisfied && saver.whenReady()
    if (pause) await pause
    // A discard has withdrawn it.
    if (!waiting.delete(request)) return false
    if (!isSatisfied) return add(request)
    saver.onSatisfied(request)
    return true
  }

  /** Resolves to whether it saved. A request that asks for more than the running save does is made after that. */
  function add(request: Request): Promise<boolean> {
    if (!running) return begin(request)
    const ahead = running.request
    const asksForMore =
      ahead.isAuto || (request.closes && !ahead.closes) || !wouldRepeat(ahead, request) || hasOtherIntent(request)
    return asksForMore && !request.isAuto ? addAfter(running, request) : running.outcome
  }

  return {
    add,
    running: (): Save<Request> | undefined => running,
    /** Whether any save has yet to end, a discarded one too. */
    isUnfinished: () => unfinished.size > 0,
    isBusy: () => !!running || unfinished.size > 0 || waiting.size > 0,
    hasOtherIntent,
    discard() {
      waiting.clear()
      if (!running) return
      running.isDiscarded = true
      running.end(false)
      running = undefined
    },
  }
}
