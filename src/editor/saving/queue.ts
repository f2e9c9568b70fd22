// One save at a time, and no request dropped.

import type { Attempt } from './conflict'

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

export interface Saver<Request> {
  /** Whether it may be sent. If not, this has said why. */
  mayBegin(request: Request): boolean
  /** Sends it. The promise resolves, never rejects, to the function that takes the outcome and says what it was. */
  send(save: Save<Request>): Promise<() => boolean>
  hasUnsentEdits(): boolean
  /** Before a save that has waited for another. */
  whenReady(): Promise<void> | undefined
  /** A request has waited for a save that sent all that it would. */
  onSatisfied(request: Request): void
}

export function createQueue<Request extends SaveRequest>(saver: Saver<Request>) {
  let running:
    | { request: Request; outcome: Promise<boolean>; isDiscarded: boolean; end(isSaved: boolean): void }
    | undefined
  const unfinished = new Set<Save<Request>>()
  const waiting = new Set<Request>()

  async function begin(request: Request) {
    if (!saver.mayBegin(request)) return false
    let end = (_isSaved: boolean) => {}
    const outcome = new Promise<boolean>((resolve) => {
      end = resolve
    })
    const save = { request, outcome, end, isDiscarded: false }
    running = save
    unfinished.add(save)
    const takeOutcome = await saver.send(save)
    unfinished.delete(save)
    if (running === save) running = undefined
    const isSaved = takeOutcome()
    end(isSaved)
    return isSaved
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
