import { afterCommit } from '../dom/after-commit'
import { actAsButton, idOf, removeDefaultAttributes, setDefaultAttribute } from '../dom/attributes'
import { chain, sharedByRoot } from '../dom/tree'
import { mountOfElement } from '../panel/ancestry'
import type { Mount } from '../panel/mount'
import { addTrigger, keepTriggers, syncParts } from '../panel/parts'
import { viewWith } from '../panel/plugin'
import type { Action } from '../panel/triggers'
import { warn } from '../store/warn'
import type { DelegateTriggersOptions } from './delegate-triggers'

/** React renders `data-x={false}` as the text "false". */
const isMarked = (element: Element, name: unknown) => (element.getAttribute(name as string) ?? 'false') !== 'false'

export function actionOf(mount: Mount | undefined, element: Element): Action | undefined {
  const view = viewWith<DelegateTriggersOptions>(mount)
  if (!view?.triggerAttr) return
  const closes = isMarked(element, view.restoreAttr)
  return isMarked(element, view.triggerAttr) ? (closes ? 'toggle' : 'open') : closes ? 'close' : undefined
}

export const SPREAD_BUTTONS = '[data-part=trigger],[data-part=close]'

const delegatesOf = /* @__PURE__ */ new WeakMap<Mount, Set<HTMLElement>>()
const mountOfDelegate = /* @__PURE__ */ new WeakMap<Element, Mount>()

function wire(mount: Mount, element: HTMLElement) {
  const { view, content } = mount
  const action = actionOf(mount, element)
  if (!view || !action || !element.isConnected) {
    delegatesOf.get(mount)?.delete(element)
    mountOfDelegate.delete(element)
    keepTriggers(mount, (it) => it !== element)
    return removeDefaultAttributes(element)
  }
  const when = (isSet: unknown, value: string) => (isSet ? value : undefined)
  actAsButton(element)
  setDefaultAttribute(element, 'tabindex', view.disabled ? '-1' : '0')
  setDefaultAttribute(element, 'aria-disabled', when(view.disabled || (view.isLocked && action !== 'open'), 'true'))
  setDefaultAttribute(element, 'aria-controls', idOf(content))
  setDefaultAttribute(element, 'data-state', view.isOpen ? 'open' : 'closed')
  setDefaultAttribute(element, 'data-phase', view.phase)
  setDefaultAttribute(element, 'data-disabled', when(view.disabled, ''))
  for (const name of ['data-dirty', 'data-saving', 'data-error'])
    setDefaultAttribute(element, name, view.attributes?.[name])
  if (action === 'close') return
  setDefaultAttribute(element, 'aria-expanded', `${view.isOpen}`)
  setDefaultAttribute(element, 'aria-busy', when(view.isPending, 'true'))
  if (element.tagName === 'BUTTON') setDefaultAttribute(element, 'type', 'button')
  addTrigger(mount, element)
}

export function adopt(mount: Mount, element: HTMLElement) {
  // An element that a spreader has wired needs no second wiring.
  if (mountOfDelegate.has(element) || element.matches(SPREAD_BUTTONS)) return
  mountOfDelegate.set(element, mount)
  delegatesOf.set(mount, (delegatesOf.get(mount) ?? new Set<HTMLElement>()).add(element))
  wire(mount, element)
  syncParts(mount)
}

/** Every attribute name that a panel has asked for. */
const names = /* @__PURE__ */ new Set<string>()

/** Finds the element's panel, through portals too, by an event that browsers no longer send. */
function findMountOf(element: Element) {
  const known = mountOfDelegate.get(element)
  if (known) return refreshDelegates(known)
  if (![...names].some((name) => isMarked(element, name))) return
  element.dispatchEvent(new Event('dragexit', { bubbles: true, composed: true }))
  // React passes no events through a part of the page that it has yet to hydrate.
  const around = chain(element, (it) => it.parentElement).map((it) => mountOfElement.get(it))
  const mount = mountOfDelegate.has(element) ? undefined : around.find((it) => actionOf(it, element))
  if (mount) adopt(mount, element as HTMLElement)
}

/** What each watched root has to do to catch up. */
const scans = /* @__PURE__ */ new Set<(isFull: boolean) => void>()
let dueScan: 'partial' | 'full' | undefined

/** One scan serves all the panels of a commit. */
function requestScan(kind: 'partial' | 'full') {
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
    if ((node as Element).matches?.(selector)) findMountOf(node as Element)
    node.querySelectorAll?.(selector).forEach(findMountOf)
  }
  const handle = (records: MutationRecord[]) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') findMountOf(target as Element)
      for (const node of addedNodes) if (node.isConnected) search(node as ParentNode)
    }
  }
  // The whole root is watched, because a portal can put a panel's trigger anywhere in it.
  const observer = globalThis.MutationObserver && new MutationObserver(handle)
  const scan = (isFull: boolean) => {
    const records = observer?.takeRecords() ?? []
    if (!isFull) return handle(records)
    selector = [...names].map(selectorFor).join()
    observer?.observe(root, { childList: true, subtree: true, attributeFilter: [...names] })
    search(root)
  }
  scans.add(scan)
  return () => {
    scans.delete(scan)
    observer?.disconnect()
  }
})

export function watchDelegates(root: Element) {
  requestScan('full')
  return joinRoot(root)
}

export function refreshDelegates(mount: Mount) {
  const view = viewWith<DelegateTriggersOptions>(mount)
  for (const name of [view?.triggerAttr, view?.restoreAttr]) {
    if (name && !names.has(name)) {
      names.add(name)
      requestScan('full')
    }
  }
  if (process.env.NODE_ENV !== 'production') {
    afterCommit(() => {
      if (mount.presence === 'shown' && !mount.root && mount.content) {
        warn(
          mount,
          'delegateTriggers() listens on the root element, and there is none. Spread getRootProps() on an element around the triggers.',
        )
      }
    })
  }
  requestScan('partial')
  const delegates = delegatesOf.get(mount)
  if (!delegates) return
  for (const element of delegates) wire(mount, element)
  syncParts(mount)
}
