// Usage: npm run bench [-- --write] [-- part-of-a-name ...]
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { launchChromium } from '../scripts/browsers.mjs'
import { bundle, measureSize } from '../scripts/bundle.mjs'
import { openPage, resolveDir, sharedBuild } from './harness.mjs'
import { libraries } from './libraries.mjs'
import { report, writeDocs } from './report.mjs'

const ROUNDS = 5

const filters = process.argv.slice(2).filter((it) => !it.startsWith('--'))
const chosen = libraries.filter(({ name }) => !filters.length || filters.some((it) => name.toLowerCase().includes(it)))
const versionOf = (name) => JSON.parse(readFileSync(`${resolveDir}node_modules/${name}/package.json`)).version

async function prepare(library) {
  const { file, imports, props = '{}', animated = '{}' } = library
  const head = `import List from './libraries/${file}.jsx'; import { slide } from 'reveal-hooks';`
  const server = `${head} import { renderToString } from 'react-dom/server'
    const list = <List keys={Array.from({ length: 1000 }, (_, i) => 'k' + i)} controls={{}} {...${props}} />
    const times = Array.from({ length: 15 }, () => { const start = performance.now(); renderToString(list); return performance.now() - start })
    console.log(JSON.stringify(times.slice(10)))`
  return {
    ...library,
    version: library.package && versionOf(library.package),
    size: (await measureSize(imports ?? `export { default } from './libraries/${file}.jsx'`, resolveDir)).bytes / 1000,
    client: (
      await bundle(`${head} import { install } from './page.jsx'; install(List, ${props}, ${animated})`, sharedBuild)
    ).code,
    server: (await bundle(server, { ...sharedBuild, platform: 'node', format: 'cjs' })).code,
    samples: {},
  }
}

async function measureRound(browser, library) {
  const note = (name, value) => {
    library.samples[name] = [...(library.samples[name] ?? []), value]
  }
  const { page, run, devtools } = await openPage(browser, library.client)
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Runtime.getHeapUsage')).usedSize
  }
  const freshMount = async (...args) => {
    await run('mount', 1)
    await heap()
    return run('mount', ...args)
  }

  await run('mount', 1000)
  await run('mount', 1)
  const before = await heap()
  await run('mount', 1001)
  note('heap', ((await heap()) - before) / 1e6)

  for (const [count, mounts, toggles] of [
    [1000, 3, 10],
    [10_000, 1, 5],
  ]) {
    for (let i = 0; i < mounts; i++) note(`mount${count}`, await freshMount(count))
    for (let i = 0; i < 3; i++) await run('toggle')
    for (let i = 0; i < toggles; i++) note(`toggle${count}`, await run('toggle'))
    // Some peers take minutes to open 10,000, and the question is only whether ours scale as the floor does.
    if (count > 1000 && library.package) continue
    await freshMount(count, { multiple: true })
    note(`openAll${count}`, await run('openAll'))
  }

  if (library.animated) {
    if (library.css) await page.addStyleTag({ content: library.css })
    await freshMount(1000, { isAnimated: true })
    await run('droppedFrames')
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 })
    for (let i = 0; i < 2; i++) note('dropped', await run('droppedFrames'))
  }
  await page.close()
}

const results = []
for (const library of chosen) results.push(await prepare(library))
for (const it of results) it.samples.server = JSON.parse(execFileSync(process.execPath, { input: it.server }))

const browser = await launchChromium()
// The libraries take turns, so that a slow spell of the machine is shared among them.
for (let round = 1; round <= Number(process.env.ROUNDS ?? ROUNDS); round++) {
  console.error(`Round ${round}`)
  for (const library of results) await measureRound(browser, library)
}
const setting = `${cpus().length} cores of ${cpus()[0].model}, Chromium ${browser.version().split('.')[0]}, React ${versionOf('react')}, Node ${process.versions.node.split('.')[0]}`
await browser.close()

console.log(report(results, setting))
if (process.argv.includes('--write')) writeDocs(results, setting)
