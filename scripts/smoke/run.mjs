// Installs the package outside the checkout, as its users would, and uses it there.
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { pack, run, scratchFolder } from '../shell.mjs'

// Each major of motion that the package claims is here, the oldest at its lowest version.
const EVERY_PAIR = { 18.3: [null, '12.34.5', '13'], 19: [null, '14', '15'] }
const motions = process.argv.includes('--all') ? EVERY_PAIR : { 18.3: ['12.34.5'] }

const sources = { 'the tarball': pack(), 'a git URL': `git+${pathToFileURL(process.cwd())}` }

for (const [label, source] of Object.entries(sources)) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  copyFileSync('scripts/smoke/consumer.cjs', join(folder, 'consumer.cjs'))
  run(`npm install react react-dom jsdom@26 vite "${source}"`, folder)

  writeFileSync(
    join(folder, 'index.html'),
    `<script type="module">import * as all from 'reveal-hooks'; window.all = all</script>`,
  )
  run('npx vite build', folder)
  console.log(`From ${label}: an app without motion builds.`)

  for (const [react, motion] of Object.entries(motions).flatMap(([react, all]) => all.map((it) => [react, it]))) {
    if (!motion) run('npm uninstall motion', folder)
    run(`npm install react@${react} react-dom@${react} ${motion ? `motion@${motion}` : ''}`, folder)
    for (const how of ['require', 'import']) run(`node consumer.cjs ${how} ${!!motion}`, folder)
    console.log(
      `From ${label}: require() and import() work on React ${react}, ${motion ? `with motion ${motion}` : 'without motion'}.`,
    )
  }
}
