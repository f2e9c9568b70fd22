'use client'
import type { FocusEvent } from 'react'
import { afterCommit } from '../dom/after-commit'
import { pixels } from '../dom/style'
import { watchContent } from '../dom/watch-content'
import { whileAttached } from '../panel/attached'
import type { Panel, Plugin, RevealPlugin } from '../panel/panel'
import { amount } from '../store/amount'
import { refresh } from '../store/panel-store'
import { isMoving } from '../store/phase'
import { revealElement } from './reveal-element'

function checkFit(panel: Panel) {
  const { content, view } = panel
  // Content that is hidden or animating has no size to go by.
  if (!content?.offsetWidth || view?.collapsedSize === undefined || isMoving(view.phase)) return
  const style = getComputedStyle(content)
  const [size, overflow] = view.isHorizontal
    ? [style.width, content.scrollWidth - content.clientWidth]
    : [style.height, content.scrollHeight - content.clientHeight]
  const fits = view.isOpen ? pixels(size) <= view.collapsedSize : overflow <= 0
  if (fits === !!panel.fits) return
  panel.fits = fits
  refresh(panel)
}

const contentRefOf = /* @__PURE__ */ whileAttached((content, panel) =>
  watchContent(content, () => checkFit(panel), [content]),
)

function openIfClipped({ currentTarget: content, target }: FocusEvent<HTMLElement>) {
  const box = content.getBoundingClientRect()
  const rect = target.getBoundingClientRect()
  // The browser may have scrolled the clipped box to the focused element already.
  const isClipped =
    content.scrollTop ||
    content.scrollLeft ||
    rect.bottom > box.bottom + 1 ||
    rect.right > box.right + 1 ||
    rect.left < box.left - 1
  if (!isClipped || !content.contains(target)) return
  revealElement(content)
  target.scrollIntoView({ block: 'nearest' })
}

/** A plugin that keeps the first `pixels` of the content in sight while closed, for "show more". */
export function peek(pixels: number): RevealPlugin {
  const size = amount('peek', pixels, 0)
  const plugin: Plugin = {
    name: 'peek',
    view: ({ fits }) => ({ keepsContent: true, collapsedSize: size, fits }),
    props: (panel, { phase, fits, collapsedSize, isHorizontal }, part) => ({
      'data-fits': fits ? '' : undefined,
      ...(part === 'content' && { ref: contentRefOf(panel) }),
      ...(part === 'content' &&
        phase === 'closed' && {
          style: { [isHorizontal ? 'maxWidth' : 'maxHeight']: collapsedSize, overflow: 'hidden' },
          onFocus: openIfClipped,
        }),
    }),
    // Before the first paint, so that a trigger with nothing to show never flashes.
    commit: (panel) => afterCommit(() => checkFit(panel)),
  }
  return plugin
}
