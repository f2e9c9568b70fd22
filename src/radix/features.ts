import { activeElement } from '../dom/focusable'
import { restoreStyles } from '../dom/style'
import { isWithin } from '../dom/tree'
import { returnFocus } from '../focus/transitions'
import type { Feature, View } from '../panel/model'
import { isMoving } from '../store/phase'

interface RadixView {
  /** In the view alone, and not the store: Radix closes a disabled item when another opens. */
  disabled: boolean
  followsCss: boolean
}

const HEIGHT = 'var(--reveal-content-height)'
const WIDTH = 'var(--reveal-content-width)'

export function radixStyles({ group, phase, due, followsCss }: View & Partial<RadixView>) {
  const styles: Record<string, string> = {
    '--reveal-content-height': 'auto',
    '--reveal-content-width': 'auto',
    '--radix-collapsible-content-height': HEIGHT,
    '--radix-collapsible-content-width': WIDTH,
  }
  if (group) {
    styles['--radix-accordion-content-height'] = HEIGHT
    styles['--radix-accordion-content-width'] = WIDTH
  }
  // Keyframes on `data-state` would play whenever the element is shown. Later on, one may fill forwards.
  if (!followsCss || !(due || isMoving(phase))) styles.animationName = 'none'
  else if (!isMoving(phase)) styles.animationDuration = '0s'
  return styles
}

const contentPlugin: Feature<object, boolean> = {
  name: 'radixContent',
  isFeature: true,
  needs: 'content',
  setup({ view }, content) {
    if (view) restoreStyles(content, radixStyles(view))
    return undefined
  },
  measure: ({ content }) => isWithin(content, activeElement(content)),
  onTransition(panel, { open }, hadFocus) {
    if (!open && hadFocus) returnFocus(panel, 'api')
  },
}

/** What makes a panel behave as Radix's does. The part with a `measure` has to keep its identity. */
export const radixPlugins = (disabled: boolean, followsCss: boolean): Feature[] => [
  { name: 'radixView', isFeature: true, view: () => ({ disabled, followsCss, hasOwnAria: true }) },
  contentPlugin,
]
