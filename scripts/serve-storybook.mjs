import { preview } from 'vite'
import { launchChromium } from './browsers.mjs'

/** Serves the built Storybook, and hands `use` a browser and its address. */
export async function withStorybook(use) {
  const server = await preview({ configFile: false, build: { outDir: 'storybook-static' }, preview: { port: 0 } })
  const browser = await launchChromium()
  try {
    await use(browser, server.resolvedUrls.local[0])
  } finally {
    await browser.close()
    await server.close()
  }
}
