// The stories have tests of their own. This checks what only the built playground has.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { checkCopiedCode } from './check-copied-code.mjs'
import { withStorybook } from './serve-storybook.mjs'

const ids = Object.keys(JSON.parse(readFileSync('storybook-static/index.json')).entries)
const isPage = (id) => /^(welcome|manual)--/.test(id)
const isAtTop = (id) => Math.abs(document.getElementById(id)?.getBoundingClientRect().top) < 40

/** Every link on the front page and in the manual has a story and an anchor to go to, and every picture loads. */
async function checkLinks(page, origin) {
  const anchors = new Set()
  const links = []
  for (const id of ids.filter(isPage)) {
    await page.goto(`${origin}iframe.html?id=${id}`)
    await page.locator('.prose h1').waitFor()
    await page.evaluate(() => Promise.all([...document.querySelectorAll('.prose img')].map((it) => it.decode())))
    for (const it of await page.$$eval('.prose [id]', (all) => all.map(({ id }) => id))) anchors.add(`${id}#${it}`)
    links.push(...(await page.$$eval('.prose a:not([target=_blank])', (all) => all.map(({ href }) => href))))
  }
  const targets = links.map((href) => href.replace(`${origin}?path=/story/`, ''))
  assert.ok(targets.length > 30)
  assert.deepEqual(
    targets.filter((it) => !ids.includes(it) && !anchors.has(it)),
    [],
  )
  console.log(`${targets.length} links lead to a page, and to their place in it.`)
}

async function checkAsVisitor(page, origin) {
  const frame = page.frameLocator('#storybook-preview-iframe')
  const go = (id) => page.goto(`${origin}?path=/story/${id}`)

  await page.goto(origin)
  await frame.getByRole('heading', { name: 'reveal-hooks' }).waitFor()
  await frame.getByRole('link', { name: 'when to use it' }).click()
  await page.waitForURL(/manual--overview/)
  await page.frames()[1].waitForFunction(isAtTop, 'when-to-use-it')

  await go('accordions--faq')
  await page.getByRole('tab', { name: /Controls/ }).click()
  await page.locator('label[for=control-loading]').click()
  await frame.getByRole('status', { name: 'Loading' }).waitFor()
  await page.getByText('System theme').click()
  await page.getByText('Dark', { exact: true }).click()
  await page.frames()[1].waitForFunction(() => getComputedStyle(document.body).backgroundColor === 'rgb(16, 18, 23)')
  console.log('The front page, a link, a control and the theme all work in the frame.')
}

/** Storybook loads the frame again if a story is left while it is still busy. This does so every time. */
async function checkHurriedLink(page, origin) {
  const frame = page.frameLocator('#storybook-preview-iframe')
  const manualCode = '**/manual.stories-*.js'

  await page.goto(origin)
  await page.route(manualCode, () => {}, { times: 1 })
  const manualIsHeldUp = page.waitForRequest(manualCode)
  await frame.getByRole('link', { name: 'when to use it' }).click()
  await manualIsHeldUp
  await page.frames()[1].goto(`${origin}iframe.html?id=manual--overview&viewMode=story`)
  await page.frames()[1].waitForFunction(isAtTop, 'when-to-use-it')
  await page.close()
  console.log('A link finds its place though the frame is loaded again on the way.')
}

async function checkAddresses(page, origin) {
  const frame = page.frameLocator('#storybook-preview-iframe')
  const inFrame = (check, argument) => page.frames()[1].waitForFunction(check, argument)
  const expectOpen = async (count) => {
    await frame.locator('[aria-expanded]').first().waitFor()
    await inFrame((expected) => document.querySelectorAll('[aria-expanded=true]').length === expected, count)
  }

  await page.goto(`${origin}?path=/story/accordions--in-the-url`)
  for (const name of [/trial/, /cancel/, /data kept/]) await frame.getByRole('button', { name }).click()
  await page.goBack()
  await expectOpen(2)
  await page.goForward()
  await expectOpen(3)
  await page.getByText('System theme').click()
  await page.getByText('Dark', { exact: true }).click()
  await page.waitForURL(/theme/)
  await page.reload()
  await expectOpen(3)

  await page.goto(`${origin}?path=/story/nothing-lost--searchable-faq#export`)
  await frame.getByText('with every attachment').waitFor()
  await page.evaluate(() => location.assign('#regions'))
  await frame.getByText('with backups in a second one').waitFor()
  console.log('A reload, a fragment, Back and Forward all keep the place.')
}

/** One page is visited twice, at two places, and each Back and Forward goes one step. */
async function checkHistory(page, origin) {
  const frame = page.frameLocator('#storybook-preview-iframe')
  const trail = []
  const readStep = async () => ({
    url: page.url(),
    title: await frame.locator('.prose h1').textContent(),
    place: await page.frames()[1].evaluate('scrollY'),
  })
  async function expectStep({ url, title, place }) {
    await page.waitForURL(url)
    await frame.getByRole('heading', { name: title, level: 1 }).waitFor()
    // It has to stay there too, once Storybook has finished with the story.
    await page.waitForTimeout(700)
    await page.frames()[1].waitForFunction((left) => Math.abs(scrollY - left) < 2, place)
  }

  await page.goto(`${origin}?path=/story/manual--reference`)
  for (const story of ['reference', 'styling', 'reference']) {
    const link = frame.locator(`.prose a[href*="manual--${story}#"]`).last()
    const anchor = await link.evaluate(({ hash }) => hash.slice(1))
    await link.hover()
    trail.push(await readStep())
    await link.click()
    await page.frames()[1].waitForFunction(isAtTop, anchor)
    await page.waitForURL(`${origin}?path=/story/manual--${story}#${anchor}`)
  }
  trail.push(await readStep())
  for (const step of trail.slice(0, -1).reverse()) {
    await page.goBack()
    await expectStep(step)
  }
  for (const step of trail.slice(1)) {
    await page.goForward()
    await expectStep(step)
  }
  await page.evaluate(() => {
    addEventListener('popstate', () => history.back(), { once: true })
    history.back()
  })
  await expectStep(trail[1])
  console.log('Back and Forward go one step at a time, each to its own place.')
}

await withStorybook(async (browser, origin) => {
  const openTab = () => browser.newPage({ viewport: { width: 1280, height: 900 } })
  await checkHurriedLink(await openTab(), origin)
  await checkHistory(await openTab(), origin)
  const page = await openTab()
  await checkLinks(page, origin)
  await checkAsVisitor(page, origin)
  await checkAddresses(page, origin)
  await checkCopiedCode(
    page,
    origin,
    ids.filter((id) => !isPage(id)),
  )
})
