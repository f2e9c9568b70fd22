'use client'
import { isWithin, sharedByRoot } from '../../dom/tree'
import { panelOfElement } from '../../panel/ancestry'
import type { Feature, Panel, RevealPlugin } from '../../panel/model'
import { noteSubmitClick } from '../../scroll/repeat-click'
import { createInvalidListener } from './invalid'
import { panelsAround } from './reveal-element'
import { adoptStyles, setSearchable } from './styles'
import { type Findable, isFindable, uncover } from './uncover'

/** React writes `hidden=""` for any value, so `until-found` goes on after each commit. */
function conceal(panel: Panel) {
  const { content, view } = panel
  if (!content) return
  const isConcealed = view?.phase === 'closed' && view.collapsedSize === undefined
  const isSearchable = isConcealed && !!isFindable(panel) && !view.disabled
  if (isConcealed) content.setAttribute('hidden', isSearchable ? 'until-found' : '')
  setSearchable(content, isSearchable)
}

function fragmentTarget(root: Document | ShadowRoot, hash: string) {
  let id = hash.slice(1)
  try {
    if (!root.getElementById(id)) id = decodeURIComponent(id)
  } catch {
    // Not percent-encoding after all, so the text stands as it is.
  }
  return id ? root.getElementById(id) : null
}

function goTo(target: Element | null, event?: Event) {
  if (uncover(target, 'hash', event)) target?.scrollIntoView?.()
}

function watchRoot(root: Document | ShadowRoot) {
  const view = (root.ownerDocument ?? root).defaultView as Window & typeof globalThis
  const controller = new view.AbortController()
  const listening = { capture: true, signal: controller.signal }
  const on = (source: EventTarget, type: string, listener: (event: Event) => void) =>
    source.addEventListener(type, listener, listening)

  /** The last fragment that has been dealt with, which tells a link's `beforematch` from a search's. */
  let knownHash = view.location.hash
  on(root, 'beforematch', (event) => {
    const content = event.target as Element
    const linked = knownHash === view.location.hash ? null : fragmentTarget(root, view.location.hash)
    const element = isWithin(content, linked) ? (linked as Element) : content
    if (!panelOfElement.has(content) || !uncover(element, element === linked ? 'hash' : 'find', event)) return
    // The browser takes `hidden` off after this event, whatever the owner has said.
    const panels = panelsAround(element)
    view.requestAnimationFrame(() => panels.forEach(conceal))
  })
  on(view, 'hashchange', (event) => {
    knownHash = view.location.hash
    goTo(fragmentTarget(root, knownHash), event)
  })
  // Following the same link again changes no hash, and a router may follow it without any event.
  on(root, 'click', (event) => {
    const link = event.composedPath().find((it) => (it as Element).matches?.('a[href]')) as
      | HTMLAnchorElement
      | undefined
    const { ctrlKey, metaKey, shiftKey } = event as MouseEvent
    const [page] = view.location.href.split('#')
    if (
      link?.hash &&
      link.href.startsWith(`${page}#`) &&
      !(ctrlKey || metaKey || shiftKey) &&
      link.target !== '_blank'
    ) {
      uncover(fragmentTarget(root, link.hash), 'hash', event)
    }
  })
  on(root, 'click', (event) => noteSubmitClick(event as MouseEvent))
  on(root, 'invalid', createInvalidListener())

  const dropStyles = adoptStyles(root, view)
  return () => {
    controller.abort()
    dropStyles()
  }
}

const joinRoot = /* @__PURE__ */ sharedByRoot(watchRoot)

/** Panels that have answered the address once. Being hidden and shown again is not a new visit. */
const arrived = /* @__PURE__ */ new WeakSet<Panel>()

function setup(panel: Panel, content: HTMLElement) {
  const view = content.ownerDocument.defaultView
  if (!view || !content.isConnected) return
  // Content may arrive without a commit of its panel, from under Suspense.
  conceal(panel)
  const leave = joinRoot(content)
  const target = fragmentTarget(content.getRootNode() as Document, view.location.hash)
  if (isWithin(content, target) && !panel.isReturning && !arrived.has(panel)) {
    arrived.add(panel)
    // Out of the commit, where React cannot flush, and still before the paint.
    queueMicrotask(() => goTo(target))
  }
  return () => {
    leave()
    if (isFindable(panel)) return
    if (content.hidden) content.setAttribute('hidden', '')
    setSearchable(content, false)
  }
}

const plugin: Feature<Findable> = {
  name: 'findable',
  isFeature: true,
  view: () => ({ keepsContent: true, isFindable: true }),
  props: (_view, part) => (part === 'content' ? { 'data-findable': '' } : undefined),
  needs: 'content',
  setup,
  afterCommit: conceal,
}

/** A plugin that keeps content in the DOM, where search, links, form validation and print reach it. */
export const findable = (): RevealPlugin => plugin
