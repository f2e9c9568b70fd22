import { announce, attempt, type Job } from './queue'

export function listen(listeners: Set<Job>, listener: Job) {
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
  }
}

export const emit = (listeners: Set<Job>) => announce(() => listeners.forEach(attempt))
