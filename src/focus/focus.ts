// Focus, as a feature that every panel has.

import type { Feature, Part, Props, View } from '../panel/model'
import { noteFocus } from './memory'
import { retryMove, setMove } from './move'
import { guardFocus, keepFocus, noteHiding } from './rescue'
import { planFocus } from './transitions'

const ROOT_PROPS = { onFocusCapture: noteFocus }

function propsOf({ panel }: View, part: Part): Props | undefined {
  if (part === 'root') return ROOT_PROPS
  if (part !== 'content') return
  return {
    onFocusCapture: noteFocus,
    // A boundary in the content may suspend with no commit of the panel's.
    onBlurCapture({ target, relatedTarget }: { target: Element; relatedTarget: unknown }) {
      if (!relatedTarget) noteHiding(panel, target)
    },
  }
}

export const focusFeature: Feature = {
  name: 'focus',
  isFeature: true,
  props: propsOf,
  onPartLeaving: guardFocus,
  onCommit(panel, { view, last, wasHidden, startsTransition }) {
    if (last && !startsTransition) keepFocus(panel, view, last, wasHidden)
  },
  onTransitionStart: planFocus,
  afterCommit: retryMove,
  onLeave(panel) {
    if (panel.presence === 'gone') setMove(panel)
  },
}
