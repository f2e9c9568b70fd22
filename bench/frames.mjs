// Usage: node bench/frames.mjs <part of a name> [Short | Sections]
// Prints what the main thread's CPU does in a lone opening or closing, by the browser's own stages.
import { launchChromium } from '../scripts/browsers.mjs'
import { LAYOUTS, openCards } from './felt.mjs'
import { bundleList } from './harness.mjs'
import { libraryLike } from './libraries.mjs'

const [wanted = 'hooks', suffix = ''] = process.argv.slice(2)
const TOGGLES = [1, 1, 3, 3]
const library = libraryLike(wanted)
const { css, ...list } = LAYOUTS.find((it) => it.suffix === suffix) ?? LAYOUTS[0]
const browser = await launchChromium()
const { page, toggle } = await openCards(browser, await bundleList(library), `${library.css ?? ''} ${css}`, list)
for (const index of TOGGLES) await toggle(index)
await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] })
for (const index of TOGGLES) await toggle(index)
const { traceEvents } = JSON.parse(await browser.stopTracing())
await browser.close()

const { pid, tid } = traceEvents.find(({ name }) => name === 'PrePaint')
const events = traceEvents
  .filter((it) => it.pid === pid && it.tid === tid && it.tdur !== undefined)
  .sort((a, b) => a.ts - b.ts || b.dur - a.dur)
const stages = {}
const open = []
for (const event of events) {
  while (open.length && open.at(-1).ts + open.at(-1).dur <= event.ts) open.pop()
  stages[event.name] ??= { ms: 0, count: 0 }
  stages[event.name].ms += event.tdur / 1000 / TOGGLES.length
  stages[event.name].count += 1 / TOGGLES.length
  if (open.length) stages[open.at(-1).name].ms -= event.tdur / 1000 / TOGGLES.length
  open.push(event)
}
const rows = Object.entries(stages).sort(([, a], [, b]) => b.ms - a.ms)
console.log(`${library.name}: ${rows.reduce((sum, [, { ms }]) => sum + ms, 0).toFixed(0)} ms each`)
for (const [name, { ms, count }] of rows.slice(0, 9)) console.log(`${ms.toFixed(1).padStart(8)} ms  ${name} × ${count}`)
