import highlighter from 'highlight.js/lib/core'
import css from 'highlight.js/lib/languages/css'
import diff from 'highlight.js/lib/languages/diff'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import { Marked } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'
import { markedHighlight } from 'marked-highlight'
import { useEffect, useMemo, useRef } from 'react'
import { followLink } from './links'
import './pages.css'

for (const [name, language] of Object.entries({ css, diff, typescript, xml }))
  highlighter.registerLanguage(name, language)

const highlight = (code: string, language: string) =>
  highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : code

/** `resolve` turns the address of a link or a picture into one that works in the playground. */
type Resolve = (href: string) => string

function toHtml(text: string, resolve?: Resolve) {
  const marked = new Marked(gfmHeadingId(), markedHighlight({ highlight }), {
    walkTokens(token) {
      if (resolve && (token.type === 'link' || token.type === 'image')) token.href = resolve(token.href)
    },
  })
  return (
    (marked.parse(text) as string)
      // What scrolls sideways has to be in reach of the keyboard.
      .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
      .replaceAll('<th></th>', '<td></td>')
      .replaceAll('<a href="http', '<a target="_blank" href="http')
      .replaceAll('<pre ', '<div class="listing"><button type="button" class="button">Copy</button><pre ')
      .replaceAll('</pre>', '</pre></div>')
  )
}

async function copyListing({ target }: MouseEvent) {
  const button = (target as Element).closest('.listing > button')
  if (!button) return
  const code = button.nextElementSibling
  try {
    await navigator.clipboard.writeText(code.textContent)
    button.textContent = 'Copied'
  } catch {
    getSelection().selectAllChildren(code)
    button.textContent = 'Selected'
  }
  setTimeout(() => button.replaceChildren('Copy'), 1500)
}

/** On a phone a row's cells are stacked, and each then needs its column's name. */
function labelCells(page: HTMLElement) {
  for (const cell of page.querySelectorAll<HTMLTableCellElement>('tbody td')) {
    cell.dataset.column = cell.closest('table').rows[0].cells[cell.cellIndex].textContent
  }
}

export function Markdown({ text, resolve }: { text: string; resolve?: Resolve }) {
  const ref = useRef<HTMLDivElement>(null)
  const html = useMemo(() => ({ __html: toHtml(text, resolve) }), [text, resolve])
  useEffect(() => {
    const controller = new AbortController()
    labelCells(ref.current)
    for (const listener of [followLink, copyListing]) ref.current.addEventListener('click', listener, controller)
    return () => controller.abort()
  }, [])
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the text is the project's own
  return <div ref={ref} className="prose" dangerouslySetInnerHTML={html} />
}
