import { announce, attempt, type Job } from './queue'

export interface Emitter {
  /** Goes up with each change, so what was worked out at the same count still holds. */
  changeCount: number
  listeners?: Set<Job>
}

export const createEmitter = (): Emitter => ({ changeCount: 0, listeners: undefined })

export function listen(emitter: Emitter, listener: Job) {
  emitter.listeners ??= new Set()
  emitter.listeners.add(listener)
  return () => {
    emitter.listeners?.delete(listener)
  }
}

export function emit(emitter: Emitter) {
  emitter.changeCount++
  if (emitter.listeners?.size) announce(() => emitter.listeners?.forEach(attempt))
}
