import type { RevealChangeDetails } from './change'
import { createEmitter, type Emitter, emit } from './emitter'
import type { GroupConfig, RevealGroupState, RevealKey, RevealValueChangeDetails } from './group-api'
import { accept, askedFor, type Host, setOpen, shouldBeOpen } from './panel-store'
import { announce, call, deliver } from './queue'
import { warn } from './warn'

/** What an item's render needs of its group. */
export interface GroupSnapshot {
  config: GroupConfig
  keys: Set<RevealKey>
  focused?: RevealKey | null
}

/** A group's state. The functions here change it without asking anyone. */
export interface GroupState extends GroupSnapshot {
  readonly createdWith: GroupConfig
  readonly initialState: RevealGroupState
  readonly subscribers: Emitter
  /** The mounted items by key. A key has several only by mistake, and then they move together. */
  readonly members: Map<RevealKey, Host[]>
  /** What the server renders, and hydration with it. */
  initial: GroupSnapshot
  /** The options that the items were last brought into line with. None until the group's hook has mounted. */
  synced?: GroupConfig
  /** What the group itself asked for may rightly hold several keys: one was disabled, say. */
  proposed: RevealKey[]
  /** Built when read, so that seeding 10,000 keys one by one does not copy the list each time. */
  state?: RevealGroupState
}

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
  if (config.multiple || keys.length < 2 || keys.every((key) => group?.proposed.includes(key))) return keys
  if (process.env.NODE_ENV !== 'production') {
    warn(
      group?.createdWith ?? config,
      `A single-open group was given ${keys.length} values, so only the first counts. Pass one, or set \`multiple\`.`,
    )
  }
  return keys.slice(0, 1)
}

export function createGroupState(config: GroupConfig): GroupState {
  const value = limitKeys(config.value ?? config.defaultValue ?? [], config)
  const state = { value, focusedValue: null }
  return {
    createdWith: config,
    initialState: state,
    subscribers: createEmitter(),
    members: new Map(),
    initial: { config, keys: new Set(value) },
    config,
    keys: new Set(value),
    focused: null,
    proposed: [],
    state,
  }
}

export function stateOf(group: GroupState) {
  group.state ??= { value: [...group.keys], focusedValue: group.focused ?? null }
  return group.state
}

export const membersOf = (group: GroupState, key: RevealKey | null | undefined) =>
  group.members.get(key as RevealKey) ?? []

export const isKeyDisabled = ({ disabled }: GroupConfig, key: RevealKey) =>
  Array.isArray(disabled) ? disabled.includes(key) : !!disabled

function refreshItem(group: GroupState, key: RevealKey | null | undefined) {
  for (const { store } of membersOf(group, key)) emit(store.viewers)
}

/** The last open item of a group that may not collapse looks different from the rest. */
const refreshLastOpen = (group: GroupState) => group.keys.size === 1 && refreshItem(group, [...group.keys][0])

function write(group: GroupState, value: RevealKey[]) {
  const before = group.keys
  refreshLastOpen(group)
  group.keys = new Set(value)
  group.state = { value, focusedValue: group.focused ?? null }
  refreshLastOpen(group)
  for (const key of [...before, ...value]) {
    const open = group.keys.has(key)
    if (open === before.has(key)) continue
    for (const { store, options } of membersOf(group, key)) {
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
  { reason }: RevealChangeDetails,
): [RevealKey[], RevealValueChangeDetails] {
  const previousValue = stateOf(group).value
  const [isOpened, isClosed] = [new Set(opened), new Set(closed)]
  const added = opened.filter((key) => !group.keys.has(key))
  const removed = previousValue.filter((key) => isClosed.has(key))
  const untouched = previousValue.filter((key) => !isOpened.has(key) && !isClosed.has(key))
  return [[...untouched, ...opened], { previousValue, added, removed, reason }]
}

/** Reports a change, and makes it unless the group is controlled. */
export function propose(group: GroupState, opened: RevealKey[], closed: RevealKey[], cause: RevealChangeDetails) {
  const [value, details] = describeChange(group, opened, closed, cause)
  if (!details.added.length && !details.removed.length) return
  if (!group.config.multiple && value.length > 1) group.proposed = [...details.previousValue, ...details.added]
  announce(() => call(group.config.onValueChange, value, details))
  if (group.config.value === undefined) write(group, value)
}

/** Opens keys from the start, which is no change to report. With `isWhole`, it closes the others. */
export function seed(group: GroupState, keys: RevealKey[], isWhole?: boolean) {
  refreshLastOpen(group)
  if (isWhole) {
    for (const key of [...group.keys, ...keys]) refreshItem(group, key)
    group.keys.clear()
  }
  for (const key of keys) group.keys.add(key)
  group.state = undefined
  emit(group.subscribers)
}

/** For a store from outside, which has to learn its hook's options before any effect has run. */
export function setInitial(group: GroupState, config: GroupConfig) {
  group.initial = { config, keys: new Set(limitKeys(config.value ?? group.initialState.value, config, group)) }
}

export function setConfig(group: GroupState, config: GroupConfig) {
  group.config = config
}

/** Brings the state and the items into line with `config`. */
export function syncGroup(group: GroupState) {
  const { config, synced = group.createdWith } = group
  const looks = ({ collapsible, orientation, disabled }: GroupConfig) =>
    JSON.stringify([collapsible, orientation, disabled])
  const current = stateOf(group).value
  group.synced = config
  if (config.value !== undefined) {
    const next = limitKeys(config.value, config, group)
    if (next.length !== current.length || next.some((key, i) => key !== current[i])) write(group, next)
  } else if (synced.multiple && !config.multiple) propose(group, [], current.slice(1), { reason: 'api' })
  if (looks(config) !== looks(synced)) for (const key of group.members.keys()) refreshItem(group, key)
  deliver()
}

export function setFocused(group: GroupState, key: RevealKey | null) {
  if (key === group.focused) return
  refreshItem(group, group.focused)
  refreshItem(group, key)
  group.state = { ...stateOf(group), focusedValue: key }
  group.focused = key
  announce(() => call(group.config.onFocusChange, key))
  emit(group.subscribers)
  deliver()
}

/** Whether `key` is the last open item of a group that may not collapse. */
export const isLocked = ({ config, keys }: GroupSnapshot, key: RevealKey) =>
  config.collapsible === false && keys.size === 1 && keys.has(key)
