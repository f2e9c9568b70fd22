'use client'
import { flushSync } from 'react-dom'
import { setDataState } from '../animation/css'
import { flushAfterCommit } from '../dom/after-commit'
import { chain, outerNode } from '../dom/tree'
import { containerOf, mountAround } from '../panel/ancestry'
import type { Mount } from '../panel/mount'
import type { RevealReason } from '../store/api'
import { controlledOpen, settle, shouldBeOpen } from '../store/panel'
import { ask } from '../store/request'
import { setSearchable } from './findable-styles'

/** The panels whose content `element` is in, outermost first. */
export const mountsAround = (element: Node) => chain(mountAround(element, true), containerOf).reverse()

/** Asks them all to open with no animation and no guard, unless a disabled one is in the way. */
function askAll(mounts: Mount[], reason: RevealReason, event?: Event) {
  const closed = mounts.filter((mount) => !shouldBeOpen(mount.store))
  if (closed.some((mount) => mount.view?.disabled)) return [false]
  // One that is on its way already skips the rest of it.
  for (const { store } of mounts) if (store.state.phase === 'opening') settle(store)
  return closed.map(({ store }) => ask({ store, open: true, reason, event, isInstant: true, isAgreed: true }))
}

/** In an effect React cannot flush, and in development it complains. `show` makes up for that, so it need not. */
function flushIfPossible<Result>(change: () => Result) {
  if (process.env.NODE_ENV === 'production') return flushSync(change)
  const { error } = console
  console.error = (...parts) => /flushSync was called/.test(String(parts[0])) || error.apply(console, parts)
  try {
    return flushSync(change)
  } finally {
    console.error = error
  }
}

/** Opens the panels and commits, so that the browser finds `element` there when the event returns. */
export function revealNow(element: Element, reason: RevealReason, event?: Event) {
  const mounts = mountsAround(element)
  const answers = flushIfPossible(() => askAll(mounts, reason, event))
  flushAfterCommit()
  show(element, mounts)
  return answers
}

function show(element: Element, mounts: Mount[]) {
  // The browser gives up on these once a handler has changed `hidden` on the way.
  for (const node of chain(element as Node, outerNode)) {
    const details = node.parentNode as HTMLDetailsElement | null
    if (details?.tagName === 'DETAILS' && node.nodeName !== 'SUMMARY') details.open = true
  }
  mounts.forEach(unhide)
  for (const { content } of mounts) {
    for (const animation of content?.getAnimations?.() ?? []) if ('transitionProperty' in animation) animation.finish()
  }
}

/** Shows content the way its next commit will. */
function unhide({ content, view, store }: Mount) {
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
  const mounts = mountsAround(element)
  const needsOwner = mounts.some(
    (it) => !shouldBeOpen(it.store) && (controlledOpen(it.options) ?? it.group?.config.value) !== undefined,
  )
  // Only an owner's answer needs a render.
  const answers = needsOwner ? revealNow(element, 'api') : askAll(mounts, 'api')
  if (!needsOwner) show(element, mounts)
  return (await Promise.all(answers)).every(Boolean)
}
