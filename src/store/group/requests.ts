import type { Change, GroupStore, Host, KeyCause, Plan, Request } from '../model'
import { accept } from '../panel'
import { deliver } from '../queue'
import { ask, decide } from '../request'
import type { RevealKey } from './api'
import { canChange, changesFor, closesSiblings, planItem, planKeys, planValue, siblingsOf } from './plans'
import { gather, limitKeys, membersOf, proposeGathered } from './state'

function decideIn(group: GroupStore, makePlan: Request['makePlan']) {
  const { waiting } = group
  proposeGathered(group)
  const findRepeat = ({ subject, isExclusive }: Plan) => {
    for (const rival of waiting) {
      if (rival.subject === subject) return rival
      if (isExclusive) rival.end()
    }
  }
  return decide(makePlan, findRepeat, waiting)
}

/** Drops the requests that a newer one, which finds `key` as it wants it, contradicts. */
export function dropRequests(this: GroupStore, key: RevealKey, isOpen: boolean) {
  for (const request of this.waiting) {
    const { opened, closed } = request.makePlan() || {}
    if ((isOpen ? closed : opened)?.includes(key)) request.end()
  }
}

/** Opens an item whatever the guards say. Each sibling closes with it, or as soon as it agrees. */
function openAtOnce(group: GroupStore, key: RevealKey, cause: KeyCause) {
  proposeGathered(group)
  const { event, isInstant } = cause
  const agreed = new Set(cause.agreedSiblings)
  const changes = isInstant ? changesFor(group, [key], true, cause) : []
  const closed: RevealKey[] = []
  let hasOpened = false

  if (!group.config.multiple) for (const request of group.waiting) request.end()
  for (const sibling of siblingsOf(group, key)) {
    const isAgreed = agreed.has(sibling)
    decideIn(group, () => {
      const closing = changesFor(group, [sibling], false, { reason: 'sibling', event, isInstant, isAgreed })
      const opened = hasOpened && !group.openKeys.has(key) ? [] : [key]
      const plan = planKeys(group, opened, [sibling], closing, { ...cause, isAgreed })
      if (!hasOpened) {
        plan.carryOut = () => {
          closed.push(sibling)
          changes.push(...closing)
        }
      }
      return canChange(group, sibling) && plan
    })
  }
  hasOpened = true
  planKeys(group, [key], closed, changes, cause).carryOut()
  deliver()
}

export function askItem(
  this: GroupStore,
  { itemKey, options }: Pick<Host, 'itemKey' | 'options'>,
  change: Omit<Change, 'store'>,
  isAllowed: () => boolean,
) {
  if (!change.isInstant) return decideIn(this, () => isAllowed() && planItem(this, itemKey, change.open, change))
  if (options.open === undefined) openAtOnce(this, itemKey, change)
  else accept(change as Change)
  deliver()
  return true
}

/** Follows an item whose own `open` has changed, perhaps as it was `asked` to. */
export function followItem(this: GroupStore, { itemKey, options }: Host, asked: KeyCause = { reason: 'api' }) {
  followChange(this, itemKey, !!options.open, asked)
}

function takeOver(group: GroupStore, key: RevealKey, cause: KeyCause) {
  group.overtaken = new Set(siblingsOf(group, key))
  group.afterCommit(() => {
    group.overtaken = undefined
  })
  openAtOnce(group, key, cause)
}

/** Lists a change that an item has made already. Those of a whole commit go together, unless siblings have to give way. */
export function followChange(group: GroupStore, key: RevealKey, open: boolean, cause: KeyCause) {
  // Of the items that their owners open together the first stays, or each would ask all the others to close.
  if (open && group.overtaken?.has(key)) return
  if (open && (closesSiblings(group, key) || !group.config.multiple)) takeOver(group, key, cause)
  else if (gather(group, key, open, cause)) {
    group.afterCommit(() => {
      proposeGathered(group)
      deliver()
    })
  }
}

export async function askKey(group: GroupStore, key: RevealKey, open: boolean) {
  const [member] = membersOf(group, key)
  if (member) return ask({ store: member.store, open, reason: 'api' })
  if (!canChange(group, key)) return false
  if (group.isListed(key) !== open) {
    return decideIn(group, () => canChange(group, key) && planItem(group, key, open, { reason: 'api' }))
  }
  group.dropRequests(key, open)
  deliver()
  return true
}

export const askValue = async (group: GroupStore, values: readonly RevealKey[]) =>
  decideIn(group, () => planValue(group, limitKeys(values, group.config, group)))
