import { type FocusTarget, focusFirst } from '../dom/focusable'
import { listen } from '../store/emitter'
import type { GroupConfig, RevealGroupStore, RevealGroupStoreOptions, RevealKey } from '../store/group-api'
import { describeItem, type GroupStore, joinGroup, registerItem, releaseItem } from '../store/group-members'
import { askItem, askKey, askValue, followItem } from '../store/group-requests'
import { createGroupState, isKeyDisabled, membersOf, setFocused, stateOf } from '../store/group-state'
import { controlledOpen } from '../store/panel-store'
import { isDisabled } from '../store/request'
import { anchorOf } from './ancestry'
import { triggersOf } from './focus'
import type { Mount } from './mount'

/** A group's store with what its items need of the DOM. */
export interface ItemGroup extends GroupStore, RevealGroupStore {
  /** The other items' triggers, in the order in which focus would fall back on them. */
  neighboursOf(mount: Mount): Element[]
  setFocused(key: RevealKey | null): void
  /** Moves among the triggers, and returns whether the key was one for that. */
  moveByKey(trigger: HTMLElement, event: KeyboardEvent): boolean
}

const itemsOf = (group: GroupStore) => [...group.members.values()].flat() as Mount[]

/** The items by their elements, in the order of the DOM, which a query gives faster than any sort. */
function inDomOrder(items: Mount[], elementsOf: (item: Mount) => (Element | undefined)[], near: Element | undefined) {
  const owners = new Map(items.flatMap((item) => elementsOf(item).map((element) => [element, item] as const)))
  const all = (near?.getRootNode() as ParentNode | undefined)?.querySelectorAll('[aria-expanded],[data-part]') ?? []
  return [...all]
    .filter((element) => owners.has(element))
    .map((element) => ({ element, item: owners.get(element) as Mount }))
}

const isRightToLeft = (element: Element) =>
  getComputedStyle(element).direction === 'rtl' || element.closest('[dir]')?.getAttribute('dir') === 'rtl'

/** The triggers that a key may move to, best first, or nothing if the key is not the group's. */
function arrowTargets(group: GroupStore, trigger: HTMLElement, event: KeyboardEvent) {
  const { arrowKeys, orientation, dir, loop = true } = group.config
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event
  if (!arrowKeys || target !== trigger || altKey || ctrlKey || metaKey || shiftKey) return
  const arrows = orientation === 'horizontal' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  if (orientation === 'horizontal' && (dir ? dir === 'rtl' : isRightToLeft(trigger))) arrows.reverse()
  if (![...arrows, 'Home', 'End'].includes(key)) return

  const all = inDomOrder(itemsOf(group), (item) => item.triggers ?? [], trigger)
  if (key === arrows[0] || key === 'End') all.reverse()
  const index = all.findIndex(({ element }) => element === trigger)
  const ordered = arrows.includes(key) ? [...all.slice(index + 1), ...all.slice(0, loop ? index : 0)] : all
  return ordered.filter(({ item }) => !isDisabled(item)).map(({ element }) => element)
}

function neighboursOf(group: GroupStore, mount: Mount) {
  const anchor = anchorOf(mount)
  // An item that is unmounting has left the group already.
  const all = inDomOrder(
    [...itemsOf(group), mount],
    (item) => (item === mount ? [anchor] : (item.triggers ?? [])),
    anchor,
  )
  const index = all.findIndex(({ item }) => item === mount)
  return [...all.slice(index + 1), ...all.slice(0, Math.max(index, 0)).reverse()].map(({ element }) => element)
}

function keysInOrder(group: GroupStore) {
  const items = itemsOf(group)
  const placed = inDomOrder(items, (item) => [anchorOf(item)], items.map(anchorOf).find(Boolean))
  const unmounted = [...group.keys].filter((key) => !group.members.has(key))
  return [...unmounted, ...placed.map(({ item }) => item.key), ...group.members.keys()]
}

function focusInSight(targets: FocusTarget[]) {
  const focused = focusFirst(targets)
  focused?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
  return !!focused
}

export function createItemGroup(config: GroupConfig): ItemGroup {
  const group: ItemGroup = {
    ...createGroupState(config),
    waiting: new Set(),
    heldOpen: new Set(),
    knownKeys: new Set(),
    departedKeys: new Set(),
    release: releaseItem,
    describe: describeItem,
    join: joinGroup,
    register: registerItem,
    ask: askItem,
    follow: followItem,
    isDisabled: (key) => isKeyDisabled(group.config, key),
    neighboursOf: (mount) => neighboursOf(group, mount),
    setFocused: (key) => setFocused(group, key),
    moveByKey(trigger, event) {
      const targets = arrowTargets(group, trigger, event)
      if (targets) focusInSight(targets)
      return !!targets
    },
    getState: () => stateOf(group),
    subscribe: (listener) => listen(group.subscribers, listener),
    open: (key) => askKey(group, key, true),
    close: (key) => askKey(group, key, false),
    toggle: (key) => askKey(group, key, !(controlledOpen(membersOf(group, key)[0]?.options) ?? group.keys.has(key))),
    openAll: async () => !!group.config.multiple && askValue(group, keysInOrder(group)),
    closeAll: () => askValue(group, []),
    setValue: (values) => askValue(group, values),
    focus: async (key) => focusInSight((membersOf(group, key) as Mount[]).flatMap(triggersOf)),
  }
  return group
}

/** Creates a group's store, to pass as `store` and to drive or read from outside React. */
export const createRevealGroupStore = <Value extends RevealKey = RevealKey>(
  options: RevealGroupStoreOptions<Value> = {},
) => createItemGroup(options) as unknown as RevealGroupStore<Value>
