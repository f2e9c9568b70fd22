import { amount } from '../../store/amount'
import type { Job } from '../../store/queue'

const DEFAULT_MS = 1000

export interface AutoSaver {
  delayMs(): number | undefined
  /** The outcome of the save that is running. */
  running(): Promise<unknown> | undefined
  save: Job
}

export type AutoSave = ReturnType<typeof createAutoSave>

export function createAutoSave({ delayMs, running, save }: AutoSaver) {
  let timer: ReturnType<typeof setTimeout> | undefined
  /** There has been an edit since the last save began. A failure waits for the next, or for `retry`. */
  let hasEdit = false
  let hasFailed = false
  let isFollowing = false

  /** `autoSaveMs={isOn && 500}` is off too. */
  const isDue = () => hasEdit && typeof delayMs() === 'number'

  /** Saves now what was to be saved soon. */
  function flush() {
    clearTimeout(timer)
    const outcome = isDue() ? running() : undefined
    isFollowing = !!outcome
    if (!isDue()) return
    if (outcome) outcome.then(flush)
    else save()
  }

  return {
    isDue,
    /** Whether it waits for a running save to end. */
    isFollowing: () => isFollowing && hasEdit,
    flush,
    schedule() {
      clearTimeout(timer)
      hasEdit = true
      if (isDue()) timer = setTimeout(flush, amount('autoSaveMs', delayMs(), DEFAULT_MS))
    },
    cancel() {
      hasEdit = false
      hasFailed = false
    },
    noteFailure() {
      hasFailed = true
    },
    /** The connection has returned. */
    retry() {
      hasEdit ||= hasFailed
      flush()
    },
  }
}
