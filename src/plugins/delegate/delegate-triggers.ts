import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react'
import { chain } from '../../dom/tree'
import { panelOfElement } from '../../panel/ancestry'
import { viewWith } from '../../panel/features'
import type { Action, Feature, Panel, RevealPlugin } from '../../panel/model'
import { press } from '../../panel/triggers'
import { refreshDelegates, watchDelegates } from './search'
import type { DelegateTriggersOptions } from './wiring'
import { actionOf, adopt, panelOfDelegate, propsOfDelegate, SPREAD_BUTTONS } from './wiring'

/** Marks an event that a nested panel has taken as its own. That panel may be of another copy of the library. */
const CLAIMED = /* @__PURE__ */ Symbol.for('reveal-hooks.claimed')

const isClaimed = (event: Event) => CLAIMED in event
const claim = (event: Event) => Object.assign(event, { [CLAIMED]: true })

/** The panel whose root is handling `event`. Looking it up lets every root share the same handlers. */
const panelOf = (event: SyntheticEvent) => panelOfElement.get(event.currentTarget) as Panel

/** Hands a key to the handler that a prop getter would have put on the element. */
function passKey(event: KeyboardEvent<HTMLElement>) {
  const target = event.target as HTMLElement
  const panel = panelOf(event)
  const action = actionOf(panel, target)
  const isOwn = (panelOfDelegate.get(target) ?? panel) === panel && !target.matches(SPREAD_BUTTONS)
  if (!action || !panel.view || !isOwn) return
  const handler = propsOfDelegate(panel.view, action)[event.type === 'keyup' ? 'onKeyUp' : 'onKeyDown']
  if (typeof handler === 'function') handler(Object.create(event, { currentTarget: { value: target } }))
}

const ROOT_HANDLERS = {
  // Sent by the wiring, to learn which panel React takes an element to be in.
  onDragExit(event: SyntheticEvent) {
    const { nativeEvent, target } = event
    if (isClaimed(nativeEvent) || !actionOf(panelOf(event), target as Element)) return
    claim(nativeEvent)
    adopt(panelOf(event), target as HTMLElement)
  },
  onClick(event: MouseEvent) {
    const { nativeEvent, target, currentTarget } = event
    const panel = panelOf(event)
    const inside = chain(target as HTMLElement, (it) => (it === currentTarget ? null : it.parentElement))
    const element = inside.find((it) => actionOf(panel, it))
    if (!element || event.defaultPrevented || element.getAttribute('aria-disabled') === 'true') return
    const action = actionOf(panel, element) as Action
    if (!isClaimed(nativeEvent)) {
      claim(nativeEvent)
      adopt(panel, element)
      // An element that a prop getter has wired has answered this click already.
      if (!element.matches(SPREAD_BUTTONS)) press(panel, element, action, nativeEvent)
    } else if (!viewWith<DelegateTriggersOptions>(panel)?.containTriggers && action !== 'close') {
      panel.request(true, { reason: 'trigger', event: nativeEvent })
    }
  },
  onKeyDown: passKey,
  onKeyUp: passKey,
}

const rootProps: Feature['props'] = (_view, part) => (part === 'root' ? ROOT_HANDLERS : undefined)

/** A plugin that turns elements with an attribute into triggers. It needs `getRootProps`. */
export function delegateTriggers(options: DelegateTriggersOptions = {}): RevealPlugin {
  const {
    triggerAttr = 'data-trigger-collapse',
    restoreAttr = 'data-trigger-restore',
    containTriggers = true,
  } = options
  const plugin: Feature<DelegateTriggersOptions> = {
    name: 'delegateTriggers',
    isFeature: true,
    view: () => ({ triggerAttr, restoreAttr, containTriggers }),
    props: rootProps,
    needs: 'root',
    setup: (_panel, root) => watchDelegates(root),
    afterCommit: refreshDelegates,
  }
  return plugin
}
