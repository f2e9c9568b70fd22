import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react'
import { chain } from '../dom/tree'
import { mountOfElement } from '../panel/ancestry'
import type { Mount } from '../panel/mount'
import { type Plugin, type RevealPlugin, viewWith } from '../panel/plugin'
import { runner } from '../panel/plugin-runner'
import { type Action, press, pressByKey } from '../panel/triggers'
import { ask } from '../store/request'
import { refreshDelegates, watchDelegates } from './delegate-search'
import { actionOf, adopt, SPREAD_BUTTONS } from './delegate-wiring'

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

/** The panel whose root is handling `event`. Looking it up lets every root share the same handlers. */
const mountOf = (event: SyntheticEvent) => mountOfElement.get(event.currentTarget) as Mount

function pressDelegate(event: KeyboardEvent) {
  const target = event.target as Element
  if (actionOf(mountOf(event), target)) pressByKey(target, event.nativeEvent)
}

const ROOT_HANDLERS = {
  // Sent by the wiring, to learn which panel React takes an element to be in.
  onDragExit(event: SyntheticEvent) {
    const { nativeEvent, target } = event
    if (claimed.has(nativeEvent) || !actionOf(mountOf(event), target as Element)) return
    claimed.add(nativeEvent)
    adopt(mountOf(event), target as HTMLElement)
  },
  onClick(event: MouseEvent) {
    const { nativeEvent, target, currentTarget } = event
    const mount = mountOf(event)
    const inside = chain(target as HTMLElement, (it) => (it === currentTarget ? null : it.parentElement))
    const element = inside.find((it) => actionOf(mount, it))
    if (!element || event.defaultPrevented || element.getAttribute('aria-disabled') === 'true') return
    const action = actionOf(mount, element) as Action
    if (!claimed.has(nativeEvent)) {
      claimed.add(nativeEvent)
      adopt(mount, element)
      // An element that a spreader has wired has answered this click already.
      if (!element.matches(SPREAD_BUTTONS)) press(mount, element, action, nativeEvent)
    } else if (!viewWith<DelegateTriggersOptions>(mount)?.containTriggers && action !== 'close') {
      ask({ store: mount.store, open: true, reason: 'trigger', event: nativeEvent })
    }
  },
  onKeyDown: pressDelegate,
  onKeyUp: pressDelegate,
}

const rootProps: Plugin['props'] = (_view, part) => (part === 'root' ? ROOT_HANDLERS : undefined)

/** A plugin that turns elements with an attribute into triggers. It needs `getRootProps`. */
export function delegateTriggers(options: DelegateTriggersOptions = {}): RevealPlugin {
  const {
    triggerAttr = 'data-trigger-collapse',
    restoreAttr = 'data-trigger-restore',
    containTriggers = true,
  } = options
  const plugin: Plugin<DelegateTriggersOptions> = {
    name: 'delegateTriggers',
    runner,
    view: () => ({ triggerAttr, restoreAttr, containTriggers }),
    props: rootProps,
    part: 'root',
    start: watchDelegates,
    update: refreshDelegates,
  }
  return plugin
}
