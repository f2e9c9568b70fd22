'use client'
import { sharedByRoot } from '../dom/tree'
import { panelOfElement } from '../panel/ancestry'
import { whileAttached } from '../panel/attached'
import type { Panel, Plugin, RevealPlugin } from '../panel/panel'
import { adoptStyles } from './findable-styles'
import { panelsAround, revealNow } from './reveal-element'

const isFindable = (panel: Panel) => !!panel.view?.isFindable

/** React writes `hidden=""` for any value, so `until-found` goes on after each commit. */
function conceal(panel: Panel) {
  const { content, view } = panel
  if (!content || view?.phase !== 'closed' || view.collapsedSize !== undefined) return
  content.setAttribute('hidden', isFindable(panel) && !view.disabled ? 'until-found' : '')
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

/** Whether `element` is in a findable panel, and not yet in full sight. */
function isCovered(element: Element) {
  const panels = panelsAround(element)
  return panels.some(isFindable) && panels.some(({ view }) => view?.phase !== 'open')
}

/** Opens the way to `element`, and returns whether there was any need. */
function uncover(element: Element | null, reason: 'find' | 'hash' | 'invalid', event?: Event) {
  if (!element || !isCovered(element)) return false
  revealNow(panelsAround(element), reason, event)
  return true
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
    const element = content.contains(linked) ? (linked as Element) : content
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
  /** The field that the validation now running has reported first. */
  let firstInvalid: Element | undefined
  on(root, 'invalid', (event) => {
    const field = event.target as HTMLInputElement
    const fields = [...(field.form?.elements ?? [])] as HTMLInputElement[]
    const first = fields.find((it) => it.willValidate && !it.validity.valid) ?? field
    if (first !== field && first === firstInvalid) {
      // The browser shows its message on the first field alone, but logs an error for each that is hidden.
      if (isCovered(field)) event.preventDefault()
      return
    }
    firstInvalid = field
    setTimeout(() => {
      firstInvalid = undefined
    })
    if (uncover(field, 'invalid', event)) field.focus()
  })

  const dropStyles = adoptStyles(root, view)
  return () => {
    controller.abort()
    dropStyles()
  }
}

const joinRoot = /* @__PURE__ */ sharedByRoot(watchRoot)

/** Panels that have answered the address once. Being hidden and shown again is not a new visit. */
const arrived = /* @__PURE__ */ new WeakSet<Panel>()

const contentRefOf = /* @__PURE__ */ whileAttached((content, panel) => {
  const view = content.ownerDocument.defaultView
  if (!view || !content.isConnected) return () => {}
  // Content may arrive without a commit of its panel, from under Suspense.
  conceal(panel)
  const leave = joinRoot(content)
  const target = fragmentTarget(content.getRootNode() as Document, view.location.hash)
  if (content.contains(target) && !panel.isReturning && !arrived.has(panel)) {
    arrived.add(panel)
    // Out of the commit, where React cannot flush, and still before the paint.
    queueMicrotask(() => goTo(target))
  }
  return leave
})

const plugin: Plugin = {
  name: 'findable',
  view: () => ({ keepsContent: true, isFindable: true }),
  props: (panel, _view, part) => (part === 'content' ? { 'data-findable': '', ref: contentRefOf(panel) } : undefined),
  commit: conceal,
}

/** A plugin that keeps content in the DOM, where search, links, form validation and print reach it. */
export const findable = (): RevealPlugin => plugin
