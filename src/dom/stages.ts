// Reading the layout after a write makes the browser lay the page out again. So work for many panels takes turns:
// all of them read, then all of them write, and a thousand cost the same few layouts as one.

import { attempt, type Job } from '../store/queue'
import { afterCommit } from './after-commit'

/** `'regroup'` is a turn to read in that waits for all other work, so that what follows it is in step again. */
export type Stage = 'read' | 'write' | 'regroup'

/** Work that says, with each `yield`, which stage it needs next. */
export type Stages<Result = void> = Generator<Stage, Result, void>

const waiting: Record<Stage, Job[]> = { read: [], write: [], regroup: [] }
let isQueued = false

function takeTurn(last: Stage) {
  const order: Stage[] = last === 'write' ? ['read', 'write', 'regroup'] : ['write', 'read', 'regroup']
  const stage = order.find((it) => waiting[it].length > 0)
  isQueued = !!stage
  if (!stage) return
  for (const job of waiting[stage].splice(0)) attempt(job)
  afterCommit(() => takeTurn(stage))
}

/** Starts `work` once the commit is over, and goes on with it in the turns that it asks for. */
export function inStages(work: Stages<unknown>, signal?: AbortSignal) {
  function proceed() {
    if (signal?.aborted) return
    const { done, value } = work.next()
    if (done) return
    waiting[value].push(proceed)
    if (isQueued) return
    isQueued = true
    afterCommit(() => takeTurn('regroup'))
  }
  afterCommit(proceed)
}
