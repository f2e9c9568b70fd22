// Usage: node bench/compare.mjs <commit> [part-of-a-name ...]
// Sets the build in dist beside that of a commit: script time, heap, and the ratio of the two.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { launchChromium } from '../scripts/browsers.mjs'
import { bundleList, openPage, resolveDir } from './harness.mjs'
import { libraryLike } from './libraries.mjs'
import { quantile } from './report.mjs'
import { scriptSteps } from './script-time.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 8)

function buildOf(commit) {
  const run = (command, args, options) => execFileSync(command, args, { cwd: `${resolveDir}..`, ...options })
  const hash = run('git', ['rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`], { encoding: 'utf8' })
  // Inside the project, so that it builds with the packages that are installed.
  const cwd = `${resolveDir}../.cache/builds/${hash.trim()}`
  const entry = `${cwd}/dist/esm/index.js`
  if (existsSync(entry)) return entry
  mkdirSync(cwd, { recursive: true })
  run('tar', ['-x'], { cwd, input: run('git', ['archive', hash.trim()], { maxBuffer: 2 ** 28 }) })
  run('npm', ['run', 'build'], { cwd, stdio: 'ignore' })
  return entry
}

/** The two pages take turns at every sample, so that a slow spell of the machine falls on both. */
async function samplePairs(browser, clients) {
  const pairs = {}
  for (let round = 0; round < ROUNDS; round++) {
    const order = round % 2 ? [1, 0] : [0, 1]
    const pages = []
    for (const side of order) pages[side] = await openPage(browser, clients[side])
    const steps = pages.map(scriptSteps)
    for (let isDone = false; !isDone; ) {
      const results = []
      for (const side of order) results[side] = (await steps[side].next()).value
      isDone = !results[0]
      if (isDone) continue
      const [[name, before], [, now]] = results
      pairs[name] = [...(pairs[name] ?? []), { before, now, ratio: now / before }]
    }
    for (const { page } of pages) await page.close()
  }
  return pairs
}

const [commit, ...names] = process.argv.slice(2)
if (!commit) throw new Error('Name the commit to compare with, as in: node bench/compare.mjs HEAD~1')
const entry = buildOf(commit)
const browser = await launchChromium()
for (const library of (names.length ? names : ['hooks', 'hooks, animate', 'RevealPanel']).map(libraryLike)) {
  const clients = [await bundleList({ ...library, alias: { 'reveal-hooks': entry } }), await bundleList(library)]
  console.log(`${library.name}: ${commit}, dist, and their ratio with its quartiles`)
  for (const [name, pairs] of Object.entries(await samplePairs(browser, clients))) {
    const at = (key, fraction) =>
      quantile(
        pairs.map((it) => it[key]),
        fraction,
      ).toFixed(2)
    const medians = ['before', 'now', 'ratio'].map((key) => at(key, 0.5).padStart(9))
    console.log(`  ${name.padEnd(12)}${medians.join('')}  (${at('ratio', 0.25)} to ${at('ratio', 0.75)})`)
  }
}
await browser.close()
