import { preview } from 'vite'
import { launchChromium } from './browsers.mjs'

/** Serves the built Storybook, and hands `use` a browser and the address of a story by its id. */
export async function withStorybook(use) {
  const server = await preview({ configFile: false, build: { outDir: 'storybook-static' }, preview: { port: 0 } })
  const browser = await launchChromium()
  try {
    await use(browser, (id, query = '') => `${server.resolvedUrls.local[0]}iframe.html?id=${id}${query}`)
  } finally {
    await browser.close()
    await server.close()
  }
}
