import type { RevealKey } from './group-api'
import { type askItem, type followItem, openAtOnce } from './group-requests'
import {
  type GroupSnapshot,
  type GroupState,
  isKeyDisabled,
  isLocked,
  membersOf,
  propose,
  seed,
  setFocused,
} from './group-state'
import { controlledOpen, type Host } from './panel-store'
import { deliver, type Job } from './queue'
import type { Request } from './request'
import { warn } from './warn'

/** What the group says about one of its items, for that item's render. */
export interface Membership {
  isOpen: boolean
  disabled: boolean
  isLocked: boolean
  isFocused: boolean
  isHorizontal: boolean
}

/** A group's store as the library sees it. Items reach it only by these methods, so a lone panel ships none of it. */
export interface GroupStore extends GroupState {
  /** The requests that a guard is deciding. */
  readonly waiting: Set<Request>
  /** The items that their own `open` holds open, whatever the group's value says. */
  readonly heldOpen: Set<Host>
  /** The keys that have had an item, for which `defaultOpen` counts no more. */
  readonly knownKeys: Set<RevealKey>
  /** Generated keys whose items have left. Unless the same commit brings them back, nothing will. */
  readonly departedKeys: Set<RevealKey>
  isDisabled(key: RevealKey): boolean
  describe: typeof describeItem
  join: typeof joinGroup
  register: typeof registerItem
  release: typeof releaseItem
  ask: typeof askItem
  follow: typeof followItem
}

/** Of the items that start open in a single-open group, the first wins. One that comes later takes over. */
const takesDefault = (group: GroupStore, { config, keys }: GroupSnapshot, key: RevealKey, isLate: unknown) =>
  config.value === undefined && !group.knownKeys.has(key) && !!(config.multiple || isLate || !keys.size)

export function describeItem(this: GroupStore, key: RevealKey, defaultOpen: unknown, isInitial?: boolean): Membership {
  const snapshot = isInitial ? this.initial : this
  const { config, keys, focused } = snapshot
  return {
    isOpen: keys.has(key) || (!!defaultOpen && takesDefault(this, snapshot, key, this.synced && !isInitial)),
    disabled: isKeyDisabled(config, key),
    isLocked: isLocked(snapshot, key),
    isFocused: focused === key,
    isHorizontal: config.orientation === 'horizontal',
  }
}

/** Lists an item until the returned function is called. */
export function joinGroup(this: GroupStore, member: Host): Job {
  const { key, options } = member
  const { members, heldOpen, departedKeys } = this
  members.set(key, [...membersOf(this, key), member])
  if (options.open) heldOpen.add(member)
  departedKeys.delete(key)
  return () => {
    const others = membersOf(this, key).filter((other) => other !== member)
    if (others.length) members.set(key, others)
    else members.delete(key)
    heldOpen.delete(member)
    if (options.value == null) departedKeys.add(key)
  }
}

/** Takes in an item as it is first shown. Returns whether its key was known. */
export function registerItem(this: GroupStore, { key, options }: Host, defaultOpen: unknown, isHydrating?: boolean) {
  const { config, keys, knownKeys } = this
  // What the server sent was there from the start, however late it hydrates.
  const isLate = this.synced && !isHydrating
  const isKnown = knownKeys.has(key)
  const startsOpen = controlledOpen(options) ?? (defaultOpen && takesDefault(this, this, key, isLate))
  if (process.env.NODE_ENV !== 'production') {
    if (membersOf(this, key).length > 1) {
      warn(
        this,
        `Two items of one group have the duplicate value ${JSON.stringify(key)}, so they open and close together. Give each its own \`value\`.`,
      )
    }
    if (defaultOpen && !startsOpen && !this.synced && !isKnown && !keys.has(key) && config.value === undefined) {
      warn(
        this,
        'Several items of a single-open group start open, so only the first counts. Remove `defaultOpen` from the others, or set `multiple`.',
      )
    }
  }
  if (startsOpen && !keys.has(key)) {
    if (isLate) openAtOnce(this, key, { reason: 'api' })
    else if (config.value === undefined) seed(this, [key])
  }
  knownKeys.add(key)
  deliver()
  return isKnown
}

/** Forgets an item that has unmounted. One change does for all the generated keys that a commit took away. */
export function releaseItem(this: GroupStore, key: RevealKey) {
  const departed = [...this.departedKeys]
  this.departedKeys.clear()
  for (const it of departed) this.knownKeys.delete(it)
  if (departed.some((it) => this.keys.has(it))) propose(this, [], departed, { reason: 'api' })
  // A removed element loses focus without any event.
  if (this.focused === key) setFocused(this, null)
}
