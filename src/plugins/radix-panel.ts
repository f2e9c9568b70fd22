import { activeElement } from '../dom/focusable'
import { restoreStyles } from '../dom/style'
import { isWithin } from '../dom/tree'
import { returnFocus } from '../panel/focus'
import type { Plugin } from '../panel/plugin'
import { runner } from '../panel/plugin-runner'
import type { View } from '../panel/view'
import { isMoving } from '../store/phase'

interface RadixView {
  /** In the view alone, and not the store: Radix closes a disabled item when another opens. */
  disabled: boolean
  followsCss: boolean
}

export function radixStyles({ group, phase, due, followsCss }: View & Partial<RadixView>) {
  const styles: Record<string, string> = {}
  for (const side of ['height', 'width']) {
    const size = `--reveal-content-${side}`
    styles[size] = 'auto'
    styles[`--radix-collapsible-content-${side}`] = `var(${size})`
    if (group) styles[`--radix-accordion-content-${side}`] = `var(${size})`
  }
  // Keyframes on `data-state` would play whenever the element is shown. Later on, one may fill forwards.
  if (!followsCss || !(due || isMoving(phase))) styles.animationName = 'none'
  else if (!isMoving(phase)) styles.animationDuration = '0s'
  return styles
}

const contentPlugin: Plugin<object, boolean> = {
  name: 'radixContent',
  runner,
  part: 'content',
  start: (content, { view }) => void (view && restoreStyles(content, radixStyles(view))),
  look: ({ content }) => isWithin(content, activeElement(content)),
  transition: (mount, { open }, hadFocus) => void (!open && hadFocus && returnFocus(mount, 'api')),
}

/** What makes a panel behave as Radix's does. The part with a `look` has to keep its identity. */
export const radixPlugins = (disabled: boolean, followsCss: boolean): Plugin[] => [
  { name: 'radixView', runner, view: () => ({ disabled, followsCss, hasOwnAria: true }) },
  contentPlugin,
]
