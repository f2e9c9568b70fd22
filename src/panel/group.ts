import { focusFirst } from '../dom/focusable'
import type { GroupConfig, RevealGroupStore, RevealGroupStoreOptions, RevealKey } from '../store/group-api'
import { createGroupStore, type GroupStore } from '../store/group-store'
import { anchorOf, panelOfElement } from './ancestry'
import { triggersOf } from './focus'
import type { Panel } from './panel'

/** A group's store with what its items need of the DOM, so that a lone panel ships none of it. */
export interface ItemGroup extends GroupStore, RevealGroupStore {
  /** The other items' triggers, in the order in which focus would fall back on them. */
  neighboursOf(panel: Panel): Element[]
  onTriggerFocus(event: TriggerEvent<FocusEvent>): void
  onTriggerBlur(event: TriggerEvent<FocusEvent>): void
  onTriggerKeyDown(event: TriggerEvent<KeyboardEvent>): void
  /** Takes note that an item has lost focus, as a removed element does without any event. */
  blur(panel: Panel): void
}

interface TriggerEvent<Native extends Event> {
  currentTarget: Element
  nativeEvent: Native
  preventDefault(): void
}

/** The group's elements that match `selector`. A query gives DOM order faster than any sort. */
const inDomOrder = (group: ItemGroup, near: Element | undefined, selector: string) =>
  [...((near?.getRootNode() as ParentNode | undefined)?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
    (element) => panelOfElement.get(element)?.group === group,
  )

const isRightToLeft = (element: Element) =>
  getComputedStyle(element).direction === 'rtl' || element.closest('[dir]')?.getAttribute('dir') === 'rtl'

/** The triggers that a key may move to, best first, or nothing if the key is not the group's. */
function arrowTargets(group: ItemGroup, trigger: HTMLElement, event: KeyboardEvent) {
  const { arrowKeys, orientation, dir, loop = true } = group.config
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event
  if (!arrowKeys || target !== trigger || altKey || ctrlKey || metaKey || shiftKey) return
  const arrows = orientation === 'horizontal' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  if (orientation === 'horizontal' && (dir ? dir === 'rtl' : isRightToLeft(trigger))) arrows.reverse()
  if (![...arrows, 'Home', 'End'].includes(key)) return

  const all = inDomOrder(group, trigger, '[aria-expanded]')
  if (key === arrows[0] || key === 'End') all.reverse()
  const index = all.indexOf(trigger)
  const ordered = arrows.includes(key) ? [...all.slice(index + 1), ...all.slice(0, loop ? index : 0)] : all
  return ordered.filter((element) => !panelOfElement.get(element)?.view?.disabled)
}

function focusInSight(targets: (Element | null | undefined)[]) {
  const focused = focusFirst(targets)
  focused?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
  return !!focused
}

export function createItemGroup(config: GroupConfig): ItemGroup {
  const keyOf = (element: unknown) => {
    const panel = panelOfElement.get(element as Node)
    return panel?.group === group && panel.triggers?.includes(element as HTMLElement) ? (panel.key as RevealKey) : null
  }
  const group: ItemGroup = Object.assign(createGroupStore(config), {
    focus: async (key: RevealKey) =>
      focusInSight((group.members.get(key) ?? []).flatMap((it) => triggersOf(it as Panel))),
    blur(panel: Panel) {
      if (group.focused() === panel.key) group.setFocused(null)
    },
    neighboursOf(panel: Panel) {
      const all = inDomOrder(group, anchorOf(panel), '[aria-expanded],[data-part]')
      const index = all.findIndex((element) => panelOfElement.get(element) === panel)
      return [...all.slice(index + 1), ...all.slice(0, Math.max(index, 0)).reverse()].filter(
        (element) => keyOf(element) !== null && panelOfElement.get(element) !== panel,
      )
    },
    onTriggerFocus: ({ nativeEvent }: TriggerEvent<FocusEvent>) => group.setFocused(keyOf(nativeEvent.target)),
    // Going straight to another trigger of the group is one change, not two.
    onTriggerBlur: ({ nativeEvent }: TriggerEvent<FocusEvent>) => group.setFocused(keyOf(nativeEvent.relatedTarget)),
    onTriggerKeyDown(event: TriggerEvent<KeyboardEvent>) {
      const targets = arrowTargets(group, event.currentTarget as HTMLElement, event.nativeEvent)
      if (!targets) return
      event.preventDefault()
      focusInSight(targets)
    },
  })
  return group
}

/** Creates a group's store, to pass as `store` and to drive or read from outside React. */
export const createRevealGroupStore = <Value extends RevealKey = RevealKey>(
  options: RevealGroupStoreOptions<Value> = {},
) => createItemGroup(options) as unknown as RevealGroupStore<Value>
