export type Job = () => void

/** Surfaces an error as an uncaught one would be, without unwinding the work in hand. */
export const report = (error: unknown) => (globalThis.reportError ?? console.error)(error)

export function attempt(job: Job) {
  try {
    job()
  } catch (error) {
    report(error)
  }
}

/** Makes a function that runs `jobs` in order. A job may add jobs, or drain the queue itself. */
export function drainer(jobs: Job[]) {
  let next = 0
  return () => {
    while (next < jobs.length) attempt(jobs[next++] as Job)
    next = jobs.length = 0
  }
}

const announcements: Job[] = []

/**
 * Queues a callback until `deliver`. A change is therefore whole before any outside code hears of
 * it, and callbacks keep their order when one of them starts another change.
 */
export const announce = (job: Job) => announcements.push(job)

export const deliver = /* @__PURE__ */ drainer(announcements)

/** Calls one of the caller's callbacks, which may be the `false` of `isDirty && callback`. */
export const call = <Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | false | undefined,
  ...args: Args
) => (typeof callback === 'function' ? callback(...args) : undefined)
