import { chain, isWithin, outerNode } from '../dom/tree'
import type { RevealStore } from '../store/api'
import type { Ancestry, Change, PanelStore } from '../store/model'
import type { Mount } from './mount'

/** The panel that each root, trigger and content element belongs to. */
export const mountOfElement = /* @__PURE__ */ new WeakMap<Node, Mount>()

/** Open panels that care when a parent closes over them: those with a guard or a draft, or maybe in a portal. */
const dependants = /* @__PURE__ */ new Set<Mount>()

export const setDependant = (mount: Mount, cares: unknown) => (cares ? dependants.add(mount) : dependants.delete(mount))

export const anchorOf = (mount: Mount) =>
  mount.root ?? mount.triggers.find((trigger) => trigger.isConnected) ?? mount.content

/** The nearest panel other than `skipped` that has `start` in it, or in its content alone. */
export function mountAround(start: Node | null | undefined, isContentOnly?: boolean, skipped?: Mount) {
  for (let node = start; node; node = outerNode(node)) {
    const mount = mountOfElement.get(node)
    if (mount && mount !== skipped && (!isContentOnly || mount.content === node)) return mount
  }
}

export const hostOf = (store: RevealStore | null | undefined) =>
  (store as PanelStore | undefined)?.host as Mount | undefined

/** A store that is named as `parent` counts whether it is mounted or not. */
function parentStoreOf(mount: Mount | undefined) {
  if (mount?.options.parent !== undefined) return mount.options.parent as PanelStore | null
  return mount && ((mountAround(anchorOf(mount), false, mount)?.store ?? mount.scope?.parent) as PanelStore | undefined)
}

export const parentOf = (mount: Mount) => hostOf(parentStoreOf(mount))

/** The panel whose content this one is in. One that sits in another's Top is not in its content. */
export function containerOf(mount: Mount) {
  const anchor = anchorOf(mount)
  const declared = hostOf(mount.options.parent)
  return (
    mountAround(anchor, true, mount) ??
    (declared && !isWithin(declared.root, anchor) ? declared : hostOf(mount.scope?.container))
  )
}

function closedOver(changes: Change[]): Change[] {
  const closing = new Map(changes.filter(({ open }) => !open).map((change) => [change.store, change]))
  const covered: Change[] = []
  for (const mount of changes.some(({ open, isAgreed }) => !open && !isAgreed) ? dependants : []) {
    // The walk ends at a closed panel, and at one that a propagated close came through:
    // what is inside those was asked when they closed.
    const stop = chain(mount, containerOf).find(
      ({ store }) => closing.has(store) || !store.state.isOpen || store === changes[0]?.from,
    )
    const cause = stop && stop !== mount && closing.get(stop.store)
    if (cause && !cause.isAgreed) {
      const { store, content } = mount
      const closesWith = isWithin(stop.content, content) ? undefined : stop.store
      covered.push({ store, host: mount, open: false, reason: 'parent', event: cause.event, isOwn: true, closesWith })
    }
  }
  return covered
}

export const ancestry: Ancestry = {
  mountOfElement,
  parentsOf: (store) => chain(store, (it) => parentStoreOf(hostOf(it))),
  containersOf: (mount: Mount) => chain(mount, containerOf),
  closedOver,
}
