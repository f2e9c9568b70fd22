import type { RevealKey } from './group-api'
import type { GroupCore } from './group-core'
import { type PanelStore, shouldBeOpen } from './panel-store'
import { deliver } from './queue'
import { accept, ask, type Change, decide, type Intent, type Request } from './request'

type Cause = Omit<Change, 'store' | 'open'>

/** For how long an owner's "yes" still counts as the answer to a request whose guards agreed. */
const AGREEMENT_MS = 1000

const isSelfControlled = (store: PanelStore) => store.options.open !== undefined

/** Turns what is asked of a group into changes to its items, all or nothing. */
export function createGroupRequests(core: GroupCore) {
  const { members } = core
  let deciding: Request[] = []
  let agreement: { store: PanelStore; siblings: RevealKey[]; time: number } | undefined

  const membersOf = (key: RevealKey) => members.get(key) ?? []
  const canChange = (key: RevealKey) => !core.isDisabled(key) && !membersOf(key).some((store) => store.options.disabled)

  const openKeys = () => [
    ...new Set([...core.getState().value, ...[...core.openByOwner].map(({ key }) => key as RevealKey)]),
  ]

  const changesFor = (keys: RevealKey[], open: boolean, cause: Cause): Change[] =>
    keys
      .flatMap(membersOf)
      .filter((store) => shouldBeOpen(store) !== open)
      .map((store) => ({ ...cause, store, open }))

  /** The open items that give way to `key`. A panel never closes the one that it is inside. */
  function siblingsOf(key: RevealKey) {
    const [store] = membersOf(key)
    if (!(store?.options.closeSiblings ?? !core.config.multiple)) return []
    const containers = store?.owner?.containers(store) ?? []
    return openKeys().filter(
      (other) => other !== key && canChange(other) && !membersOf(other).some((it) => containers.includes(it)),
    )
  }

  const givingWay = (siblings: RevealKey[], { event, isInstant, isAgreed }: Partial<Change>) =>
    changesFor(siblings, false, { reason: 'sibling', event, isInstant, isAgreed })

  function apply(added: RevealKey[], removed: RevealKey[], changes: Change[], { reason }: Cause) {
    changes.forEach(accept)
    const gone = new Set([...removed, ...added])
    core.propose([...core.getState().value.filter((key) => !gone.has(key)), ...added], reason)
  }

  /** Decides a request. One that is about the whole group drops those still waiting for a guard. */
  function request(changes: Change[], isAboutAll: boolean, onAgreed: () => void) {
    const earlier = deciding
    const promise = decide(changes, onAgreed)
    if (isAboutAll) for (const it of earlier) if (it.promise !== promise) it.end(false)
    deciding = [...new Set([...deciding, changes[0]?.store.request])].filter(
      (it): it is Request => !!it && it.changes[0]?.store.request === it,
    )
    deliver()
    return promise
  }

  function openKey(key: RevealKey, own: Change[], cause: Cause): Promise<boolean> {
    const siblings = siblingsOf(key)
    const changes = [...own, ...givingWay(siblings, { event: cause.event })]
    const store = own[0]?.store
    return request(changes, store?.options.closeSiblings ?? !core.config.multiple, () => {
      if (siblingsOf(key).some((other) => !siblings.includes(other))) {
        // Another item opened while the guards were deciding, and has a say too.
        openKey(
          key,
          own.map((change) => ({ ...change, isAgreed: true })),
          cause,
        )
      } else if (store && isSelfControlled(store)) {
        // Its owner may say no, so the siblings stay until it has opened.
        agreement = { store, siblings, time: Date.now() }
        own.forEach(accept)
      } else apply([key], siblings, changes, cause)
    })
  }

  /** Opens an item whatever the guards say. Siblings close with it, or as soon as they agree. */
  function openAtOnce(store: PanelStore, intent: Intent, own: Change[] = []) {
    const key = store.key as RevealKey
    const agreed = agreement?.store === store && Date.now() - agreement.time < AGREEMENT_MS ? agreement.siblings : []
    const removed: RevealKey[] = []
    const changes = [...own]
    let hasOpened = false
    agreement = undefined
    if (!core.config.multiple) for (const it of deciding) it.end(false)
    for (const sibling of siblingsOf(key)) {
      const closing = givingWay([sibling], { ...intent, ...own[0], isAgreed: agreed.includes(sibling) })
      request(closing, false, () => {
        if (hasOpened) return apply([], [sibling], closing, intent)
        removed.push(sibling)
        changes.push(...closing)
      })
    }
    hasOpened = true
    apply([key], removed, changes, intent)
    deliver()
  }

  function closeKey(key: RevealKey, own: Change[], cause: Cause) {
    const isLast = () => core.config.collapsible === false && core.has(key) && core.count() === 1
    if (isLast()) return false
    return request(own, false, () => {
      if (own.some(({ store }) => isSelfControlled(store))) own.forEach(accept)
      else if (!isLast()) apply([], [key], own, cause)
    })
  }

  const API: Cause = { reason: 'api' }

  async function change(key: RevealKey, open: boolean) {
    const [store] = membersOf(key)
    if (store) return ask({ ...API, store, open })
    if (!canChange(key)) return false
    return core.has(key) === open || (open ? openKey : closeKey)(key, [], API)
  }

  async function setValue(values: readonly RevealKey[]) {
    const wanted = core.limit(values)
    const isWanted = new Set(wanted)
    const current = openKeys()
    const kept = wanted.filter((key) => core.has(key) || canChange(key))
    const unwanted = current.filter((key) => !isWanted.has(key))
    const removed = unwanted.filter(canChange)
    if (core.config.collapsible === false && !kept.length && removed.length === current.length) removed.pop()
    const added = kept.filter((key) => !core.has(key))
    const isBlocked = kept.length < wanted.length || removed.length < unwanted.length
    if (isBlocked && !added.length && !removed.length) return false
    const changes = [...changesFor(kept, true, API), ...changesFor(removed, false, API)]
    return request(changes, true, () => apply(kept, removed, changes, API))
  }

  return {
    open: (key: RevealKey) => change(key, true),
    close: (key: RevealKey) => change(key, false),
    toggle: (key: RevealKey) => change(key, !(membersOf(key)[0]?.options.open ?? core.has(key))),
    openAll: async () => !!core.config.multiple && setValue([...core.getState().value, ...members.keys()]),
    closeAll: () => setValue([]),
    setValue,
    openAtOnce,
    async ask(change: Change) {
      const { store, open } = change
      if (!change.isInstant || !open) {
        return (open ? openKey : closeKey)(store.key as RevealKey, [change], change)
      }
      if (isSelfControlled(store)) accept(change)
      else openAtOnce(store, change, [change])
      deliver()
      return true
    },
    follow(store: PanelStore) {
      const open = shouldBeOpen(store)
      const intent: Intent = store.accepted?.open === open ? store.accepted : { ...API, open }
      if (open) openAtOnce(store, intent)
      else apply([], [store.key as RevealKey], [], intent)
    },
  }
}
