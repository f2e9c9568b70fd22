// What the library's own code costs, with no CSS to animate.
import { openPage } from './harness.mjs'

async function heapOf({ devtools }) {
  await devtools.send('HeapProfiler.collectGarbage')
  return (await devtools.send('Runtime.getHeapUsage')).usedSize
}

async function freshMount(tab, ...args) {
  await tab.run('mount', 1)
  await heapOf(tab)
  return tab.run('mount', ...args)
}

async function* mountSteps(tab) {
  const { run } = tab
  await run('mount', 1000)
  await run('mount', 1)
  const before = await heapOf(tab)
  await run('mount', 1001)
  yield ['heap', ((await heapOf(tab)) - before) / 1e6]

  for (let i = 0; i < 4; i++) yield ['mount1000', await freshMount(tab, 1000)]
}

/** Yields the samples for 1,000 items one by one, each with its name. */
export async function* scriptSteps(tab) {
  const { run } = tab
  yield* mountSteps(tab)
  for (let i = 0; i < 3; i++) await run('toggle')
  for (let i = 0; i < 10; i++) yield ['toggle1000', await run('toggle')]
  for (let i = 0; i < 2; i++) {
    await freshMount(tab, 1000, { multiple: true })
    yield ['openAll1000', await run('openAll')]
  }
}

export async function measureMount(browser, { client }, note) {
  const tab = await openPage(browser, client)
  for await (const sample of mountSteps(tab)) note(...sample)
  await tab.page.close()
}

export async function measureScripts(browser, library, note) {
  const tab = await openPage(browser, library.client)
  for await (const sample of mountSteps(tab)) note(...sample)

  // Some peers take half a minute for this, so it is done in the first round alone.
  if (!library.samples.toggle10000) {
    await freshMount(tab, 10_000)
    await tab.run('toggle')
    for (let i = 0; i < 5; i++) note('toggle10000', await tab.run('toggle'))
  }
  await tab.page.close()
}
