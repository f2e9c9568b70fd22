import { drainer, type Job } from '../store/queue'

const jobs: Job[] = []

export const flushAfterCommit = /* @__PURE__ */ drainer(jobs)

/**
 * Runs `job` once every ref and layout effect of the commit is in place, and before the paint.
 * A passive effect flushes the queue, or a microtask if React holds its passive effects back.
 */
export function afterCommit(job: Job) {
  if (jobs.push(job) === 1) queueMicrotask(flushAfterCommit)
}

/** Makes a function that queues `job` for a subject, unless it is queued for that one already. */
export function onceAfterCommit<Subject>(job: (subject: Subject) => void) {
  const due = new Set<Subject>()
  return (subject: Subject) => {
    if (due.has(subject)) return
    due.add(subject)
    afterCommit(() => {
      due.delete(subject)
      job(subject)
    })
  }
}

/** `afterCommit`, unless this very job is queued already. */
export const runSoon = /* @__PURE__ */ onceAfterCommit((job: Job) => job())

/** A timer set in a frame fires after that frame's paint. A background tab has no frames. */
export const afterPaint = (job: Job) =>
  document.hidden ? setTimeout(job) : requestAnimationFrame(() => setTimeout(job))
