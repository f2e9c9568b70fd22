// Runs the everyday tests, or the projects that are named, and says which browsers it had to leave out.
import { execFileSync, spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { engines } from './browsers.mjs'

const EVERYDAY = ['happy-dom', 'chromium', 'chromium-frames']

const { values } = parseArgs({ strict: false, options: { project: { type: 'string', multiple: true } } })
const projects = values.project ?? EVERYDAY
const isEveryday = projects.every((name) => EVERYDAY.includes(name))

const wanted = isEveryday ? [['chromium', engines.chromium]] : Object.entries(engines)
const missing = wanted.filter(([, { isInstalled }]) => !isInstalled)
const notice = missing.map(([name, { cure }]) => `The tests in ${name} were left out. To run them, ${cure}.`).join('\n')

if (missing.length && process.env.REQUIRE_BROWSERS) {
  console.error(`${notice}\nREQUIRE_BROWSERS is set, so that is a failure.`)
  process.exit(1)
}

if (!isEveryday) {
  execFileSync(process.execPath, ['scripts/install.mjs', '__tests__/react18', '__tests__/peers'], { stdio: 'inherit' })
}

const defaults = values.project ? [] : EVERYDAY.map((name) => `--project=${name}`)
const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...defaults, ...process.argv.slice(2)]
const { status } = spawnSync(process.execPath, vitest, { stdio: 'inherit' })
if (notice) console.warn(`\n${notice}`)
process.exit(status ?? 1)
