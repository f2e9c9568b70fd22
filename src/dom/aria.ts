import { offer } from './attributes'
import type { Panel } from './panel'
import type { View } from './view'

export const isNativeButton = (element: Element) => element.tagName === 'BUTTON' || element.tagName === 'INPUT'

export function actAsButton(element: Element) {
  if (isNativeButton(element)) return
  offer(element, 'type', undefined, 'button')
  offer(element, 'role', 'button')
}

/** Completes the wiring with what only the committed elements can tell. */
export function syncElements(panel: Panel) {
  const { content, lastTrigger } = panel
  const { triggerId, contentId, phase, keepsContent } = panel.view as View
  const triggers = panel.triggers?.filter((trigger) => trigger.isConnected) ?? []
  panel.triggers = triggers
  if (!lastTrigger?.isConnected) panel.lastTrigger = undefined

  let count = 0
  for (const trigger of triggers) {
    const id = count ? `${triggerId}-${count + 1}` : triggerId

    offer(trigger, 'id', id, triggerId)
    if (trigger.id === id) count++
    offer(trigger, 'aria-controls', content?.id, contentId)
  }
  if (!content) return

  const label = (panel.lastTrigger ?? triggers[0])?.id
  if (label) offer(content, 'aria-label', undefined)
  offer(content, 'aria-labelledby', content.hasAttribute('aria-label') ? undefined : label, triggerId)
  if (!content.hasAttribute('aria-labelledby')) offer(content, 'aria-label', 'Revealed content')
  // React 18 and 19 disagree on the `inert` prop.
  offer(content, 'inert', phase === 'closing' ? '' : undefined)
  // Neither can write `!important`. A plugin that keeps content has its own way to hide it.
  if (content.style.display === 'none' && !keepsContent) content.style.setProperty('display', 'none', 'important')
}
