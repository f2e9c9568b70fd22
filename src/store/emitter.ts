import { announce, attempt, type Job } from './queue'

export interface Emitter extends Set<Job> {
  /** Goes up with each change, so what was worked out at the same count still holds. */
  changeCount?: number
}

export function listen(emitter: Emitter, listener: Job) {
  emitter.add(listener)
  return () => void emitter.delete(listener)
}

export function emit(emitter: Emitter) {
  emitter.changeCount = (emitter.changeCount ?? 0) + 1
  if (emitter.size) announce(() => emitter.forEach(attempt))
}
