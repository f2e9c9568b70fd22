// Reading the layout after a write makes the browser lay the page out again. So work for many panels takes turns:
// all of them read, then all of them write, and a thousand cost the same few layouts as one.

import { attempt, type Job } from '../store/queue'
import { afterCommit } from './after-commit'

export type Stage = 'read' | 'write'

/** Work that says, with each `yield`, which of the two it does next. */
export type Stages<Result = void> = Generator<Stage, Result, void>

const waiting: Record<Stage, Job[]> = { read: [], write: [] }
let isQueued = false

function queueTurn(stage: Stage) {
  isQueued = true
  afterCommit(() => {
    for (const job of waiting[stage].splice(0)) attempt(job)
    isQueued = false
    if (waiting.read.length || waiting.write.length) queueTurn(stage === 'read' ? 'write' : 'read')
  })
}

/** Starts `work` once the commit is over, and goes on with it in the turns that it asks for. */
export function inStages(work: Stages<unknown>, signal?: AbortSignal) {
  function proceed() {
    if (signal?.aborted) return
    const { done, value } = work.next()
    if (done) return
    waiting[value].push(proceed)
    if (!isQueued) queueTurn(value)
  }
  afterCommit(proceed)
}
