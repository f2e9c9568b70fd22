// When each panel came to the page, counted in commits.

import { afterCommit } from '../dom/after-commit'
import { attempt, type Job } from '../store/queue'

let count = 0
let isCounting = false

export const arrivalListeners = /* @__PURE__ */ new Set<Job>()

/** The panels of the commit in hand are later than this, for as long as those that it has removed are leaving. */
export const lastArrival = () => count

/** Returns the time of the commit in hand. */
export function noteArrival() {
  if (!isCounting) {
    afterCommit(() => {
      isCounting = false
      count++
      arrivalListeners.forEach(attempt)
    })
  }
  isCounting = true
  return count + 1
}
