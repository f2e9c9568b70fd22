import { idOf, setDefaultAttribute } from '../dom/attributes'
import type { Mount, View } from './model'

/** Completes the wiring with what only the committed elements can tell. */
export function syncAria(mount: Mount, view: View) {
  const { content, lastTrigger, triggers } = mount
  const { triggerId, contentId, phase, keepsContent } = view

  let count = 0
  for (const trigger of triggers) {
    const id = count ? `${triggerId}-${count + 1}` : triggerId
    setDefaultAttribute(trigger, 'id', id, triggerId)
    if (trigger.id === id) count++
    setDefaultAttribute(trigger, 'aria-controls', idOf(content), contentId)
  }
  if (!content) return

  const label = (lastTrigger ?? triggers[0])?.id
  if (label) setDefaultAttribute(content, 'aria-label', null)
  setDefaultAttribute(content, 'aria-labelledby', content.hasAttribute('aria-label') ? null : label, triggerId)
  if (!content.hasAttribute('aria-labelledby')) setDefaultAttribute(content, 'aria-label', 'Revealed content')
  // React 18 and 19 disagree on the `inert` prop.
  setDefaultAttribute(content, 'inert', phase === 'closing' ? '' : null)
  // Neither can write `!important`. A plugin that keeps content has its own way to hide it.
  if ((phase === 'closed' || view.isDeferring) && !keepsContent)
    content.style.setProperty('display', 'none', 'important')
}
