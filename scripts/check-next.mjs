// Drives the Next.js example in Chromium: the production build, then the development server, which alone warns of hydration.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { launchChromium } from './browsers.mjs'
import { freePort, waitForServer } from './ports.mjs'
import { run } from './shell.mjs'

const app = 'examples/next-app'

/** A Server Action refuses one address, and takes the next. */
async function changeEmail(page, checkRefusal) {
  const submit = async (email) => {
    await page.getByLabel('Email').fill(email)
    await page.getByRole('button', { name: 'Save address' }).press('Enter')
  }
  await submit('nowhere')
  await page.getByText('Enter an address such as').waitFor()
  await checkRefusal?.()
  await submit('desk@example.com')
  await page.getByRole('heading', { name: 'desk@example.com' }).waitFor()
}

/** Leaves by a link, by a call and by Back, and finds the drafts each time. It starts and ends on the profile page. */
async function travel(page, click) {
  const home = page.getByRole('link', { name: 'Home' })
  async function trip(leave, comeBack) {
    await leave()
    await page.getByRole('button', { name: 'Read', exact: true }).waitFor()
    // A form that is back at once has only been mounted again, and opens by itself.
    await page.waitForTimeout(250)
    await comeBack()
    await page.locator('[data-part=root][data-dirty] [name=email]').waitFor()
    assert.equal(await page.getByLabel('Email').inputValue(), 'unfinished@')
  }
  const back = () => page.goBack()
  await click('Change')
  await page.getByLabel('Email').fill('unfinished@')
  await trip(() => home.click(), back)
  await trip(
    () => page.getByRole('button', { name: 'Done' }).click(),
    () => page.locator('a[href="/profile"]').click(),
  )
  await trip(back, () => page.goForward())

  let answer
  const hasLeft = new Promise((resolve) => {
    answer = resolve
  })
  await page.route('**/profile', async (route) => {
    if (route.request().method() === 'POST') await hasLeft
    await route.continue()
  })
  await click('Edit')
  await page.getByLabel('Name').fill('admin')
  await click('Save')
  await trip(back, async () => {
    const answered = page.waitForResponse((response) => response.request().method() === 'POST')
    answer()
    await answered
    await page.goForward()
  })
  await page.getByRole('alert').filter({ hasText: 'That name is reserved.' }).waitFor()
  await click('Keep address')
  await click('Edit')
  assert.equal(await page.getByLabel('Name').inputValue(), 'admin')
  await click('Cancel')
  assert.equal(await page.evaluate(() => sessionStorage.getItem('profile-name')), null)
}

async function drive(page, origin) {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const click = async (name) => {
    await button(name).click()
    await page.locator('[data-phase$=ing]').first().waitFor({ state: 'detached' })
  }

  // The link opens its item only once the page has hydrated.
  await page.goto(`${origin}/#deep-link`)
  await page.getByText('You just have.').waitFor()
  await click('Read')
  const parts = await page.locator('#server > *').evaluateAll((all) => all.map((it) => it.dataset.part))
  assert.deepEqual(parts, ['top', 'content', 'bottom'])
  await click('Got it')
  assert.equal(await page.locator(':focus').textContent(), 'Read')

  await click('Compare Team')
  await click('Choose Team')
  await page.getByText('You are on Team.').waitFor()
  await click('Change')
  await click('Use another')
  await page.getByLabel('New address').fill('Pier 9')
  await click('Deliver here')
  assert.equal(await page.locator(':focus').textContent(), 'Change')

  const hydrated = () => page.waitForFunction(() => Object.keys(document.querySelector('[aria-expanded]')).length > 0)
  await page.goto(`${origin}/profile`)
  await hydrated()
  await click('Edit')
  await page.getByLabel('Name').fill('admin')
  await click('Save')
  await page.getByRole('alert').filter({ hasText: 'That name is reserved.' }).waitFor()
  // At once, so that it is the page's leaving that writes the draft.
  await page.getByLabel('Name').fill('Harbour')
  page.once('dialog', (dialog) => dialog.accept())
  await page.reload()
  await page.getByText('Unsaved', { exact: true }).waitFor()
  await click('Edit')
  assert.equal(await page.getByLabel('Name').inputValue(), 'Harbour')
  await click('Save')
  await page.getByRole('heading', { name: 'Harbour' }).waitFor()
  await page.getByLabel('Name').waitFor({ state: 'hidden' })
  assert.equal(await page.evaluate(() => sessionStorage.getItem('profile-name')), null)
  await changeEmail(page, async () => {
    await page.locator('[name=email][aria-invalid=true]:focus').waitFor()
    assert.equal(await page.getByLabel('Email').inputValue(), 'nowhere')
  })
  await page.getByRole('status').filter({ hasText: 'Saved' }).waitFor()
  await page.getByLabel('Email').waitFor({ state: 'detached' })

  await travel(page, click)

  await page.addInitScript(() => {
    window.played = []
    addEventListener('animationstart', ({ animationName, target }) => {
      const [{ effect }] = target.getAnimations()
      window.played.push(`${animationName} ${effect.getKeyframes().some(({ height }) => /^[1-9].*px$/.test(height))}`)
    })
  })
  await page.goto(`${origin}/radix`)
  await hydrated()
  await button('Returns').click()
  await page.getByText('Orders leave within a day.').waitFor({ state: 'detached' })
  await button('Exceptions').click()
  await page.waitForFunction(() => window.played.length > 2)
  // Nothing at load, and then each of tw-animate-css's keyframes, to a height in pixels.
  const played = ['accordion-up true', 'accordion-down true', 'collapsible-down true']
  assert.deepEqual((await page.evaluate('played')).sort(), played.sort())
  assert.equal(await button('Returns').getAttribute('aria-expanded'), 'true')
}

run('npm run build', app)
const browser = await launchChromium()
for (const mode of ['start', 'dev']) {
  const port = await freePort()
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }
  const server = spawn(process.execPath, ['node_modules/next/dist/bin/next', mode, '-H', 'localhost', '-p', port], {
    cwd: app,
    env,
    stdio: 'ignore',
  })
  try {
    await waitForServer(`http://localhost:${port}/`)
    const page = await browser.newPage()
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
    await drive(page, `http://localhost:${port}`)
    // The app has no `motion`, on purpose: `magicMotion` has to slide, and to say why in development.
    const aboutMotion = complaints.filter((it) => it.includes('could not load `motion`'))
    assert.deepEqual(complaints, aboutMotion)
    const homePageLoads = 2
    assert.equal(aboutMotion.length, mode === 'dev' ? homePageLoads : 0)
    await page.close()

    const unscripted = await browser.newPage({ javaScriptEnabled: false })
    await unscripted.goto(`http://localhost:${port}/profile`)
    await changeEmail(unscripted)
    await unscripted.close()
    console.log(`next ${mode}: the demos work, with no hydration warning.`)
  } finally {
    server.kill()
    await once(server, 'exit')
  }
}
await browser.close()
