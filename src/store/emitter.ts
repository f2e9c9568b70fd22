import { announce, attempt, type Job } from './queue'

export function listen(listeners: Set<Job>, listener: Job) {
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
  }
}

export function emit(listeners: Set<Job> | undefined) {
  if (listeners?.size) announce(() => listeners.forEach(attempt))
}
