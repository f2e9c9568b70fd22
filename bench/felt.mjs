// What a user feels, from real input on a slowed processor.

import { openPage } from './harness.mjs'
import { CARDS, containment } from './libraries.mjs'

const SLOWDOWN = 4
const PAUSE_MS = 100
/** Far enough down for `keepInPlace` to have room to scroll. */
const FIRST_IN_SIGHT = 10

const { INPUT = 'key' } = process.env
const PRESSES = {
  key: (page) => page.keyboard.press('Enter'),
  mouse: (page, point) => page.mouse.click(...point, { delay: PAUSE_MS }),
  touch: (page, point) => page.touchscreen.tap(...point),
}
if (!PRESSES[INPUT]) throw new Error(`INPUT is "${INPUT}". Set it to key, mouse or touch.`)

export const LAYOUTS = [
  { suffix: '', css: '' },
  { suffix: 'Short', css: '', count: 100 },
  { suffix: 'Sections', css: containment('.section'), hasSections: true },
]

/** A page of 1,000 cards. `measure` adds the main thread's CPU time to what the page saw of `act`. */
export async function openCards(browser, code, css, { hasSections, multiple, count = 1000 } = {}) {
  const { page, run, devtools } = await openPage(browser, code)
  await page.addStyleTag({ content: `${CARDS} ${css}` })
  await run('mount', count, { isAnimated: true, hasSections, multiple })
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
  const cpu = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000

  async function measure(act) {
    const before = await cpu()
    await act()
    const seen = await run('watched')
    return { ...seen, cpu: (await cpu()) - before }
  }
  async function toggle(index) {
    await run('scrollTo', FIRST_IN_SIGHT)
    const point = await run('pointAt', FIRST_IN_SIGHT + 2 + index)
    if (INPUT === 'mouse') await page.mouse.move(...point)
    await run('watchToggle', FIRST_IN_SIGHT + 2 + index, INPUT === 'key' ? 'keydown' : 'pointerup')
    await page.waitForTimeout(PAUSE_MS)
    return measure(() => PRESSES[INPUT](page, point))
  }
  const slowDown = () => devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN })
  return { page, run, devtools, cpu, measure, toggle, slowDown }
}

/** Each opening is of one card in sight, with none open before. A toggle then closes that one as it opens another. */
export async function measureOpenings(browser, { client, css, name }, list, note) {
  const { page, toggle, slowDown } = await openCards(browser, client, `${css} ${list.css}`, list)
  async function openAlone(index) {
    const opening = await toggle(index)
    if (!opening.hasMoved) throw new Error(`${name} did not animate.`)
    await toggle(index)
    return opening
  }
  await openAlone(0)
  for (const index of [4, 1, 3]) note(`cpu${list.suffix}`, (await openAlone(index)).cpu)
  if (!list.suffix) {
    await toggle(0)
    for (const index of [4, 1]) note('toggleCpu', (await toggle(index)).cpu)
    await toggle(1)
    // The throttle waits by spinning, which would count as CPU time.
    await slowDown()
    for (const index of [0, 4, 1]) {
      const { paint, dropped } = await openAlone(index)
      note('paint', paint)
      note('dropped', dropped)
    }
  }
  await page.close()
}

export async function measureKeys(browser, { client, count }, note) {
  const { page, run, measure, toggle, slowDown } = await openCards(browser, client, '', { count })
  await toggle(2)
  await page.click('input')
  async function type(field) {
    await run('watchKey')
    note(field, (await measure(() => page.keyboard.press('a')))[field])
    await page.waitForTimeout(PAUSE_MS)
  }
  for (let i = 0; i < 6; i++) await type('cpu')
  await slowDown()
  for (let i = 0; i < 6; i++) await type('paint')
  await page.close()
}

export async function measureExpandAll(browser, { client, css }, note) {
  const { page, run, cpu } = await openCards(browser, client, css, { multiple: true })
  await run('scrollTo', FIRST_IN_SIGHT)
  const before = await cpu()
  note('expandFrames', await run('expandAll', FIRST_IN_SIGHT + 1))
  note('expandCpu', (await cpu()) - before)
  await page.close()
}

/** With the animations' clock stopped, so that no later frame is counted in. */
export async function measureFirstPaint(browser, { client, css }, note) {
  const { page, run, devtools, cpu, toggle } = await openCards(browser, client, css)
  const layouts = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value
  await toggle(0)
  for (const index of [4, 1, 3]) {
    await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 })
    const [cpuBefore, layoutsBefore] = [await cpu(), await layouts()]
    await run('firstPaint', FIRST_IN_SIGHT + 2 + index)
    note('firstCpu', (await cpu()) - cpuBefore)
    note('firstLayouts', (await layouts()) - layoutsBefore)
    await devtools.send('Animation.setPlaybackRate', { playbackRate: 1 })
    await page.waitForTimeout(600)
  }
  await page.close()
}
