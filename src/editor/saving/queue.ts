// One save at a time.

import type { Attempt } from './conflict'

export interface SaveRequest extends Attempt {
  closes: boolean
  isAuto?: boolean
}

export interface Save<Request> {
  readonly request: Request
  readonly outcome: Promise<boolean>
  /** Its failure is of no interest any more. */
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
  /** A request has waited for a save that left it nothing to send. */
  onSatisfied(request: Request): void
}

export function createQueue<Request extends SaveRequest>(saver: Saver<Request>) {
  let running: { request: Request; outcome: Promise<boolean>; isDiscarded: boolean } | undefined

  function begin(request: Request) {
    if (!saver.mayBegin(request)) return Promise.resolve(false)
    let start = (_outcome: Promise<boolean>) => {}
    const outcome = new Promise<boolean>((resolve) => {
      start = resolve
    })
    running = { request, outcome, isDiscarded: false }
    const sending = saver.send(running).then((takeOutcome) => {
      running = undefined
      return takeOutcome()
    })
    start(sending)
    return outcome
  }

  async function addAfter(ahead: Save<Request>, request: Request): Promise<boolean> {
    const isSaved = await ahead.outcome
    if (ahead.isDiscarded) return false
    if (isSaved && !saver.hasUnsentEdits()) {
      saver.onSatisfied(request)
      return true
    }
    await saver.whenReady()
    return add(request)
  }

  /** Resolves to whether it saved. A request that asks for more than the running save does is made after that. */
  function add(request: Request): Promise<boolean> {
    if (!running) return begin(request)
    const ahead = running.request
    const asksForMore = ahead.isAuto || (request.closes && !ahead.closes) || saver.hasUnsentEdits()
    return asksForMore && !request.isAuto ? addAfter(running, request) : running.outcome
  }

  return {
    add,
    running: (): Save<Request> | undefined => running,
    discard() {
      if (running) running.isDiscarded = true
    },
  }
}
