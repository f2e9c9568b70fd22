import type { GroupSnapshot, GroupStore, Host, Membership } from '../model'
import { controlledOpen } from '../panel'
import { deliver, type Job } from '../queue'
import { warn } from '../warn'
import type { RevealKey } from './api'
import { followChange } from './requests'
import { isKeyDisabled, isListed, isLocked, membersOf, propose, seed, setFocused } from './state'

/** Of the items that start open in a single-open group, the first wins. One that comes later takes over. */
const takesDefault = (group: GroupStore, { config, openKeys }: GroupSnapshot, key: RevealKey, isLate: unknown) =>
  config.value === undefined && !group.knownKeys.has(key) && !!(config.multiple || isLate || !openKeys.size)

export function describeItem(this: GroupStore, key: RevealKey, defaultOpen: unknown, isInitial?: boolean): Membership {
  const snapshot = isInitial ? this.initial : this
  const { config, focusedValue } = snapshot
  return {
    isListed:
      isListed(snapshot, key) || (!!defaultOpen && takesDefault(this, snapshot, key, this.synced && !isInitial)),
    isDisabled: isKeyDisabled(config, key),
    isLocked: isLocked(snapshot, key),
    isFocused: focusedValue === key,
    isNewcomer: !!(this.synced || this.knownKeys.size) && !this.knownKeys.has(key) && !this.initial.openKeys.has(key),
    isHorizontal: config.orientation === 'horizontal',
  }
}

/** Lists an item until the returned function is called. */
export function addItem(this: GroupStore, member: Host): Job {
  const { members, heldOpen } = this
  const { itemKey, options } = member
  members.set(itemKey, membersOf(this, itemKey).concat([member]))
  if (options.open) heldOpen.add(member)
  return () => {
    const others = membersOf(this, itemKey).filter((other) => other !== member)
    if (others.length) members.set(itemKey, others)
    else members.delete(itemKey)
    heldOpen.delete(member)
  }
}

/** Takes in an item as it is first shown. Returns whether its key was known. */
export function registerItem(
  this: GroupStore,
  { itemKey: key, options }: Host,
  defaultOpen: unknown,
  isHydrating?: boolean,
) {
  const { config, openKeys, knownKeys } = this
  // What the server sent was there from the start, however late it hydrates.
  const isLate = this.synced && !isHydrating
  const isKnown = knownKeys.has(key)
  const startsOpen = controlledOpen(options) ?? (defaultOpen && takesDefault(this, this, key, isLate))
  if (process.env.NODE_ENV !== 'production') {
    checkItem(this, key, defaultOpen && !startsOpen && !this.synced && !isKnown && config.value === undefined)
  }
  if (startsOpen && !openKeys.has(key)) {
    if (isLate) followChange(this, key, true, { reason: 'api' })
    else if (config.value === undefined) seed(this, key)
  }
  knownKeys.set(key, options.value == null)
  deliver()
  return isKnown
}

/** Forgets an item that has unmounted. A generated key never returns, so those of a whole commit go in one change. */
export function releaseItem(this: GroupStore, key: RevealKey) {
  const isDead = (it: RevealKey) => this.knownKeys.get(it) && !this.members.has(it)
  if (isDead(key)) {
    if (this.openKeys.has(key)) propose(this, [], [...this.openKeys].filter(isDead), { reason: 'api' })
    this.knownKeys.delete(key)
  }
  // A removed element loses focus without any event.
  if (this.focusedValue === key) setFocused(this, null)
}

function checkItem(group: GroupStore, key: RevealKey, isDefaultIgnored: unknown) {
  if (membersOf(group, key).length > 1) {
    warn(
      group,
      `Two items of one group have the duplicate value ${JSON.stringify(key)}, so they open and close together. Give each its own \`value\`.`,
    )
  }
  if (isDefaultIgnored && !group.openKeys.has(key)) {
    warn(
      group,
      'Several items of a single-open group start open, so only the first counts. Remove `defaultOpen` from the others, or set `multiple`.',
    )
  }
}
