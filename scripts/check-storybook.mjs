// The stories have tests of their own. This checks what only the built Storybook has: its docs pages.
import { readFileSync } from 'node:fs'
import { withStorybook } from './serve-storybook.mjs'

const { entries } = JSON.parse(readFileSync('storybook-static/index.json'))

await withStorybook(async (browser, urlOf) => {
  for (const { id } of Object.values(entries).filter(({ type }) => type === 'docs')) {
    const page = await browser.newPage()
    await page.goto(urlOf(id, '&viewMode=docs'))
    await page.frameLocator('iframe').first().locator('[data-part=trigger]').first().waitFor()
    await page
      .locator('.docblock-argstable')
      .getByText(/^(keepMounted|multiple|scrollOffset)$/)
      .first()
      .waitFor()
    await page.getByText('Show code').first().click()
    await page
      .locator('pre', { hasText: /^import|^'use client'/ })
      .first()
      .waitFor()
    await page.close()
    console.log(`${id} shows its story, its source and its props.`)
  }
})
