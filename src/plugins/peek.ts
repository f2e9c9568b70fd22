'use client'
import type { FocusEvent } from 'react'
import { pixels } from '../dom/style'
import { isWithin } from '../dom/tree'
import { watchContent } from '../dom/watch-content'
import type { Mount } from '../panel/mount'
import type { Plugin, RevealPlugin } from '../panel/plugin'
import { runner } from '../panel/plugin-runner'
import { amount } from '../store/amount'
import { refresh } from '../store/panel-store'
import { isMoving } from '../store/phase'
import { revealElement } from './reveal-element'

/** The panels all of whose content is in sight while closed. */
const fitting = /* @__PURE__ */ new WeakSet<Mount>()

const FITS = { fits: true }

function checkFit(mount: Mount) {
  const { content, view } = mount
  // Content that is hidden or animating has no size to go by.
  if (!content?.offsetWidth || view?.collapsedSize === undefined || isMoving(view.phase)) return
  const style = getComputedStyle(content)
  const [size, overflow] = view.isHorizontal
    ? [style.width, content.scrollWidth - content.clientWidth]
    : [style.height, content.scrollHeight - content.clientHeight]
  const fits = view.isOpen ? pixels(size) <= view.collapsedSize : overflow <= 0
  if (fits === fitting.has(mount)) return
  fitting[fits ? 'add' : 'delete'](mount)
  refresh(mount.store)
}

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
  if (!isClipped || !isWithin(content, target)) return
  revealElement(content)
  target.scrollIntoView({ block: 'nearest' })
}

/** A plugin that keeps the first `pixels` of the content in sight while closed, for "show more". */
export function peek(pixels: number): RevealPlugin {
  const size = amount('peek', pixels, 0)
  const plugin: Plugin = {
    name: 'peek',
    runner,
    view: (mount) => ({ keepsContent: true, collapsedSize: size, result: fitting.has(mount) ? FITS : undefined }),
    part: 'content',
    start: (content, mount) => watchContent(content, () => checkFit(mount), [content]),
    props: ({ phase, result, collapsedSize, isHorizontal }, part) => ({
      'data-fits': result ? '' : undefined,
      ...(part === 'content' &&
        phase === 'closed' && {
          style: { [isHorizontal ? 'maxWidth' : 'maxHeight']: collapsedSize, overflow: 'hidden' },
          onFocus: openIfClipped,
        }),
    }),
    // Before the first paint, so that a trigger with nothing to show never flashes.
    update: checkFit,
  }
  return plugin
}
