import type { RevealChangeDetails } from '../api'
import { emit } from '../emitter'
import type { GroupSnapshot, GroupState } from '../model'
import { accept, askedFor, setOpen, shouldBeOpen, tellViewers } from '../panel'
import { announce, call, deliver } from '../queue'
import { warn } from '../warn'
import type { GroupConfig, RevealKey, RevealValueChangeDetails } from './api'

/** What counts of a list of keys: only the first, if several may not be open. */
export function limitKeys(values: readonly RevealKey[], config: GroupConfig, group?: GroupState): RevealKey[] {
  if (!Array.isArray(values)) {
    if (process.env.NODE_ENV !== 'production') {
      warn(
        group?.createdWith ?? config,
        `A group's value is always an array. Write [${JSON.stringify(values)}], or [] for none.`,
      )
    }
    return values == null ? [] : [values as unknown as RevealKey]
  }
  const keys = [...new Set<RevealKey>(values)]
  if (config.multiple || keys.length < 2 || keys.every((key) => group?.proposed?.includes(key))) return keys
  if (process.env.NODE_ENV !== 'production') {
    warn(
      group?.createdWith ?? config,
      `A single-open group was given ${keys.length} values, so only the first counts. Pass one, or set \`multiple\`.`,
    )
  }
  return keys.slice(0, 1)
}

function checkDisabled(subject: object, { disabled }: GroupConfig) {
  if (!disabled || Array.isArray(disabled) || !/object|string/.test(typeof disabled)) return
  warn(
    subject,
    "A group's `disabled` is not a boolean or an array, so every item is disabled. Write [...keys] for a Set, or [key] for one.",
  )
}

export function createGroupState(config: GroupConfig): GroupState {
  if (process.env.NODE_ENV !== 'production') checkDisabled(config, config)
  const value = limitKeys(config.value ?? config.defaultValue ?? [], config)
  const state = { value, focusedValue: null }
  return {
    createdWith: config,
    initialState: state,
    state,
    initial: { config, openKeys: new Set(value) },
    config,
    openKeys: new Set(value),
    focusedValue: null,
    subscribers: new Set(),
    changeCount: 0,
    members: new Map(),
  }
}

export function stateOf(group: GroupState) {
  group.state ??= { value: [...group.openKeys], focusedValue: group.focusedValue }
  return group.state
}

export const membersOf = (group: GroupState, key: RevealKey | null | undefined) =>
  group.members.get(key as RevealKey) ?? []

const disabledKeys = /* @__PURE__ */ new WeakMap<GroupConfig, Set<RevealKey>>()

export function isKeyDisabled(config: GroupConfig, key: RevealKey) {
  if (!Array.isArray(config.disabled)) return !!config.disabled
  const keys = disabledKeys.get(config) ?? new Set(config.disabled)
  disabledKeys.set(config, keys)
  return keys.has(key)
}

function refreshItem(group: GroupState, key: RevealKey | null | undefined) {
  for (const { store } of membersOf(group, key)) tellViewers(store)
}

/** The last open item of a group that may not collapse looks different from the rest. */
function refreshLastOpen(group: GroupState) {
  if (group.openKeys.size === 1) refreshItem(group, [...group.openKeys][0])
}

function write(group: GroupState, value: RevealKey[], skipsNew?: boolean) {
  const before = group.openKeys
  refreshLastOpen(group)
  group.openKeys = new Set(value)
  group.changeCount++
  group.state = { value, focusedValue: group.focusedValue }
  refreshLastOpen(group)
  for (const key of [...before, ...value]) {
    const open = group.openKeys.has(key)
    for (const { store, options, presence } of open === before.has(key) ? [] : membersOf(group, key)) {
      if (skipsNew && presence === 'new') continue
      if (options.open === undefined) setOpen(store, open)
      else if (shouldBeOpen(store) !== open && !askedFor(store, open)) {
        accept({ store, open, reason: open ? 'api' : 'sibling' })
      }
    }
  }
  emit(group.subscribers)
}

