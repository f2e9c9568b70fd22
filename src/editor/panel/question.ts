import type { Job } from '../../store/queue'
import type { Place } from './place'

export type Question = ReturnType<typeof createQuestion>

/** A close that waits for the user to say what is to become of the draft. */
export function createQuestion(place: Place, onChange: Job) {
  let waiting: { resolve(isAllowed: boolean): void; stopWatching: Job } | undefined

  function answer(isAllowed: boolean) {
    if (!waiting) return
    waiting.stopWatching()
    waiting.resolve(isAllowed)
    waiting = undefined
    onChange()
  }

  return {
    answer,
    isAsked: () => !!waiting,
    ask() {
      answer(false)
      return new Promise<boolean>((resolve) => {
        // A newer request, or an unmount, makes the question pointless.
        const stopWatching = place.watch(() => {
          if (!place.isAwaited()) answer(false)
        })
        waiting = { resolve, stopWatching }
        onChange()
      })
    },
  }
}
