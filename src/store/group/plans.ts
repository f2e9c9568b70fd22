// What a request to a group would change. Nothing here changes anything, until a plan is applied.
import type { Change, GroupStore, KeyCause, Plan } from '../model'
import { accept, shouldBeOpen } from '../panel'
import { call } from '../queue'
import { isDisabled } from '../request'
import type { RevealKey } from './api'
import { describeChange, isLocked, membersOf, propose } from './state'

export const canChange = (group: GroupStore, key: RevealKey) =>
  !group.isDisabled(key) && !membersOf(group, key).some(isDisabled)

const openKeysOf = (group: GroupStore) => [
  ...new Set([...group.openKeys, ...[...group.heldOpen].map(({ itemKey }) => itemKey)]),
]

export const closesSiblings = (group: GroupStore, key: RevealKey) =>
  !!(membersOf(group, key)[0]?.options.closeSiblings ?? !group.config.multiple)

export const changesFor = (group: GroupStore, keys: RevealKey[], open: boolean, cause: KeyCause): Change[] =>
  keys
    .flatMap((key) => membersOf(group, key))
    .filter(({ store }) => shouldBeOpen(store) !== open)
    .map(({ store }) => ({ ...cause, store, open }))

/** The open items that give way to `key`. A panel never closes the one that it is inside. */
export function siblingsOf(group: GroupStore, key: RevealKey) {
  if (!closesSiblings(group, key)) return []
  const [host] = membersOf(group, key)
  const containers = host?.ancestry.containersOf(host) ?? []
  return openKeysOf(group).filter(
    (other) =>
      other !== key && canChange(group, other) && !membersOf(group, other).some((it) => containers.includes(it)),
  )
}

export function planKeys(
  group: GroupStore,
  opened: RevealKey[],
  closed: RevealKey[],
  changes: Change[],
  cause: KeyCause,
): Plan {
  const { onBeforeChange } = group.config
  return {
    changes,
    opened,
    closed,
    subject: JSON.stringify([opened, closed]),
    guard:
      onBeforeChange &&
      !cause.isAgreed &&
      (() => call(onBeforeChange, ...describeChange(group, opened, closed, cause))),
    carryOut() {
      changes.forEach(accept)
      propose(group, opened, closed, cause)
    },
  }
}

export function planItem(group: GroupStore, key: RevealKey, open: boolean, cause: KeyCause): Plan | false {
  if (!open && isLocked(group, key)) return false
  const own = changesFor(group, [key], open, cause)
  const siblings = open ? siblingsOf(group, key) : []
  const changes = [...own, ...changesFor(group, siblings, false, { reason: 'sibling', event: cause.event })]
  const plan = planKeys(group, open ? [key] : [], open ? siblings : [key], changes, cause)
  const holdsOwnState = own[0]?.store.host?.options.open !== undefined
  // An item's owner may say no, so the rest waits until the item has really changed.
  const askOwner = () => {
    for (const change of own) accept({ ...change, agreedSiblings: siblings })
  }
  return {
    ...plan,
    isExclusive: open && closesSiblings(group, key),
    carryOut: holdsOwnState ? askOwner : plan.carryOut,
  }
}

export function planValue(group: GroupStore, wanted: RevealKey[]): Plan | false {
  const isWanted = new Set(wanted)
  const current = openKeysOf(group)
  const opened = wanted.filter((key) => group.openKeys.has(key) || canChange(group, key))
  const unwanted = current.filter((key) => !isWanted.has(key))
  const closed = unwanted.filter((key) => canChange(group, key))
  if (group.config.collapsible === false && !opened.length && closed.length === current.length) closed.pop()
  const isIdle = !closed.length && opened.every((key) => group.openKeys.has(key))
  // Nothing to do is a refusal if something was asked for that cannot be done.
  if (isIdle && (opened.length < wanted.length || unwanted.length)) return false
  const cause: KeyCause = { reason: 'api' }
  const changes = [...changesFor(group, opened, true, cause), ...changesFor(group, closed, false, cause)]
  return { ...planKeys(group, opened, closed, changes, { ...cause, isAgreed: isIdle }), isExclusive: true }
}
