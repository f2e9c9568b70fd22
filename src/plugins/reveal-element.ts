'use client'
import { flushSync } from 'react-dom'
import { flushAfterCommit } from '../dom/after-commit'
import { chain } from '../dom/tree'
import { containerOf, panelAround } from '../panel/ancestry'
import type { Panel } from '../panel/panel'
import type { RevealReason } from '../store/change'
import { settle, shouldBeOpen } from '../store/panel-store'
import { ask } from '../store/request'

/** The panels whose content `element` is in, outermost first. */
export const panelsAround = (element: Node) => chain(panelAround(element, true), containerOf).reverse()

/** Asks them all to open with no animation and no guard, unless a disabled one is in the way. */
function askAll(panels: Panel[], reason: RevealReason, event?: Event) {
  const closed = panels.filter((panel) => !shouldBeOpen(panel))
  if (closed.some((panel) => panel.view?.disabled)) return [false]
  for (const panel of panels) {
    // One that is on its way already skips the rest of it.
    if (panel.state.phase === 'opening') settle(panel)
  }
  return closed.map((store) => ask({ store, open: true, reason, event, isInstant: true, isAgreed: true }))
}

function finishTransitions(panels: Panel[]) {
  for (const { content } of panels) {
    for (const animation of content?.getAnimations?.() ?? []) if ('transitionProperty' in animation) animation.finish()
  }
}

/** Opens the panels and commits, so that the browser finds the content there when the event returns. */
export function revealNow(panels: Panel[], reason: RevealReason, event?: Event) {
  const answers = flushSync(() => askAll(panels, reason, event))
  flushAfterCommit()
  finishTransitions(panels)
  return answers
}

/** Shows content the way its next commit will. */
function unhide({ content, view, state }: Panel) {
  if (!content || !state.isOpen) return
  content.hidden = content.inert = false
  content.dataset.state = 'open'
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
  const needsOwner = panels.some((it) => !shouldBeOpen(it) && (it.options.open ?? it.group?.config.value) !== undefined)
  // Routers call this from an effect, where React refuses to flush. Only an owner's answer needs that.
  const answers = needsOwner ? revealNow(panels, 'api') : askAll(panels, 'api')
  panels.forEach(unhide)
  finishTransitions(panels)
  return (await Promise.all(answers)).every(Boolean)
}
