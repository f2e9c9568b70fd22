// Finds the delegated triggers in a page, as they come and change.

import { afterCommit } from '../../dom/after-commit'
import { chain, sharedByRoot } from '../../dom/tree'
import { panelOfElement } from '../../panel/ancestry'
import { viewWith } from '../../panel/features'
import type { Panel } from '../../panel/model'
import { warn } from '../../store/warn'
import type { DelegateTriggersOptions } from './wiring'
import { actionOf, adopt, delegatesOf, isMarked, panelOfDelegate, wire } from './wiring'

/** Every attribute name that a panel has asked for. */
const names = /* @__PURE__ */ new Set<string>()
let selector = ''

/** Marked elements that no panel has claimed. One in a portal may belong to a panel that has yet to be shown. */
const strays = /* @__PURE__ */ new Set<WeakRef<Element>>()

/** The roots of the panels that have started since the last scan. What is in them may be older, as the server's HTML is. */
const newRoots = /* @__PURE__ */ new Set<Element>()

/** Finds the element's panel, through portals too, by an event that browsers no longer send. */
function findPanelOf(element: Element) {
  const known = panelOfDelegate.get(element)
  if (known) return wire(known, element as HTMLElement)
  if (![...names].some((name) => isMarked(element, name))) return
  element.dispatchEvent(new Event('dragexit', { bubbles: true, composed: true }))
  // React passes no events through a part of the page that it has yet to hydrate.
  const around = chain(element, (it) => it.parentElement).map((it) => panelOfElement.get(it))
  const panel = panelOfDelegate.has(element) ? undefined : around.find((it) => actionOf(it, element))
  if (panel) adopt(panel, element as HTMLElement)
  if (!panelOfDelegate.has(element)) strays.add(new WeakRef(element))
}

/** For each watched root, the way to find the elements that may have changed. */
const scans = /* @__PURE__ */ new Set<(isFull: boolean) => Element[]>()
let dueScan: 'partial' | 'full' | undefined

/** One scan serves all the panels of a commit. */
function requestScan(kind: 'partial' | 'full') {
  if (!dueScan) {
    afterCommit(() => {
      const isFull = dueScan === 'full'
      dueScan = undefined
      const roots = [...newRoots]
      const unclaimed = roots.length ? [...strays].map((it) => it.deref()) : []
      newRoots.clear()
      if (roots.length) strays.clear()
      const found = [...scans].flatMap((scan) => scan(isFull)).concat(isFull ? [] : roots.flatMap(markedIn))
      for (const element of new Set([...found, ...unclaimed])) if (element?.isConnected) findPanelOf(element)
    })
  }
  if (dueScan !== 'full') dueScan = kind
}

/** A name that is not a plain word never goes into a selector. */
const selectorFor = (name: string) => (/^[a-z][\w-]*$/i.test(name) ? `[${name}]` : '*')

function markedIn(node: Node) {
  const element = node as Element
  return [...(element.matches?.(selector) ? [element] : []), ...(element.querySelectorAll?.(selector) ?? [])]
}

const changedIn = (records: MutationRecord[] = []) =>
  records.flatMap(({ type, target, addedNodes }) =>
    type === 'attributes' ? [target as Element] : [...addedNodes].filter((it) => it.isConnected).flatMap(markedIn),
  )

const joinRoot = /* @__PURE__ */ sharedByRoot((root) => {
  // The whole root is watched, because a portal can put a panel's trigger anywhere in it.
  const observer =
    globalThis.MutationObserver && new MutationObserver((records) => changedIn(records).forEach(findPanelOf))
  const scan = (isFull: boolean) => {
    const records = observer?.takeRecords()
    if (!isFull) return changedIn(records)
    observer?.observe(root, { childList: true, subtree: true, attributeFilter: [...names] })
    return markedIn(root)
  }
  scans.add(scan)
  requestScan('full')
  return () => {
    scans.delete(scan)
    observer?.disconnect()
  }
})

export function watchDelegates(root: Element) {
  newRoots.add(root)
  requestScan('partial')
  return joinRoot(root)
}

export function refreshDelegates(panel: Panel) {
  const view = viewWith<DelegateTriggersOptions>(panel)
  for (const name of [view?.triggerAttr, view?.restoreAttr]) {
    if (name && !names.has(name)) {
      selector = [...names.add(name)].map(selectorFor).join()
      requestScan('full')
    }
  }
  if (process.env.NODE_ENV !== 'production') {
    afterCommit(() => {
      if (panel.presence === 'shown' && !panel.root && panel.content) {
        warn(
          panel,
          'delegateTriggers() listens on the root element, and there is none. Spread getRootProps() on an element around the triggers.',
        )
      }
    })
  }
  requestScan('partial')
  for (const element of delegatesOf.get(panel) ?? []) wire(panel, element)
}
