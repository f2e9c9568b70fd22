import type { Mount } from '../panel/mount'
import { viewWith } from '../panel/plugin'
import { mountsAround, revealNow } from './reveal-element'

export interface Findable {
  isFindable: true
}

export const isFindable = (mount: Mount) => viewWith<Findable>(mount)?.isFindable

/** Whether `element` is in a findable panel, and not yet in full sight. */
export function isCovered(element: Element) {
  const mounts = mountsAround(element)
  return mounts.some(isFindable) && mounts.some(({ view }) => view?.phase !== 'open')
}

/** Opens the way to `element`, and returns whether there was any need. */
export function uncover(element: Element | null, reason: 'find' | 'hash' | 'invalid', event?: Event) {
  if (!element || !isCovered(element)) return false
  revealNow(element, reason, event)
  return true
}
