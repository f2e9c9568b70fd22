import { measureSize } from '../../scripts/bundle.mjs'

const measure = (names) => measureSize(`export { ${names} } from 'reveal-hooks'`)

test.each([
  ['useReveal', 7350],
  ['useReveal, useRevealGroup', 10_500],
  ['RevealGroup, RevealPanel, RevealTrigger', 21_700],
])('%s stays under %i bytes, and ships no warning', async (names, ceiling) => {
  const { bytes, code } = await measure(names)
  expect(bytes).toBeLessThan(ceiling)
  expect(code).not.toMatch(/console\.warn|process\.env/)
})

test.each([
  ['useReveal', /components|plugins|scroll|motion|group|slide|resize|node_modules/],
  ['useReveal, useRevealGroup, slide', /components|plugins|scroll|motion|node_modules/],
  ['Show', /store\/|plugins|scroll|motion|node_modules/],
  ['RevealAccordion', /motion|delegate|scroll\/controller|node_modules/],
])('a bundle of %s holds nothing like %s', async (names, unwanted) => {
  const { modules, code } = await measure(names)
  expect(Object.keys(modules).length).toBeGreaterThan(1)
  expect(Object.keys(modules).filter((path) => unwanted.test(path))).toEqual([])
  expect(code).not.toContain('"motion"')
})

test('`motion` comes only by a lazy import', async () => {
  const { code } = await measure('RevealPanel')
  expect(code.match(/.{7}"motion"/g)).toEqual(['import("motion"'])
})
