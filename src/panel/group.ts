import { afterCommit } from '../dom/after-commit'
import { type FocusTarget, focusFirst } from '../dom/focusable'
import { listen } from '../store/emitter'
import type {
  GroupConfig,
  RevealGroupActions,
  RevealGroupStore,
  RevealGroupStoreOptions,
  RevealKey,
} from '../store/group/api'
import { addItem, describeItem, registerItem, releaseItem } from '../store/group/members'
import { askItem, askKey, askValue, dropRequests, followItem } from '../store/group/requests'
import { createGroupState, isKeyDisabled, isListed, membersOf, setFocused, stateOf } from '../store/group/state'
import type { Ancestry, GroupStore } from '../store/model'
import { controlledOpen } from '../store/panel'
import { anchorOf, triggersOf } from './ancestry'
import type { ItemGroup, Panel, Part, Props, View } from './model'

/** The parts of the items in the group of `near`. A query gives DOM order faster than any sort. */
function partsInOrder(near: Panel | undefined, selector = '[aria-expanded],[data-part]') {
  const root = near && (anchorOf(near)?.getRootNode() as ParentNode | undefined)
  return [...(root?.querySelectorAll<HTMLElement>(selector) ?? [])]
    .map((element) => ({ element, panel: near?.ancestry.panelOfElement.get(element) as Panel }))
    .filter(({ panel }) => panel?.group === near?.group)
}

const isRightToLeft = (element: Element) =>
  getComputedStyle(element).direction === 'rtl' || element.closest('[dir]')?.getAttribute('dir') === 'rtl'

function moveByKey(this: GroupStore, panel: Panel, trigger: Element, event: KeyboardEvent) {
  const { orientation, dir, loop = true } = this.config
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event
  if (target !== trigger || altKey || ctrlKey || metaKey || shiftKey) return false
  const arrows = orientation === 'horizontal' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  if (orientation === 'horizontal' && (dir ? dir === 'rtl' : isRightToLeft(trigger))) arrows.reverse()
  if (![...arrows, 'Home', 'End'].includes(key)) return false

  const all = partsInOrder(panel, '[aria-expanded]')
  if (key === arrows[0] || key === 'End') all.reverse()
  const index = all.findIndex((it) => it.element === trigger)
  const ordered = arrows.includes(key) ? [...all.slice(index + 1), ...all.slice(0, loop ? index : 0)] : all
  focusInSight(ordered.map((it) => (it.panel.view?.disabled ? null : it.element)))
  return true
}

function neighboursOf(panel: Panel) {
  const all = partsInOrder(panel)
  const index = all.findIndex((it) => it.panel === panel)
  return [...all.slice(index + 1), ...all.slice(0, Math.max(index, 0)).reverse()].flatMap((it) =>
    it.panel === panel ? [] : it.panel.triggers,
  )
}

function addProps(this: ItemGroup, props: Props, { panel, isFocused, isLocked }: View, part: Part) {
  if (isFocused && (part === 'trigger' || part === 'root')) props['data-focus'] = ''
  if (part !== 'trigger') return
  if (isLocked) props['aria-disabled'] = true
  this.followFocus ??= focusFollower(this, panel.ancestry)
  props.onFocus = props.onBlur = this.followFocus
}

/** One handler serves all the group's triggers. */
const focusFollower =
  (group: GroupStore, { panelOfElement }: Ancestry) =>
  ({ type, target, relatedTarget }: FocusEvent) => {
    // Going straight to another trigger of the group is one change, not two.
    const focused = (type === 'blur' ? relatedTarget : target) as HTMLElement
    const item = panelOfElement.get(focused) as Panel | undefined
    setFocused(group, item?.group === group && item.triggers.includes(focused) ? item.itemKey : null)
  }

function keysInOrder({ members, openKeys }: GroupStore) {
  const [[first] = []] = members.values()
  return [...partsInOrder(first as Panel).map((it) => it.panel.itemKey), ...members.keys(), ...openKeys]
}

function focusInSight(targets: FocusTarget[]) {
  const focused = focusFirst(targets)
  focused?.scrollIntoView?.({ block: 'nearest' })
  return !!focused
}

export function createItemGroup(config: GroupConfig): ItemGroup {
  const actions: RevealGroupActions = {
    open: (key) => askKey(group, key, true),
    close: (key) => askKey(group, key, false),
    toggle: (key) => askKey(group, key, !(controlledOpen(membersOf(group, key)[0]?.options) ?? isListed(group, key))),
    openAll: async () => (group.config.multiple ? askValue(group, keysInOrder(group)) : false),
    closeAll: () => askValue(group, []),
    setValue: (values) => askValue(group, values),
    focus: async (key) => focusInSight((membersOf(group, key) as Panel[]).flatMap(triggersOf)),
  }
  const group: ItemGroup = {
    ...createGroupState(config),
    ...actions,
    actions,
    getState: () => stateOf(group),
    subscribe: (listener) => listen(group.subscribers, listener),
    waiting: new Set(),
    heldOpen: new Set(),
    knownKeys: new Map(),
    afterCommit,
    isListed: (key) => isListed(group, key),
    isDisabled: (key) => isKeyDisabled(group.config, key),
    describe: describeItem,
    addItem,
    register: registerItem,
    release: releaseItem,
    ask: askItem,
    dropRequests,
    follow: followItem,
    neighboursOf,
    moveByKey,
    addProps,
  }
  return group
}

/** Creates a group's store, to pass as `store` and to drive or read from outside React. */
export const createRevealGroupStore = <Value extends RevealKey = RevealKey>(
  options: RevealGroupStoreOptions<Value> = {},
) => createItemGroup(options) as unknown as RevealGroupStore<Value>
