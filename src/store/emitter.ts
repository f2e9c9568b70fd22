import { announce, attempt, type Job } from './queue'

export function listen(listeners: Set<Job>, listener: Job) {
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
  }
}

/** Goes up with every change to any store, so what was worked out at the same count still holds. */
export let changeCount = 0

export function emit(listeners: Set<Job>) {
  changeCount++
  if (listeners.size) announce(() => listeners.forEach(attempt))
}
