// Usage: node bench/profile.mjs <part of a name> <mount | toggle | openAll> [count]
// Prints where the script time goes, by function, with nothing minified.

import { launchChromium } from '../scripts/browsers.mjs'
import { bundleList, openPage } from './harness.mjs'
import { libraryLike } from './libraries.mjs'

const [wanted = 'hooks', action = 'mount', size = 1000] = process.argv.slice(2)
const count = Number(size)
const browser = await launchChromium()
const { run, devtools } = await openPage(browser, await bundleList(libraryLike(wanted), { minify: false }))
await devtools.send('Profiler.enable')
await devtools.send('Profiler.setSamplingInterval', { interval: 100 })

const REPEATS = action === 'toggle' ? 60 : 12
const selfTime = new Map()
const times = []
await run('mount', count)
for (let i = 0; i < REPEATS; i++) {
  if (action !== 'toggle') await run('mount', action === 'mount' ? 1 : count, { multiple: true })
  await devtools.send('Profiler.start')
  times.push(await run(action, count))
  const { profile } = await devtools.send('Profiler.stop')
  const names = new Map(
    profile.nodes.map(({ id, callFrame }) => [id, callFrame.functionName || `(line ${callFrame.lineNumber})`]),
  )
  for (const [n, id] of profile.samples.entries()) {
    selfTime.set(names.get(id), (selfTime.get(names.get(id)) ?? 0) + profile.timeDeltas[n] / 1000 / REPEATS)
  }
}
await browser.close()

console.log(`${action}: ${times.sort((a, b) => a - b)[REPEATS / 2].toFixed(1)} ms under the profiler`)
// `(program)` is the browser's own rendering between the runs.
const rows = [...selfTime].filter(([name]) => !['(idle)', '(program)'].includes(name)).sort((a, b) => b[1] - a[1])
for (const [name, ms] of rows.slice(0, 30)) console.log(`${ms.toFixed(2).padStart(8)} ms  ${name}`)
