import type { Change } from './change'
import type { RevealKey } from './group-api'
import type { GroupStore } from './group-members'
import { canChange, changesFor, type KeyCause, planItem, planKeys, planValue, siblingsOf } from './group-plans'
import { limitKeys, membersOf, propose } from './group-state'
import { accept, type Host, shouldBeOpen } from './panel-store'
import { deliver } from './queue'
import { ask, decide, type Outcome } from './request'

/** Opens an item whatever the guards say. Each sibling closes with it, or as soon as it agrees. */
export function openAtOnce(group: GroupStore, key: RevealKey, cause: KeyCause) {
  const closed: RevealKey[] = []
  const closing = (siblings: RevealKey[], isAgreed?: boolean) =>
    changesFor(group, siblings, false, { reason: 'sibling', event: cause.event, isInstant: cause.isInstant, isAgreed })
  let hasOpened = false

  if (!group.config.multiple) for (const request of group.waiting) request.drop()
  for (const sibling of siblingsOf(group, key)) {
    const isAgreed = cause.agreedSiblings?.includes(sibling)
    decide(() => {
      const opened = hasOpened && !group.keys.has(key) ? [] : [key]
      const plan = planKeys(group, opened, [sibling], closing([sibling], isAgreed), { ...cause, isAgreed })
      return canChange(group, sibling) && (hasOpened ? plan : { ...plan, apply: () => closed.push(sibling) })
    }, group.waiting)
  }
  hasOpened = true
  const own = cause.isInstant ? changesFor(group, [key], true, cause) : []
  planKeys(group, [key], closed, [...own, ...closing(closed)], cause).apply()
  deliver()
}

export function askItem(this: GroupStore, { key, options }: Host, change: Change, isAllowed: () => boolean): Outcome {
  if (!change.isInstant || !change.open) {
    return decide(() => isAllowed() && planItem(this, key, change.open, change), this.waiting)
  }
  if (options.open === undefined) openAtOnce(this, key, change)
  else accept(change)
  deliver()
  return true
}

/** Follows an item whose own `open` has changed, perhaps as it was `asked` to. */
export function followItem(this: GroupStore, { key, store }: Host, asked: KeyCause = { reason: 'api' }) {
  if (shouldBeOpen(store)) openAtOnce(this, key, asked)
  else propose(this, [], [key], asked)
  deliver()
}

export async function askKey(group: GroupStore, key: RevealKey, open: boolean) {
  const [member] = membersOf(group, key)
  if (member) return ask({ store: member.store, open, reason: 'api' })
  if (group.keys.has(key) === open) return canChange(group, key)
  return decide(() => canChange(group, key) && planItem(group, key, open, { reason: 'api' }), group.waiting)
}

export async function askValue(group: GroupStore, values: readonly RevealKey[]) {
  return decide(() => planValue(group, limitKeys(values, group.config, group)), group.waiting)
}
