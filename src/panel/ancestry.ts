import type { FocusTarget } from '../dom/focusable'
import { chain, isWithin, outerNode } from '../dom/tree'
import type { RevealStore } from '../store/api'
import type { Ancestry, Change, PanelStore } from '../store/model'
import type { Panel } from './model'

/** The panel that each root, trigger and content element belongs to. */
export const panelOfElement = /* @__PURE__ */ new WeakMap<Node, Panel>()

/** Open panels that care when a parent closes over them: those with a guard or a draft, or maybe in a portal. */
const dependants = /* @__PURE__ */ new Set<Panel>()

export function setDependant(panel: Panel, cares: boolean) {
  if (cares) dependants.add(panel)
  else dependants.delete(panel)
}

export const anchorOf = (panel: Panel) =>
  panel.root ?? panel.triggers.find((trigger) => trigger.isConnected) ?? panel.content

/** The nearest panel other than `skipped` that has `start` in it, or in its content alone. */
export function panelAround(start: Node | null | undefined, isContentOnly?: boolean, skipped?: Panel) {
  for (let node = start; node; node = outerNode(node)) {
    const panel = panelOfElement.get(node)
    if (panel && panel !== skipped && (!isContentOnly || panel.content === node)) return panel
  }
}

export const panelOfStore = (store: RevealStore | null | undefined) =>
  (store as PanelStore | undefined)?.host as Panel | undefined

/** A store that is named as `parent` counts whether it is mounted or not. */
function parentStoreOf(panel: Panel | undefined) {
  if (panel?.options.parent !== undefined) return panel.options.parent as PanelStore | null
  return panel && ((panelAround(anchorOf(panel), false, panel)?.store ?? panel.scope?.parent) as PanelStore | undefined)
}

export const parentOf = (panel: Panel) => panelOfStore(parentStoreOf(panel))

/** The panel whose content this one is in. One that sits in another's Top is not in its content. */
export function containerOf(panel: Panel) {
  const anchor = anchorOf(panel)
  const declared = panelOfStore(panel.options.parent)
  return (
    panelAround(anchor, true, panel) ??
    (declared && !isWithin(declared.root, anchor) ? declared : panelOfStore(panel.scope?.container))
  )
}

function closedOver(changes: Change[]): Change[] {
  const closing = new Map(changes.filter(({ open }) => !open).map((change) => [change.store, change]))
  const covered: Change[] = []
  for (const panel of changes.some(({ open, isAgreed }) => !open && !isAgreed) ? dependants : []) {
    // The walk ends at a closed panel, and at one that a propagated close came through:
    // what is inside those was asked when they closed.
    const stop = chain(panel, containerOf).find(
      ({ store }) => closing.has(store) || !store.state.isOpen || store === changes[0]?.from,
    )
    const cause = stop && stop !== panel && closing.get(stop.store)
    if (cause && !cause.isAgreed) {
      const { store, content } = panel
      const closesWith = isWithin(stop.content, content) ? undefined : stop.store
      covered.push({ store, host: panel, open: false, reason: 'parent', event: cause.event, isOwn: true, closesWith })
    }
  }
  return covered
}

export const ancestry: Ancestry = {
  panelOfElement,
  parentsOf: (store) => chain(store, (it) => parentStoreOf(panelOfStore(it))),
  containersOf: (panel: Panel) => chain(panel, containerOf),
  closedOver,
}

export const triggersOf = (panel: Panel): FocusTarget[] => [panel.lastTrigger, ...panel.triggers]

export const hasFocus = (panel: Panel, active: FocusTarget) =>
  chain(active as Node, outerNode).some(
    // An element that two panels share is on record for only one.
    (node) =>
      panelOfElement.get(node) === panel ||
      [panel.root, panel.content, panel.triggers[0]].includes(node as HTMLElement),
  )
