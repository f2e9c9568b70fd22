import { viewWith } from '../../panel/features'
import type { Panel } from '../../panel/model'
import { panelsAround, revealNow } from './reveal-element'

export interface Findable {
  isFindable: true
}

export const isFindable = (panel: Panel) => viewWith<Findable>(panel)?.isFindable

/** Whether `element` is in a findable panel, and not yet in full sight. */
export function isCovered(element: Element) {
  const panels = panelsAround(element)
  return panels.some(isFindable) && panels.some(({ view }) => view?.phase !== 'open')
}

/** Opens the way to `element`, and returns whether there was any need. */
export function uncover(element: Element | null, reason: 'find' | 'hash' | 'invalid', event?: Event) {
  if (!element || !isCovered(element)) return false
  revealNow(element, reason, event)
  return true
}
