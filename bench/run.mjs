// Usage: npm run bench [-- --write] [-- --felt | --script | --cpu] [-- part-of-a-name ...]
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { launchChromium } from '../scripts/browsers.mjs'
import { bundle, measureSize } from '../scripts/bundle.mjs'
import { LAYOUTS, measureExpandAll, measureFirstPaint, measureKeys, measureOpenings } from './felt.mjs'
import { bundleList, resolveDir, sharedBuild } from './harness.mjs'
import { editors, libraries, longForms } from './libraries.mjs'
import { report, writeDocs } from './report.mjs'
import { measureMount, measureScripts } from './script-time.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)

const has = (flag) => process.argv.includes(flag)
const isFeltOnly = has('--felt') || has('--cpu')
const skipsEditors = has('--script') || has('--cpu')
const filters = process.argv.slice(2).filter((it) => !it.startsWith('--'))
const isChosen = ({ name }) => !filters.length || filters.some((it) => new RegExp(it, 'i').test(name))
const versionOf = (name) => JSON.parse(readFileSync(`${resolveDir}node_modules/${name}/package.json`)).version

async function timeServer({ file, props = '{}', alias }) {
  const source = `import List from './libraries/${file}.jsx'; import { slide } from 'reveal-hooks'
    import { rowsOf } from './rows'; import { renderToString } from 'react-dom/server'
    const list = <List {...rowsOf(1000)} controls={{}} {...${props}} />
    const times = Array.from({ length: 15 }, () => { const start = performance.now(); renderToString(list); return performance.now() - start })
    console.log(JSON.stringify(times.slice(10)))`
  const { code } = await bundle(source, { ...sharedBuild(alias), platform: 'node', format: 'cjs' })
  return JSON.parse(execFileSync(process.execPath, { input: code }))
}

async function prepare(library) {
  const { file, imports = `export { default } from './libraries/${file}.jsx'` } = library
  return {
    ...library,
    version: library.package && versionOf(library.package),
    size: (await measureSize(imports, resolveDir)).bytes / 1000,
    client: await bundleList(library),
    samples: isFeltOnly ? {} : { server: await timeServer(library) },
  }
}

const results = { libraries: [], editors: [], longForms: [] }
for (const it of libraries.filter(isChosen)) results.libraries.push(await prepare(it))
for (const it of skipsEditors ? [] : editors.filter(isChosen)) {
  results.editors.push({ ...it, client: await bundleList({ ...it, file: 'editors' }), samples: {} })
}
for (const it of skipsEditors ? [] : longForms.filter(isChosen)) {
  results.longForms.push({ ...it, client: await bundleList({ ...it, file: 'long-forms' }), samples: {}, count: 20 })
}

const noteIn =
  ({ samples }) =>
  (name, value) => {
    samples[name] = [...(samples[name] ?? []), value]
  }

const browser = await launchChromium()
// The libraries take turns, so that a slow spell of the machine is shared among them.
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round}`)
  for (const it of results.libraries) {
    if (!isFeltOnly) await measureScripts(browser, it, noteIn(it))
    if (has('--script') || it.css === undefined) continue
    await measureFirstPaint(browser, it, noteIn(it))
    await measureExpandAll(browser, it, noteIn(it))
    for (const layout of has('--cpu') ? [] : LAYOUTS) await measureOpenings(browser, it, layout, noteIn(it))
  }
  for (const it of results.editors) await measureMount(browser, it, noteIn(it))
  for (const it of [...results.editors.filter(({ hasNoField }) => !hasNoField), ...results.longForms])
    await measureKeys(browser, it, noteIn(it))
}
const setting = `${cpus().length} cores of ${cpus()[0].model}, Chromium ${browser.version().split('.')[0]}, React ${versionOf('react')}, Node ${process.versions.node.split('.')[0]}, in ${ROUNDS} rounds`
await browser.close()

console.log(report(results, setting))
if (has('--write')) {
  writeDocs(results, setting)
  execFileSync('npx', ['biome', 'format', '--write', 'docs/performance.md'], { cwd: `${resolveDir}..` })
}
