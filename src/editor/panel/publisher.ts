import { deliver, type Job } from '../../store/queue'

export type Publisher = ReturnType<typeof createPublisher>

/** Has `update` called once for all that changes together, before any outside code hears of it. */
export function createPublisher(update: Job) {
  let depth = 0
  let isDue = false

  /** For the middle of a commit or of a request, whose end delivers. */
  function hold<Result>(work: () => Result) {
    depth++
    try {
      const result = work()
      while (depth === 1 && isDue) {
        isDue = false
        update()
      }
      return result
    } finally {
      depth--
    }
  }

  function batch<Result>(work: () => Result) {
    const result = hold(work)
    if (!depth) deliver()
    return result
  }

  return {
    hold,
    batch,
    /** Each part calls this when it has changed. */
    touch() {
      batch(() => {
        isDue = true
      })
    },
  }
}
