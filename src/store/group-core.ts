import { emit, listen } from './emitter'
import type { GroupConfig, RevealGroupState, RevealKey } from './group-api'
import { type PanelStore, setOpen, shouldBeOpen } from './panel-store'
import { announce, deliver, type Job } from './queue'
import { accept, type RevealReason } from './request'
import { warn } from './warn'

/** The group's state, and the means to change it without asking anyone. */
export interface GroupCore {
  config: GroupConfig
  createdWith: GroupConfig
  /** The mounted items by key. A key has several only by mistake, and then they move together. */
  members: Map<RevealKey, PanelStore[]>
  /** The items that their own `open` holds open, whatever the group's value says. */
  openByOwner: Set<PanelStore>
  /** Whether the group's hook has mounted, so that an item that comes now is a newcomer. */
  hasMounted?: boolean
  initialState: RevealGroupState
  getState: () => RevealGroupState
  subscribe: (listener: Job) => Job
  has(key: RevealKey): boolean
  count(): number
  focused(): RevealKey | null
  isDisabled(key: RevealKey | undefined): boolean
  /** What counts of a list of keys: only the first, if several may not be open. */
  limit(values: readonly RevealKey[], multiple?: boolean): RevealKey[]
  /** Reports a new value, and makes it so unless the group is controlled. */
  propose(value: RevealKey[], reason: RevealReason): void
  /** Adds a key that is open from the start, which is no change to report. */
  seed(key: RevealKey): void
  /** Brings the state and the items into line with `config`. */
  sync(): void
  setFocused(key: RevealKey | null): void
}

const isSameList = (a: readonly RevealKey[], b: readonly RevealKey[]) =>
  a.length === b.length && a.every((key, i) => key === b[i])

export function createGroupCore(config: GroupConfig): GroupCore {
  const listeners = new Set<Job>()
  const members = new Map<RevealKey, PanelStore[]>()
  // What the group itself asked for may rightly hold several keys: one was disabled, say.
  let proposed: RevealKey[] = []
  let openKeys = new Set<RevealKey>()
  // Built when read, so that seeding 10,000 keys one by one does not copy the list each time.
  let state: RevealGroupState | undefined
  let focusedValue: RevealKey | null = null
  let synced = config

  const getState = () => {
    state ??= { value: [...openKeys], focusedValue }
    return state
  }

  const refresh = (key: RevealKey | null | undefined) => {
    for (const store of members.get(key as RevealKey) ?? []) emit(store.viewers)
  }

  /** The last open item of a group that may not collapse looks different from the rest. */
  const refreshLastOpen = () => openKeys.size === 1 && refresh([...openKeys][0])

  function write(value: RevealKey[]) {
    const before = openKeys
    refreshLastOpen()
    openKeys = new Set(value)
    state = { value, focusedValue }
    refreshLastOpen()
    for (const key of [...before, ...value]) {
      const open = openKeys.has(key)
      if (open === before.has(key)) continue
      for (const store of members.get(key) ?? []) {
        if (store.options.open === undefined) setOpen(store, open)
        else if (shouldBeOpen(store) !== open && store.accepted?.open !== open) {
          accept({ store, open, reason: open ? 'api' : 'sibling' })
        }
      }
    }
    emit(listeners)
  }

  const core: GroupCore = {
    config,
    createdWith: config,
    members,
    openByOwner: new Set(),
    initialState: getState(),
    getState,
    subscribe: (listener) => listen(listeners, listener),
    has: (key) => openKeys.has(key),
    count: () => openKeys.size,
    focused: () => focusedValue,
    isDisabled(key) {
      const { disabled } = core.config
      return Array.isArray(disabled) ? disabled.includes(key) : !!disabled
    },
    limit(values, multiple = core.config.multiple) {
      if (!Array.isArray(values)) {
        if (process.env.NODE_ENV !== 'production') {
          warn(core, `A group's value is always an array. Write [${JSON.stringify(values)}], or [] for none.`)
        }
        return values == null ? [] : [values as unknown as RevealKey]
      }
      const keys = [...new Set<RevealKey>(values)]
      if (multiple || keys.length < 2) return keys
      if (keys.every((key) => proposed.includes(key))) return keys
      if (process.env.NODE_ENV !== 'production') {
        warn(
          core,
          `A single-open group was given ${keys.length} values, so only the first counts. Pass one, or set \`multiple\`.`,
        )
      }
      return keys.slice(0, 1)
    },
    propose(value, reason) {
      const previousValue = getState().value
      const next = new Set(value)
      const added = value.filter((key) => !openKeys.has(key))
      const removed = previousValue.filter((key) => !next.has(key))
      if (!added.length && !removed.length) return
      if (!core.config.multiple && value.length > 1) proposed = [...previousValue, ...added]
      announce(() => core.config.onValueChange?.(value, { previousValue, added, removed, reason }))
      if (core.config.value === undefined) write(value)
    },
    seed(key) {
      refreshLastOpen()
      openKeys.add(key)
      state = undefined
      emit(listeners)
    },
    sync() {
      const { value, multiple, disabled, collapsible, orientation } = core.config
      const current = getState().value
      if (synced.multiple && !multiple && value === undefined) core.propose(current.slice(0, 1), 'api')
      const next = value === undefined ? current : core.limit(value)
      if (!isSameList(next, current)) write(next)
      if (
        collapsible !== synced.collapsible ||
        orientation !== synced.orientation ||
        JSON.stringify(disabled) !== JSON.stringify(synced.disabled)
      ) {
        for (const key of members.keys()) refresh(key)
      }
      synced = core.config
      deliver()
    },
    setFocused(key) {
      if (key === focusedValue) return
      refresh(focusedValue)
      refresh(key)
      focusedValue = key
      state = { ...getState(), focusedValue }
      announce(() => core.config.onFocusChange?.(key))
      emit(listeners)
      deliver()
    },
  }
  openKeys = new Set(core.limit(config.value ?? config.defaultValue ?? []))
  state = undefined
  core.initialState = getState()
  return core
}
