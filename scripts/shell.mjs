import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Runs a command and returns what it printed. If it fails, the error carries all of its output. */
export function run(command, cwd = '.') {
  try {
    return execSync(command, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
    })
  } catch ({ stdout, stderr }) {
    throw new Error(`\`${command}\` failed in ${cwd}:\n${stdout}${stderr}`)
  }
}

/** A folder outside the checkout, removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'reveal-hooks-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Builds and packs the library, and returns the tarball's path. */
export function pack() {
  const folder = scratchFolder()
  run(`npm pack --pack-destination "${folder}"`)
  return join(folder, readdirSync(folder)[0])
}
