import { afterCommit } from '../dom/after-commit'
import { actAsButton, removeDefaultAttributes, setDefaultAttribute } from '../dom/attributes'
import { chain, sharedByRoot } from '../dom/tree'
import { panelOfElement } from '../panel/ancestry'
import { syncElements } from '../panel/aria'
import { addTrigger } from '../panel/lifecycle'
import type { Panel } from '../panel/panel'
import type { Action } from '../panel/triggers'
import type { View } from '../panel/view'
import { warn } from '../store/warn'

/** React renders `data-x={false}` as the text "false". */
const isMarked = (element: Element, name: unknown) => (element.getAttribute(name as string) ?? 'false') !== 'false'

export function actionOf(view: View | undefined, element: Element): Action | undefined {
  if (!view?.triggerAttr) return
  const closes = isMarked(element, view.restoreAttr)
  return isMarked(element, view.triggerAttr) ? (closes ? 'toggle' : 'open') : closes ? 'close' : undefined
}

export const SPREAD_BUTTONS = '[data-part=trigger],[data-part=close]'

const delegatesOf = /* @__PURE__ */ new WeakMap<Panel, Set<HTMLElement>>()
const panelOfDelegate = /* @__PURE__ */ new WeakMap<Element, Panel>()

function wire(panel: Panel, element: HTMLElement) {
  const { view, content } = panel
  const action = actionOf(view, element)
  if (!view || !action || !element.isConnected) {
    delegatesOf.get(panel)?.delete(element)
    panelOfDelegate.delete(element)
    panel.triggers = panel.triggers?.filter((it) => it !== element)
    return removeDefaultAttributes(element)
  }
  const when = (isSet: unknown, value: string) => (isSet ? value : undefined)
  actAsButton(element)
  setDefaultAttribute(element, 'tabindex', view.disabled ? '-1' : '0')
  setDefaultAttribute(element, 'aria-disabled', when(view.disabled || (view.isLocked && action !== 'open'), 'true'))
  setDefaultAttribute(element, 'aria-controls', content?.id)
  setDefaultAttribute(element, 'data-state', view.isOpen ? 'open' : 'closed')
  setDefaultAttribute(element, 'data-phase', view.phase)
  setDefaultAttribute(element, 'data-disabled', when(view.disabled, ''))
  if (action === 'close') return
  setDefaultAttribute(element, 'aria-expanded', `${view.isOpen}`)
  setDefaultAttribute(element, 'aria-busy', when(view.isPending, 'true'))
  if (element.tagName === 'BUTTON') setDefaultAttribute(element, 'type', 'button')
  addTrigger(panel, element)
}

export function adopt(panel: Panel, element: HTMLElement) {
  // An element that a spreader has wired needs no second wiring.
  if (panelOfDelegate.has(element) || element.matches(SPREAD_BUTTONS)) return
  panelOfDelegate.set(element, panel)
  delegatesOf.set(panel, (delegatesOf.get(panel) ?? new Set<HTMLElement>()).add(element))
  wire(panel, element)
  if (panel.view) syncElements(panel)
}

/** Every attribute name that a panel has asked for. */
const names = /* @__PURE__ */ new Set<string>()

/** Finds the element's panel, through portals too, by an event that browsers no longer send. */
function findPanelOf(element: Element) {
  const known = panelOfDelegate.get(element)
  if (known) return refreshDelegates(known)
  if (![...names].some((name) => isMarked(element, name))) return
  element.dispatchEvent(new Event('dragexit', { bubbles: true, composed: true }))
  // React passes no events through a part of the page that it has yet to hydrate.
  const around = chain(element, (it) => it.parentElement).map((it) => panelOfElement.get(it))
  const panel = panelOfDelegate.has(element) ? undefined : around.find((it) => actionOf(it?.view, element))
  if (panel) adopt(panel, element as HTMLElement)
}

/** What each watched root has to do to catch up. */
const scans = /* @__PURE__ */ new Set<(isFull: boolean) => void>()
let dueScan: 'changes' | 'full' | undefined

/** One scan serves all the panels of a commit. */
function requestScan(kind: 'changes' | 'full') {
  if (!dueScan) {
    afterCommit(() => {
      const isFull = dueScan === 'full'
      dueScan = undefined
      for (const scan of scans) scan(isFull)
    })
  }
  if (dueScan !== 'full') dueScan = kind
}

/** A name that is not a plain word never goes into a selector. */
const selectorFor = (name: string) => (/^[a-z][\w-]*$/i.test(name) ? `[${name}]` : '*')

const joinRoot = /* @__PURE__ */ sharedByRoot((root) => {
  let selector = ''
  const search = (node: ParentNode) => {
    if ((node as Element).matches?.(selector)) findPanelOf(node as Element)
    node.querySelectorAll?.(selector).forEach(findPanelOf)
  }
  const handle = (records: MutationRecord[]) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') findPanelOf(target as Element)
      for (const node of addedNodes) if (node.isConnected) search(node as ParentNode)
    }
  }
  // The whole root is watched, because a portal can put a panel's trigger anywhere in it.
  const observer = new MutationObserver(handle)
  const scan = (isFull: boolean) => {
    const records = observer.takeRecords()
    if (!isFull) return handle(records)
    selector = [...names].map(selectorFor).join()
    observer.observe(root, { childList: true, subtree: true, attributeFilter: [...names] })
    search(root)
  }
  scans.add(scan)
  return () => {
    scans.delete(scan)
    observer.disconnect()
  }
})

const watching = /* @__PURE__ */ new Set<Panel>()

function watch(panel: Panel, root: Element) {
  const leave = joinRoot(root)
  const release = () => {
    watching.delete(panel)
    leave()
  }
  watching.add(panel)
  panel.releases = panel.releases?.concat(release) ?? [release]
  requestScan('full')
}

export function refreshDelegates(panel: Panel) {
  if (panel.root && panel.isCommitted && !watching.has(panel)) watch(panel, panel.root)
  for (const name of [panel.view?.triggerAttr, panel.view?.restoreAttr] as (string | undefined)[]) {
    if (name && !names.has(name)) {
      names.add(name)
      requestScan('full')
    }
  }
  if (process.env.NODE_ENV !== 'production') {
    afterCommit(() => {
      if (panel.isCommitted && !panel.root && panel.content) {
        warn(
          panel,
          'delegateTriggers() listens on the root element, and there is none. Spread getRootProps() on an element around the triggers.',
        )
      }
    })
  }
  requestScan('changes')
  const delegates = delegatesOf.get(panel)
  if (!delegates || !panel.view) return
  for (const element of delegates) wire(panel, element)
  syncElements(panel)
}
