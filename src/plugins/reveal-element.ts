'use client'
import { flushSync } from 'react-dom'
import { setDataState } from '../animation/css'
import { flushAfterCommit } from '../dom/after-commit'
import { chain } from '../dom/tree'
import { containerOf, mountAround } from '../panel/ancestry'
import type { Mount } from '../panel/mount'
import type { RevealReason } from '../store/change'
import { controlledOpen, settle, shouldBeOpen } from '../store/panel-store'
import { ask } from '../store/request'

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

function finishTransitions(mounts: Mount[]) {
  for (const { content } of mounts) {
    for (const animation of content?.getAnimations?.() ?? []) if ('transitionProperty' in animation) animation.finish()
  }
}

/** Opens the panels and commits, so that the browser finds the content there when the event returns. */
export function revealNow(mounts: Mount[], reason: RevealReason, event?: Event) {
  const answers = flushSync(() => askAll(mounts, reason, event))
  flushAfterCommit()
  finishTransitions(mounts)
  return answers
}

/** Shows content the way its next commit will. */
function unhide({ content, view, store }: Mount) {
  if (!content || !store.state.isOpen) return
  for (const name of ['hidden', 'inert']) content.removeAttribute(name)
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
  // Routers call this from an effect, where React refuses to flush. Only an owner's answer needs that.
  const answers = needsOwner ? revealNow(mounts, 'api') : askAll(mounts, 'api')
  mounts.forEach(unhide)
  finishTransitions(mounts)
  return (await Promise.all(answers)).every(Boolean)
}
