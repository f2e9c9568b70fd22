// Records the README's picture from the inline editor story.
import { writeFileSync } from 'node:fs'
import gifenc from 'gifenc'
import { PNG } from 'pngjs'
import { withStorybook } from './serve-storybook.mjs'

const FRAME_MS = 30
const gif = gifenc.GIFEncoder()

await withStorybook(async (browser, origin) => {
  const page = await browser.newPage({ viewport: { width: 560, height: 720 } })
  await page.goto(`${origin}iframe.html?id=demos--editor-from-components`)
  await page.addStyleTag({ content: '.introduction { display: none }' })
  // Animations start paused and are stepped by hand, since a screenshot takes longer than a frame.
  await page.evaluate(() => {
    const { animate } = Element.prototype
    Element.prototype.animate = function (...args) {
      return Object.assign(animate.apply(this, args), { playbackRate: 1e-6 })
    }
  })

  async function shoot(delay) {
    const { data, width, height } = PNG.sync.read(await page.screenshot())
    const palette = gifenc.quantize(data, 64)
    gif.writeFrame(gifenc.applyPalette(data, palette), width, height, { palette, delay })
  }

  async function click(name) {
    await page.getByRole('button', { name }).click()
    await page.locator('[data-phase$=ing]').first().waitFor()
    while (await page.locator('[data-phase$=ing]').count()) {
      await shoot(FRAME_MS)
      await page.evaluate((ms) => {
        for (const animation of document.getAnimations()) animation.currentTime += ms
      }, FRAME_MS)
    }
    await shoot(1100)
  }

  await page.getByRole('button').first().waitFor()
  await shoot(900)
  await click('Edit Production')
  await click('Edit Staging')
  await page.getByLabel('Name').fill('Canary')
  await shoot(700)
  await click('Save')
})

gif.finish()
writeFileSync('docs/demo.gif', gif.bytes())
