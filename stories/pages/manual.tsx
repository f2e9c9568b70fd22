import { useCallback } from 'react'
import { hrefOf } from './links'
import { Markdown } from './markdown'

const byPath = (found: Record<string, string>) =>
  Object.fromEntries(Object.entries(found).map(([path, value]) => [path.replace('../../', ''), value]))

const pages = byPath(
  import.meta.glob(['../../README.md', '../../docs/*.md'], { query: '?raw', import: 'default', eager: true }),
)
const pictures = byPath(import.meta.glob('../../docs/*.{gif,svg}', { query: '?url', import: 'default', eager: true }))
/** The files that the manual links to, which are not pages. */
const files = byPath(
  import.meta.glob(
    [
      '../../registry/*.tsx',
      '../../examples/shadcn-app/src/app.tsx',
      '../../examples/next-app/app/**/*.{ts,tsx}',
      '../../bench/libraries/*',
      '../../LICENSE',
    ],
    { query: '?raw', import: 'default', eager: true },
  ),
)

const anchorOf = (path: string) => path.toLowerCase().replace(/[^\w-]/g, '')

function resolveFrom(page: string, href: string) {
  const { protocol, pathname, hash } = new URL(href, `file:///${page}`)
  const path = pathname.slice(1)
  if (protocol !== 'file:') return href
  if (pictures[path]) return pictures[path]
  if (pages[path]) return hrefOf(`manual--${path.match(/^docs\/(.+)\.md$/)?.[1] ?? 'overview'}`, hash.slice(1))
  const file = Object.keys(files).find((it) => it.startsWith(path))
  if (!file)
    throw new Error(`${page} links to ${path}, which the playground lacks. Add it to stories/pages/manual.tsx.`)
  return hrefOf('manual--files', anchorOf(file))
}

export function ManualPage({ path }: { path: string }) {
  const resolve = useCallback((href: string) => resolveFrom(path, href), [path])
  return <Markdown text={pages[path]} resolve={resolve} />
}

export function LinkedFiles() {
  const listings = Object.entries(files).map(
    ([path, code]) => `## ${path}\n\n~~~${path.includes('.') ? 'tsx' : ''}\n${code}~~~`,
  )
  return (
    <Markdown
      text={['# Example files', 'The files of the repository that the manual links to.', ...listings].join('\n\n')}
    />
  )
}
