// Installs each named package folder unless it is up to date, so that one command works on a fresh clone.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

for (const folder of process.argv.slice(2)) {
  if (changedAt(join(folder, 'node_modules/.package-lock.json')) < changedAt(join(folder, 'package-lock.json'))) {
    execSync('npm ci', { cwd: folder, stdio: 'inherit' })
  }
}
