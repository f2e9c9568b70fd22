import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react'
import { chain } from '../dom/ancestry'
import type { Panel, Plugin, RevealPlugin } from '../dom/panel'
import { type Action, press, pressByKey } from '../dom/triggers'
import type { View } from '../dom/view'
import { ask } from '../store/request'
import { actionOf, adopt, refreshDelegates, rootRefOf } from './delegate-wiring'

/** The argument of `delegateTriggers`. */
export interface DelegateTriggersOptions {
  /** Any element inside with this attribute opens the panel. @default 'data-trigger-collapse' */
  triggerAttr?: string
  /** Any element inside with this attribute closes the panel. @default 'data-trigger-restore' */
  restoreAttr?: string
  /** `false`: the delegated triggers of nested panels open this one too. @default true */
  containTriggers?: boolean
}

/** Events that a nested panel has taken as its own. */
const claimed = /* @__PURE__ */ new WeakSet<Event>()

function delegateOf(view: View, { target, currentTarget }: SyntheticEvent) {
  const inside = chain(target as Element, (it) => (it === currentTarget ? null : it.parentElement))
  return inside.find((element) => actionOf(view, element)) as HTMLElement | undefined
}

function handlersFor(panel: Panel, view: View) {
  return {
    ref: rootRefOf(panel),
    // Sent by the wiring, to learn which panel React takes an element to be in.
    onDragExit({ nativeEvent, target }: SyntheticEvent) {
      if (claimed.has(nativeEvent) || !actionOf(view, target as Element)) return
      claimed.add(nativeEvent)
      adopt(panel, target as HTMLElement)
    },
    onClick(event: MouseEvent) {
      const { nativeEvent } = event
      const element = delegateOf(view, event)
      if (!element || element.getAttribute('aria-disabled') === 'true') return
      const action = actionOf(view, element) as Action
      if (!claimed.has(nativeEvent)) {
        claimed.add(nativeEvent)
        adopt(panel, element)
        press(panel, element, action, nativeEvent)
      } else if (!view.containTriggers && action !== 'close') {
        ask({ store: panel, open: true, reason: 'trigger', event: nativeEvent })
      }
    },
    onKeyDown({ target, nativeEvent }: KeyboardEvent) {
      if (actionOf(view, target as Element)) pressByKey(target as Element, nativeEvent)
    },
  }
}

/** A plugin that turns elements with an attribute into triggers. It needs `getRootProps`. */
export function delegateTriggers(options: DelegateTriggersOptions = {}): RevealPlugin {
  const {
    triggerAttr = 'data-trigger-collapse',
    restoreAttr = 'data-trigger-restore',
    containTriggers = true,
  } = options
  const plugin: Plugin = {
    name: 'delegateTriggers',
    view: () => ({ triggerAttr, restoreAttr, containTriggers }),
    props: (panel, view, part) => (part === 'root' ? handlersFor(panel, view) : undefined),
    commit: refreshDelegates,
  }
  return plugin
}
