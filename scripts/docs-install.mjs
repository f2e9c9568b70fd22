// Readies the Next.js example: its dependencies, the library as a user would get it, and the shared demos.
import { cpSync, rmSync } from 'node:fs'
import { pack, run } from './shell.mjs'

const app = 'examples/next-app'
run(`node scripts/install.mjs . ${app}`)
run(`npm install --no-save "${pack()}"`, app)
rmSync(`${app}/copied`, { recursive: true, force: true })
cpSync('stories/demos', `${app}/copied/demos`, { recursive: true })
console.log('The example is ready. Run `npm run docs:preview`.')
