import { chain, isWithin, outerNode } from '../dom/tree'
import type { Change } from '../store/change'
import type { Panel } from './panel'

/** The panel that each root, trigger and content element belongs to. */
export const panelOfElement = /* @__PURE__ */ new WeakMap<Node, Panel>()

/** Open panels that care when a parent closes over them: those with a guard, or maybe in a portal. */
export const dependants = /* @__PURE__ */ new Set<Panel>()

export const anchorOf = (panel: Panel) =>
  panel.root ?? panel.triggers?.find((trigger) => trigger.isConnected) ?? panel.content

/** The nearest panel other than `skipped` that has `start` in it, or in its content alone. */
export function panelAround(start: Node | null | undefined, isContentOnly?: boolean, skipped?: Panel) {
  for (let node = start; node; node = outerNode(node)) {
    const panel = panelOfElement.get(node)
    if (panel && panel !== skipped && (!isContentOnly || panel.content === node)) return panel
  }
}

export const parentOf = (panel: Panel) =>
  (panel.options.parent === undefined
    ? (panelAround(anchorOf(panel), false, panel) ?? panel.scope?.parent)
    : panel.options.parent) as Panel | null | undefined

/** The panel whose content this one is in. One that sits in another's Top is not in its content. */
export function containerOf(panel: Panel) {
  const anchor = anchorOf(panel)
  const declared = panel.options.parent as Panel | null | undefined
  return (panelAround(anchor, true, panel) ??
    (declared && !isWithin(declared.root, anchor) ? declared : panel.scope?.container)) as Panel | undefined
}

export function closedOver(changes: Change[]): Change[] {
  const closing = new Map(changes.filter(({ open }) => !open).map((change) => [change.store, change]))
  const covered: Change[] = []
  for (const panel of closing.size ? dependants : []) {
    // The walk ends at a closed panel, and at one that a propagated close came through:
    // what is inside those was asked when they closed.
    const stop = chain(panel, containerOf).find((it) => closing.has(it) || !it.state.isOpen || it === changes[0]?.from)
    const cause = stop && stop !== panel && closing.get(stop)
    if (cause && !cause.isAgreed) {
      const staysOpen = isWithin(stop.content, panel.content)
      covered.push({ store: panel, open: false, reason: 'parent', event: cause.event, isOwn: true, staysOpen })
    }
  }
  return covered
}
