import type { GroupConfig, RevealGroupActions, RevealKey } from './group-api'
import { createGroupCore, type GroupCore } from './group-core'
import { createGroupRequests } from './group-requests'
import type { PanelStore } from './panel-store'
import type { Job } from './queue'
import type { Change } from './request'
import { warn } from './warn'

/** What the group says about one of its items, for that item's render. */
export interface Membership {
  isOpen: boolean
  disabled: boolean
  isLocked: boolean
  isFocused: boolean
  isHorizontal: boolean
}

/** A group's store as the library sees it. */
export interface GroupStore extends GroupCore, Omit<RevealGroupActions, 'focus'> {
  describe(key: RevealKey, defaultOpen: boolean | undefined, isInitial?: boolean): Membership
  join(store: PanelStore, isKeyGenerated: boolean): Job
  /** Takes in an item as it mounts. Returns whether the group had knownKeys its key before. */
  register(store: PanelStore, defaultOpen: boolean | undefined): boolean
  ask(change: Change): Promise<boolean>
  /** Follows an item whose own `open` has changed. */
  follow(store: PanelStore): void
}

export function createGroupStore(config: GroupConfig): GroupStore {
  const core = createGroupCore(config)
  const { members } = core
  const { openAtOnce, ...requests } = createGroupRequests(core)
  const knownKeys = new Set<RevealKey>()

  /** While the group mounts, the first open item of a single-open group wins. Later, the newest. */
  const takesDefault = (key: RevealKey, count: number) =>
    core.config.value === undefined && !knownKeys.has(key) && (core.config.multiple || core.hasMounted || !count)

  return Object.assign(core, requests, {
    describe(key, defaultOpen, isInitial) {
      const { value } = core.initialState
      const count = isInitial ? value.length : core.count()
      const isListed = isInitial ? value.includes(key) : core.has(key)
      return {
        isOpen: isListed || (!!defaultOpen && takesDefault(key, count)),
        disabled: core.isDisabled(key),
        isLocked: isListed && count === 1 && core.config.collapsible === false,
        isFocused: !isInitial && core.focused() === key,
        isHorizontal: core.config.orientation === 'horizontal',
      }
    },
    join(store, isKeyGenerated) {
      const key = store.key as RevealKey
      members.set(key, members.get(key)?.concat(store) ?? [store])
      if (store.options.open) core.openByOwner.add(store)
      return () => {
        core.openByOwner.delete(store)
        const others = members.get(key)?.filter((other) => other !== store)
        if (others?.length) members.set(key, others)
        else members.delete(key)
        if (isKeyGenerated) knownKeys.delete(key)
      }
    },
    register(store, defaultOpen) {
      const key = store.key as RevealKey
      const isReturning = knownKeys.has(key)
      if (process.env.NODE_ENV !== 'production') {
        if ((members.get(key)?.length ?? 0) > 1) {
          warn(
            core,
            `Two items of one group have the duplicate value ${JSON.stringify(key)}, so they open and close together. Give each its own \`value\`.`,
          )
        }
        if (
          defaultOpen &&
          !isReturning &&
          !core.has(key) &&
          core.config.value === undefined &&
          !takesDefault(key, core.count())
        ) {
          warn(
            core,
            'Several items of a single-open group start open, so only the first counts. Remove `defaultOpen` from the others, or set `multiple`.',
          )
        }
      }
      if ((store.options.open ?? (defaultOpen && takesDefault(key, core.count()))) && !core.has(key)) {
        if (core.hasMounted) openAtOnce(store, { open: true, reason: 'api' })
        else if (core.config.value === undefined) core.seed(key)
      }
      knownKeys.add(key)
      return isReturning
    },
  } satisfies Partial<GroupStore>)
}
