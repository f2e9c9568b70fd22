// Runs Vitest, and says which browsers it had to leave out.
import { spawnSync } from 'node:child_process'
import { engines } from './browsers.mjs'

const missing = Object.entries(engines).filter(([, { isInstalled }]) => !isInstalled)
const notice = missing.map(([name, { cure }]) => `The tests in ${name} were left out. To run them, ${cure}.`).join('\n')

if (missing.length && process.env.REQUIRE_BROWSERS) {
  console.error(`${notice}\nREQUIRE_BROWSERS is set, so that is a failure.`)
  process.exit(1)
}

const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  stdio: 'inherit',
})
if (notice) console.warn(`\n${notice}`)
process.exit(status ?? 1)
