// Works an editor with real keys under the screen reader Orca, and checks what it says. ENGINE=firefox for Firefox.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { servePage } from '../serve-page.mjs'

/** Orca in Chromium also reads out a new description of the field that has focus. */
const IN_FOCUSED_FIELD = process.env.ENGINE === 'firefox' ? 1 : 2

/** Each has its keys, and how often each phrase has to be heard. Under load speech comes late, so each ends in a wait. */
const SCENES = [
  { name: 'opening', keys: ['Tab', 'Return', 'End', 'type:x'], heard: {} },
  { name: 'a refusal, from the field', keys: ['Return'], heard: { Saving: 1, 'That name is taken': IN_FOCUSED_FIELD } },
  { name: 'a refusal, from Save', keys: ['type:x', 'Tab', 'Return'], heard: { Saving: 1, 'That name is taken': 1 } },
  { name: 'the same refusal again', keys: ['Return'], heard: { Saving: 1, 'That name is taken': IN_FOCUSED_FIELD } },
  { name: 'a failure', keys: ['End', 'type:q', 'Return'], heard: { 'The server is down': 1 } },
  {
    name: 'a save',
    keys: ['BackSpace', 'BackSpace', 'BackSpace', 'type:s', 'Return'],
    heard: { Saving: 1, Saved: 'any' },
  },
  { name: 'an unsaved close', keys: ['Return', 'type:s', 'Escape', 'Tab'], heard: {} },
  { name: 'tabbing back', keys: ['shift+Tab'], heard: { 'Unsaved changes': 1 } },
]

const page = await servePage('scripts/orca/page.jsx')
const steps = SCENES.flatMap(({ name, keys }) => [`# ${name}`, ...keys, 'wait:2'])
const { stdout } = await promisify(execFile)('scripts/orca/speak.sh', [`${page.origin}/`, ...steps]).finally(page.stop)
console.log(stdout)

const transcripts = stdout.split(/^# .*$/m).slice(1)
for (const [index, { name, heard }] of SCENES.entries()) {
  for (const [phrase, times] of Object.entries(heard)) {
    const count = transcripts[index].split(phrase).length - 1
    assert.ok(times === 'any' ? count > 0 : count === times, `In ${name}, "${phrase}" was said ${count} times.`)
  }
}
console.log('Orca said all that it should.')
