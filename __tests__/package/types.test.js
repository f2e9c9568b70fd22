import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { readExports } from '../../scripts/public-api.mjs'
import { declarationErrors, typeErrors } from '../support/type-check.mjs'

const tsxIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.tsx'))
    .map((name) => `${folder}/${name}`)

test('keys, `as` and the spreaders have the types that they promise', () => {
  expect(typeErrors(['__tests__/package/types.fixture.tsx'])).toEqual([])
})

test("a field's path and kind are checked, and `onSave` has its schema's output", () => {
  expect(typeErrors(['__tests__/package/fields.fixture.tsx'])).toEqual([])
})

test('a design system can emit declarations for what it takes from us', () => {
  expect(declarationErrors('__tests__/package/design-system.fixture.ts')).toEqual([])
})

test('the code that the stories show compiles', () => {
  const shown = tsxIn('stories').filter((it) => !/\.stories\.|support|pages/.test(it))
  expect(typeErrors(shown)).toEqual([])
})

test('every export, and every member of an exported type, has a doc comment', () => {
  const all = readExports().flatMap((it) => [
    it,
    ...it.members.map(({ name, doc }) => ({ name: `${it.name}.${name}`, doc })),
  ])
  expect(all.length).toBeGreaterThan(200)
  expect(all.filter(({ doc }) => !doc).map(({ name }) => name)).toEqual([])
})

test('the public surface is the one on record', async () => {
  const printer = ts.createPrinter({ removeComments: true })
  const declarations = readdirSync('dist/esm', { recursive: true })
    .filter((it) => it.endsWith('.d.ts'))
    .sort()
  const report = declarations.map((name) => {
    const source = ts.createSourceFile(name, readFileSync(`dist/esm/${name}`, 'utf8'), ts.ScriptTarget.Latest)
    // One name to a line, so that a diff shows which has come or gone.
    return `// ${name}\n${printer.printFile(source).replace(/^(import|export) .*$/gm, (line) => line.replaceAll(', ', ',\n    '))}`
  })
  await expect(`// Written by \`npm run api:update\`.\n\n${report.join('\n')}`).toMatchFileSnapshot(
    '../../etc/public-api.txt',
  )
})

test("Radix's props and refs fit ours, and nothing that it refuses is taken", () => {
  expect(typeErrors(['__tests__/peers/radix.fixture.tsx'])).toEqual([])
})