/** The arguments of the group's callbacks, for a change that opens some keys and closes others. */
export function describeChange(
  group: GroupState,
  opened: RevealKey[],
  closed: RevealKey[],
  { reason, event }: RevealChangeDetails,
): [RevealKey[], RevealValueChangeDetails] {
  const previousValue = stateOf(group).value
  const isOpened = new Set(opened)
  const isClosed = new Set(closed)
  const added = opened.filter((key) => !group.openKeys.has(key))
  const removed = previousValue.filter((key) => isClosed.has(key))
  const untouched = previousValue.filter((key) => !isOpened.has(key) && !isClosed.has(key))
  return [[...untouched, ...opened], { previousValue, added, removed, reason, event }]
}

/** Reports a change, and makes it unless the group is controlled. */
export function propose(group: GroupState, opened: RevealKey[], closed: RevealKey[], cause: RevealChangeDetails) {
  proposeGathered(group)
  const [value, details] = describeChange(group, opened, closed, cause)
  if (!details.added.length && !details.removed.length) return
  if (!group.config.multiple && value.length > 1) group.proposed = [...details.previousValue, ...details.added]
  announce(() => call(group.config.onValueChange, value, details))
  if (group.config.value === undefined) write(group, value)
}

/** Notes an item's own change. Returns whether it is the first, after which `proposeGathered` has to be called. */
export function gather(group: GroupState, key: RevealKey, open: boolean, cause: RevealChangeDetails) {
  if (group.gathered?.details.reason !== cause.reason) proposeGathered(group)
  group.gathered ??= { details: cause, states: new Map() }
  return group.gathered.states.set(key, open).size === 1
}

export function proposeGathered(group: GroupState) {
  if (!group.gathered) return
  const { details, states } = group.gathered
  group.gathered = undefined
  const keysThat = (open: boolean) => [...states.keys()].filter((key) => states.get(key) === open)
  propose(group, keysThat(true), keysThat(false), details)
}

/** Adds a key that is open from the start, which is no change to report. */
export function seed(group: GroupState, key: RevealKey) {
  refreshLastOpen(group)
  group.openKeys.add(key)
  group.changeCount++
  group.state = undefined
  emit(group.subscribers)
}

/** Makes the owner's `value` the state. With `skipsNew`, items that have yet to be shown will start at rest in it. */
export function followValue(group: GroupState, skipsNew?: boolean) {
  const { config } = group
  const current = stateOf(group).value
  const next = config.value === undefined ? current : limitKeys(config.value, config, group)
  if (next.length !== current.length || next.some((key, i) => key !== current[i])) write(group, next, skipsNew)
}

/** Brings the state and the items into line with `config`. */
export function syncGroup(group: GroupState) {
  const { config, synced: before = group.createdWith } = group
  const looks = ({ collapsible, orientation, disabled }: GroupConfig) =>
    JSON.stringify([collapsible, orientation, disabled])
  if (process.env.NODE_ENV !== 'production') checkDisabled(group.createdWith, config)
  group.synced = config
  followValue(group)
  proposeGathered(group)
  if (before.multiple && !config.multiple && config.value === undefined) {
    propose(group, [], [...group.openKeys].slice(1), { reason: 'api' })
  }
  if (looks(config) !== looks(before)) for (const key of group.members.keys()) refreshItem(group, key)
  deliver()
}

export function setFocused(group: GroupState, key: RevealKey | null) {
  if (key === group.focusedValue) return
  refreshItem(group, group.focusedValue)
  refreshItem(group, key)
  group.focusedValue = key
  group.state = { ...stateOf(group), focusedValue: key }
  announce(() => call(group.config.onFocusChange, key))
  emit(group.subscribers)
  deliver()
}

/** Whether `key` is the last open item of a group that may not collapse. */
export const isLocked = ({ config, openKeys }: GroupSnapshot, key: RevealKey) =>
  config.collapsible === false && openKeys.size === 1 && openKeys.has(key)

export const isListed = ({ gathered, openKeys }: GroupSnapshot, key: RevealKey) =>
  gathered?.states.get(key) ?? openKeys.has(key)
