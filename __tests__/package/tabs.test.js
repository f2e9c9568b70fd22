// Stored drafts in real tabs, with the browser's real question.
import { engines, launchChromium } from '../../scripts/browsers.mjs'
import { servePage } from '../../scripts/serve-page.mjs'

describe.runIf(engines.chromium.isInstalled)('in real tabs', () => {
  let browser
  let origin

  beforeAll(async () => {
    const server = await servePage('__tests__/package/tabs.fixture.jsx')
    origin = server.origin
    browser = await launchChromium()
    return async () => {
      await browser.close()
      server.stop()
    }
  })

  async function openTab(context, area) {
    const page = await context.newPage()
    await page.goto(`${origin}/?area=${area}`)
    return {
      page,
      note: page.getByLabel('Note', { exact: true }),
      async type(text) {
        // The browser asks only on a page that the user has touched.
        await this.note.click()
        await page.keyboard.type(text)
        await page.waitForFunction((it) => window[`${it.area}Storage`].note?.includes(it.text), { area, text })
      },
      /** Resolves to whether the browser asked first. */
      async close() {
        let hasAsked = false
        page.on('dialog', (dialog) => {
          hasAsked = true
          dialog.accept()
        })
        await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })])
        return hasAsked
      },
    }
  }

  test('closing a tab asks, when its draft would go with it', async () => {
    const tab = await openTab(await browser.newContext(), 'session')
    await tab.type('mine')
    expect(await tab.close()).toBe(true)
  })

  test("Cancel in a second tab spares the first tab's draft, which the next tab shows", async () => {
    const context = await browser.newContext()
    const [first, second] = [await openTab(context, 'local'), await openTab(context, 'local')]
    await first.type('mine')
    await second.page.getByText('Cancel').click()
    expect(await first.close()).toBe(false)
    const next = await openTab(context, 'local')
    await expect.poll(() => next.note.inputValue()).toBe('mine')
  })

  test('typing in a second tab makes the first ask', async () => {
    const context = await browser.newContext()
    const [first, second] = [await openTab(context, 'local'), await openTab(context, 'local')]
    await first.type('mine')
    await second.type('theirs')
    await first.page.waitForFunction(() => localStorage.note.includes('theirs'))
    expect([await first.close(), await second.close()]).toEqual([true, false])
  })

  test('a date comes back as a date, through superjson', async () => {
    const context = await browser.newContext()
    const first = await openTab(context, 'local')
    await first.note.click()
    await first.page.getByLabel('Start').fill('2026-04-01')
    expect(await first.close()).toBe(false)
    const start = (await openTab(context, 'local')).page.getByLabel('Start')
    await expect.poll(() => start.inputValue()).toBe('2026-04-01')
    expect(await start.getAttribute('data-stops')).toBe('1')
  })
})
