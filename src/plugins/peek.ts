'use client'
import type { FocusEvent } from 'react'
import type { Stages } from '../dom/stages'
import { inStages } from '../dom/stages'
import { borrowStyle, pixels, restoreStyles } from '../dom/style'
import { isWithin } from '../dom/tree'
import { watchContent } from '../dom/watch-content'
import { viewWith } from '../panel/features'
import type { Feature, Panel, RevealPlugin, View } from '../panel/model'
import { amount } from '../store/amount'
import { refresh } from '../store/panel'
import { isMoving } from '../store/phase'
import { warn } from '../store/warn'
import { revealElement } from './findable/reveal-element'

interface Peeking {
  peekLength: string
}

/** The length in pixels, and whether all of the content is within it. */
interface Fit {
  limit: number
  fits: boolean
}

const measured = /* @__PURE__ */ new WeakMap<Panel, Fit>()
const measuring = /* @__PURE__ */ new WeakSet<Panel>()

const FITS = { fits: true }

function stylesOf({ phase, isHorizontal, peekLength = '' }: View & Partial<Peeking>) {
  return {
    // It does nothing to a box with no shape, but its computed value is the length in pixels.
    shapeMargin: peekLength,
    ...(phase === 'closed' && { [isHorizontal ? 'maxWidth' : 'maxHeight']: peekLength, overflow: 'hidden' }),
  }
}

/** Whether it fits is judged on the box as it would be closed, but with no limit, so open and closed agree. */
function* measure(content: HTMLElement, isHorizontal: boolean | undefined): Stages<Fit> {
  const style = getComputedStyle(content)
  const side = isHorizontal ? 'width' : 'height'
  const limit = pixels(style.shapeMargin)
  const isWithinLimit = () => {
    const overflow = isHorizontal
      ? content.scrollWidth - content.clientWidth
      : content.scrollHeight - content.clientHeight
    // Tall glyphs reach out of a tight line, by less than their size.
    return pixels(style[side]) < limit + 0.5 && overflow <= pixels(style.fontSize)
  }
  if (!isWithinLimit()) return { limit, fits: false }
  yield 'write'
  const borrowed = [borrowStyle(content, `max-${side}`, 'none'), borrowStyle(content, 'overflow', 'hidden')]
  yield 'read'
  const fits = isWithinLimit()
  yield 'write'
  for (const undo of borrowed) undo()
  return { limit, fits }
}

function* updateFit(panel: Panel): Stages {
  const { content, view } = panel
  // Content that is hidden or animating has no size to go by.
  if (measuring.has(panel) || !content?.offsetWidth || !view || isMoving(view.phase)) return
  measuring.add(panel)
  const now = yield* measure(content, view.isHorizontal)
  const before = measured.get(panel)
  measuring.delete(panel)
  measured.set(panel, now)
  if (now.fits !== before?.fits || now.limit !== before.limit) refresh(panel.store)
}

/** The browser scrolls the clipped box to a focused control, and remembers that for when it is clipped again. */
function* rewind({ content }: Panel): Stages {
  yield 'read'
  content?.scrollTo?.({ top: 0, left: 0, behavior: 'instant' })
}

const checkFit = (panel: Panel) => inStages(updateFit(panel))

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
  target.scrollIntoView?.({ block: 'nearest' })
}

function setup(panel: Panel, content: HTMLElement) {
  const view = viewWith<Peeking>(panel) as View & Peeking
  restoreStyles(content, stylesOf(view))
  if (process.env.NODE_ENV !== 'production' && globalThis.CSS?.supports?.('max-height', view.peekLength) === false) {
    warn(
      panel,
      `This browser does not know \`peek\`'s length, '${view.peekLength}', so it clips nothing. Check the unit.`,
    )
  }
  const stopWatching = watchContent(content, () => checkFit(panel), [content])
  // That reports a frame late, and content that was hidden until now has no verdict to go by meanwhile.
  const firstSize =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      if (!content.offsetWidth) return
      firstSize.disconnect()
      if (!measured.has(panel)) checkFit(panel)
    })
  firstSize?.observe(content)
  return () => {
    stopWatching()
    firstSize?.disconnect()
  }
}

/** A number with a unit, or a function of such. Nothing else may get into a `style` attribute. */
const LENGTH = /^(\d*\.?\d+[a-z]+|(calc|clamp|max|min|round|var)\((?!.*url)[\w\s.,()*/+-]+\))$/i

function toLength(size: number | string) {
  const text = `${size}`.trim()
  if (typeof size !== 'string' || /^\d*\.?\d+$/.test(text)) return `${amount('peek', size == null ? size : +size, 0)}px`
  if (LENGTH.test(text)) return text
  if (process.env.NODE_ENV !== 'production') {
    warn({}, `\`peek\` is ${JSON.stringify(size)}, so 0 is used. Pass pixels, or a CSS length such as '3lh'.`)
  }
  return '0px'
}

/** A plugin that keeps the start of the content in sight while closed: so many pixels, or any CSS length. */
export function peek(size: number | string): RevealPlugin {
  const peekLength = toLength(size)
  const plugin: Feature<Peeking> = {
    name: 'peek',
    isFeature: true,
    view(panel) {
      const { limit = 0, fits } = measured.get(panel) ?? {}
      const collapsedSize = peekLength.endsWith('px') ? pixels(peekLength) : limit
      return { keepsContent: true, peekLength, collapsedSize, result: fits ? FITS : undefined }
    },
    needs: 'content',
    setup,
    props: (view, part) => ({
      'data-fits': view.result && '',
      ...(part === 'content' && {
        'data-peek': '',
        style: stylesOf(view),
        onFocus: view.phase === 'closed' ? openIfClipped : undefined,
      }),
    }),
    // Before the first paint, so that a trigger with nothing to show never flashes.
    afterCommit: checkFit,
    onCommit(panel, { view, last }) {
      if (last && !view.isOpen && view.phase !== last.phase) inStages(rewind(panel))
    },
  }
  return plugin
}
