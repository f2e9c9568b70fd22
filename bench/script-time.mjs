// What the library's own code costs, with no CSS to animate.
import { openPage } from './harness.mjs'

export async function measureScripts(browser, library, note) {
  const { page, run, devtools } = await openPage(browser, library.client)
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Runtime.getHeapUsage')).usedSize
  }
  const freshMount = async (...args) => {
    await run('mount', 1)
    await heap()
    return run('mount', ...args)
  }

  await run('mount', 1000)
  await run('mount', 1)
  const before = await heap()
  await run('mount', 1001)
  note('heap', ((await heap()) - before) / 1e6)

  for (let i = 0; i < 4; i++) note('mount1000', await freshMount(1000))
  for (let i = 0; i < 3; i++) await run('toggle')
  for (let i = 0; i < 10; i++) note('toggle1000', await run('toggle'))
  for (let i = 0; i < 2; i++) {
    await freshMount(1000, { multiple: true })
    note('openAll1000', await run('openAll'))
  }

  // Some peers take half a minute for this, so it is done in the first round alone.
  if (!library.samples.mount10000) {
    note('mount10000', await freshMount(10_000))
    await run('toggle')
    for (let i = 0; i < 5; i++) note('toggle10000', await run('toggle'))
  }
  await page.close()
}
