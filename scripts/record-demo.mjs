// Records the README's picture from the Contacts story.
import { writeFileSync } from 'node:fs'
import gifenc from 'gifenc'
import { PNG } from 'pngjs'
import { withStorybook } from './serve-storybook.mjs'

const FRAME_MS = 50
const gif = gifenc.GIFEncoder()

await withStorybook(async (browser, origin) => {
  const page = await browser.newPage({ viewport: { width: 620, height: 760 } })
  await page.goto(`${origin}iframe.html?id=demos--contacts`)
  await page.locator('.contact-list').waitFor()
  await page.addStyleTag({ content: '.introduction, .server { display: none } .page { padding-block: 0 }' })
  // The palette cannot tell the page's grey from the cards' white, and would flicker between them.
  await page.addStyleTag({ content: 'html, body { background: white !important }' })
  // Animations start paused and are stepped by hand, since a screenshot takes longer than a frame.
  await page.evaluate(() => {
    const { animate } = Element.prototype
    Element.prototype.animate = function (...args) {
      return Object.assign(animate.apply(this, args), { playbackRate: 1e-6 })
    }
  })

  async function shoot(delay) {
    const { data, width, height } = PNG.sync.read(await page.screenshot())
    const palette = gifenc.quantize(data, 128)
    gif.writeFrame(gifenc.applyPalette(data, palette), width, height, { palette, delay })
  }

  const click = (name) => animate(() => page.getByRole('button', { name }).click())

  async function animate(action) {
    await action()
    await page.locator('[data-phase$=ing]').first().waitFor()
    while (await page.locator('[data-phase$=ing]').count()) {
      await shoot(FRAME_MS)
      await page.evaluate((ms) => {
        for (const animation of document.getAnimations()) animation.currentTime += ms
      }, FRAME_MS)
    }
    await shoot(1100)
  }

  await shoot(900)
  await click('Edit Harbour Books')
  await page.getByRole('combobox', { name: 'Stage' }).click()
  await page.getByRole('option', { name: 'Paused' }).hover()
  await shoot(800)
  await animate(() => page.getByRole('option', { name: 'Paused' }).click())
  await click('Edit Foundry Cycles')
  await page.getByLabel('Name', { exact: true }).fill('Foundry Bicycles')
  await shoot(800)
  await animate(() => page.keyboard.press('Escape'))
  await click('Save all')
  await shoot(1000)
})

gif.finish()
writeFileSync('docs/demo.gif', gif.bytes())
