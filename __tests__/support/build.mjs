import { readdirSync, statSync } from 'node:fs'
import { run } from '../../scripts/shell.mjs'

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Several projects need the built package, and the first to start builds it for all. */
export default function build() {
  const sources = ['rollup.config.mjs', 'src', ...readdirSync('src', { recursive: true }).map((it) => `src/${it}`)]
  if (sources.some((path) => changedAt(path) > changedAt('dist/cjs/index.d.cts'))) run('npm run build')
}
