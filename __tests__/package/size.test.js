import { measureSize } from '../../scripts/bundle.mjs'

const measure = (names) => measureSize(`export { ${names} } from 'reveal-hooks'`)

test.each([
  ['useReveal', 14_300],
  ['useReveal, useRevealGroup', 18_150],
  ['RevealGroup, RevealPanel, RevealTrigger', 33_500],
  ['useReveal, useRevealEditor, draftStorage', 63_900],
])('%s stays under %i bytes, and ships no warning', async (names, ceiling) => {
  const { bytes, code } = await measure(names)
  expect(bytes).toBeLessThan(ceiling)
  expect(code).not.toMatch(/console\.warn|process\.env/)
})

test.each([
  ['useReveal', /components|plugins|editor|scroll|motion|group|slide|resize|node_modules/],
  ['useReveal, useRevealGroup, slide', /components|plugins|scroll|motion|node_modules/],
  ['useReveal, useRevealEditor', /storage|components|group|plugins|use-reveal-field|hook-form|node_modules/],
  ['Show', /store\/|plugins|scroll|motion|node_modules/],
  ['RevealAccordion', /motion|editor|delegate|scroll\/controller|node_modules/],
])('a bundle of %s holds nothing like %s', async (names, unwanted) => {
  const { modules, code } = await measure(names)
  expect(Object.keys(modules).length).toBeGreaterThan(1)
  expect(Object.keys(modules).filter((path) => unwanted.test(path))).toEqual([])
  expect(code).not.toContain('"motion"')
})

test("Radix's accordion stays under 22,550 bytes, with no collapsible or dependency", async () => {
  const { bytes, modules } = await measureSize("export { Accordion } from 'reveal-hooks/radix'")
  expect(bytes).toBeLessThan(22_550)
  expect(Object.keys(modules).filter((path) => /collapsible|editor|slide|findable|node_modules/.test(path))).toEqual([])
})

test('a panel ships no editor', async () => {
  const { modules } = await measure('RevealPanel, RevealGroup')
  expect(Object.keys(modules).filter((path) => path.includes('editor'))).toEqual([])
})

test('`motion` comes only by a lazy import', async () => {
  const { code } = await measure('RevealPanel')
  expect(code.match(/.{7}"motion"/g)).toEqual(['import("motion"'])
})
