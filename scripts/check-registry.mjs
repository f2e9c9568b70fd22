// Adds the registry's items to a fresh app with the real shadcn CLI, builds that, and clicks through it in Chromium.
import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import axe from 'axe-core'
import { preview } from 'vite'
import { launchChromium } from './browsers.mjs'
import { pack, run, scratchFolder } from './shell.mjs'

function makeApp() {
  const app = scratchFolder()
  const { items } = JSON.parse(readFileSync('registry.json', 'utf8'))
  cpSync('examples/shadcn-app', app, { recursive: true, filter: (path) => !path.includes('node_modules') })
  run(`npm install "${pack()}"`, app)
  run(`npx shadcn add --yes ${items.map(({ name }) => `"${resolve(`public/r/${name}.json`)}"`).join(' ')}`, app)
  run('npm run build', app)
  return app
}

async function drive(page) {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const settled = () => page.locator('[data-phase$=ing]').first().waitFor({ state: 'detached' })
  const backgroundOf = (locator) => locator.evaluate((it) => getComputedStyle(it).backgroundColor)
  const isShown = (text) => page.getByText(text).isVisible()
  async function click(name) {
    await button(name).click()
    await settled()
    // Or the next click could be taken for the second half of a double one.
    await page.mouse.move(0, 0)
  }
  const MUTED = 'rgb(244, 244, 244)'

  await click('Edit Storefront')
  await click('Add a seat')
  await click('Cancel')
  await click('Edit Storefront')
  assert.ok(await isShown('Seats: 3'))
  await click('Add a seat')
  await page.getByLabel('Name').fill(' ')
  await click('Save')
  await page.locator('[name=name][aria-invalid=true]:focus').waitFor()
  assert.ok(await isShown('Enter a name.'))
  await page.keyboard.type('Outlet')
  await page.keyboard.press('Escape')
  await settled()
  await click('Edit Storefront')
  assert.ok(await isShown('Seats: 4'))
  await click('Save')
  await button('Edit Outlet').and(page.locator(':focus')).waitFor()
  assert.ok(await isShown('4 seats'))

  await click('Edit Note')
  await page.getByLabel('Text').fill('Knock')
  await button('Cancel').focus()
  await page.getByText('Knock').waitFor()
  await button('Cancel').and(page.locator(':focus')).press('Escape')
  await page.getByLabel('Text').waitFor({ state: 'detached' })

  assert.ok(await isShown('Orders leave within a day.'))
  assert.ok(await button('Gifts').isDisabled())
  await page.evaluate(() => location.assign('#refunds'))
  await page.getByText('Orders leave within a day.').waitFor({ state: 'detached' })
  assert.ok(await isShown('Refunds take a week.'))
  assert.equal(await backgroundOf(page.locator('[data-slot=accordion-item]').nth(1)), MUTED)

  assert.equal(await page.locator('ul > li > [data-slot=accordion-content]:not(:visible)').count(), 2)
  await click('Team')
  await click('Billing')
  assert.equal(await page.locator('output').textContent(), 'Open: Team, Billing')
  assert.ok(await isShown('Team settings'))

  await click('Order details')
  assert.ok(await isShown('Presses so far: 1'))
  assert.equal(await backgroundOf(button('Order details')), MUTED)
  await click('Edit Outlet')
  await page.evaluate(axe.source)
  assert.deepEqual(await page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id)), [])
  await button('Less').press('Enter')
  await page.getByText('Presses so far').waitFor({ state: 'detached' })
}

const server = await preview({ configFile: false, build: { outDir: join(makeApp(), 'dist') }, preview: { port: 0 } })
const browser = await launchChromium()
try {
  const page = await browser.newPage()
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  await page.goto(server.resolvedUrls.local[0])
  await drive(page)
  assert.deepEqual(complaints, [])
  console.log('The registry’s three items are added by the shadcn CLI, build, and work.')
} finally {
  await browser.close()
  await server.close()
}
