import { execFileSync } from 'node:child_process'

const listFiles = (...args) =>
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'list', '--filesOnly', ...args], {
    encoding: 'utf8',
  })
    .trim()
    .split('\n')
    .sort()

test('`--exclude` leaves files out of a project, as `npm run check` needs', () => {
  const all = listFiles('--project', 'happy-dom')
  const quick = all.filter((file) => !file.includes('/model.test.'))
  expect(quick.length).toBeLessThan(all.length)
  expect(listFiles('--project', 'happy-dom', '--exclude', '**/model.test.*')).toEqual(quick)
})
