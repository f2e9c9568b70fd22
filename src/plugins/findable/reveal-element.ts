'use client'
import { flushSync } from 'react-dom'
import { setDataState, skipToEnd } from '../../animation/css'
import { flushAfterCommit } from '../../dom/after-commit'
import { chain, outerNode } from '../../dom/tree'
import { containerOf, panelAround } from '../../panel/ancestry'
import type { Panel } from '../../panel/model'
import type { RevealReason } from '../../store/api'
import { controlledOpen, settle, shouldBeOpen } from '../../store/panel'
import { ask } from '../../store/request'
import { setSearchable } from './styles'

/** The panels whose content `element` is in, outermost first. */
export const panelsAround = (element: Node) => chain(panelAround(element, true), containerOf).reverse()

/** Asks them all to open with no animation and no guard, unless a disabled one is in the way. */
function askAll(panels: Panel[], reason: RevealReason, event?: Event) {
  const closed = panels.filter((panel) => !shouldBeOpen(panel.store))
  if (closed.some((panel) => panel.view?.disabled)) return [false]
  // One that is on its way already skips the rest of it.
  for (const { store } of panels) if (store.state.phase === 'opening') settle(store)
  return closed.map(({ store }) => ask({ store, open: true, reason, event, isInstant: true, isAgreed: true }))
}

/**
 * In an effect React cannot flush, and `show` makes up for that. Nothing tells us ahead that we are in one, so React's
 * complaint, which the app could do nothing about, is held back.
 */
function flushIfPossible<Result>(change: () => Result) {
  if (process.env.NODE_ENV === 'production') return flushSync(change)
  const { error } = console
  console.error = (...parts) => {
    if (!`${parts[0]}`.includes('flushSync was called')) error(...parts)
  }
  try {
    return flushSync(change)
  } finally {
    console.error = error
  }
}

/** Opens the panels and commits, so that the browser finds `element` there when the event returns. */
export function revealNow(element: Element, reason: RevealReason, event?: Event) {
  const panels = panelsAround(element)
  const answers = flushIfPossible(() => askAll(panels, reason, event))
  flushAfterCommit()
  show(element, panels)
  return answers
}

function show(element: Element, panels: Panel[]) {
  // The browser gives up on these once a handler has changed `hidden` on the way.
  for (const node of chain(element as Node, outerNode)) {
    const details = node.parentNode as HTMLDetailsElement | null
    if (details?.tagName === 'DETAILS' && node.nodeName !== 'SUMMARY') details.open = true
  }
  panels.forEach(unhide)
  for (const { content } of panels) {
    for (const animation of content?.getAnimations?.() ?? [])
      if ('transitionProperty' in animation) skipToEnd(animation)
  }
}

/** Shows content the way its next commit will. */
function unhide({ content, view, store }: Panel) {
  if (!content || !store.state.isOpen) return
  for (const name of ['hidden', 'inert']) content.removeAttribute(name)
  setSearchable(content, false)
  setDataState(content, true)
  if (content.style.display === 'none') content.style.display = ''
  if (view?.collapsedSize !== undefined && view.phase === 'closed') {
    for (const name of ['overflow', view.isHorizontal ? 'max-width' : 'max-height']) content.style.removeProperty(name)
  }
}

/**
 * Opens every panel around `element` at once, so that it can be focused or scrolled to as soon as
 * this returns. Resolves to whether they all accepted.
 */
export async function revealElement(element: Element | null | undefined): Promise<boolean> {
  if (!element) return false
  const panels = panelsAround(element)
  const needsOwner = panels.some(
    (it) => !shouldBeOpen(it.store) && (controlledOpen(it.options) ?? it.group?.config.value) !== undefined,
  )
  // Only an owner's answer needs a render.
  const answers = needsOwner ? revealNow(element, 'api') : askAll(panels, 'api')
  if (!needsOwner) show(element, panels)
  return (await Promise.all(answers)).every(Boolean)
}
