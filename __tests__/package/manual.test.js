import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readExports } from '../../scripts/public-api.mjs'
import { typeErrors } from '../support/type-check.mjs'

const paths = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((it) => it.endsWith('.md'))
const pages = paths.map((path) => [path, readFileSync(path, 'utf8')])

/** A block that names its file is compiled beside the latest version of each file that the page has named before. */
function filesOf(path, text) {
  const named = new Map()
  return [...text.matchAll(/```(?:tsx?|jsx?)\n([\s\S]*?)```/g)].flatMap(([, code], i) => {
    const name = code.match(/^\/\/ (src\/\S+)/)?.[1]
    if (!name) return [[`${path}.${i + 1}.tsx`, code]]
    named.set(name, code)
    return [...named].map(([file, latest]) => [`${path}.${i + 1}/${file}`, latest])
  })
}

test('every code block compiles', () => {
  const blocks = pages.flatMap(([path, text]) => filesOf(path, text))
  expect(blocks.length).toBeGreaterThan(10)
  expect(typeErrors([], Object.fromEntries(blocks))).toEqual([])
})

test('a block that is wrong would be caught', () => {
  expect(
    typeErrors([], { 'wrong.tsx': "import { useReveal } from 'reveal-hooks'\nuseReveal({ opened: true })" }),
  ).toHaveLength(1)
})

test('the reference names every export, option and member', () => {
  const inCode = readFileSync('docs/reference.md', 'utf8')
    .replace(/```[\s\S]*?```/g, '')
    .match(/`[^`\n]+`/g)
  const words = new Set(inCode.join(' ').match(/\w+/g))
  const names = readExports(['reveal-hooks', 'reveal-hooks/motion', 'reveal-hooks/react-hook-form']).flatMap(
    ({ name, members }) => [name, ...members.map((it) => it.name)],
  )
  expect([...new Set(names)].filter((name) => !words.has(name))).toEqual([])
})

test('every link to a file leads to one', () => {
  const links = pages.flatMap(([path, text]) =>
    [...text.matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, to]) => join(dirname(path), to)),
  )
  expect(links.length).toBeGreaterThan(10)
  expect(links.filter((it) => !existsSync(it))).toEqual([])
})

test("the README's first example is the one that runs on the playground's front page", () => {
  expect(pages[0][1].match(/```tsx\n([\s\S]*?)```/)[1]).toBe(readFileSync('stories/pages/profile.tsx', 'utf8'))
})
