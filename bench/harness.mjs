import { fileURLToPath } from 'node:url'

export const resolveDir = fileURLToPath(new URL('.', import.meta.url))

/** One React for all, though the built package sits beside another copy. */
export const sharedBuild = {
  resolveDir,
  alias: { react: `${resolveDir}node_modules/react`, 'react-dom': `${resolveDir}node_modules/react-dom` },
  external: ['motion'],
}

/** A blank page that runs `code`. `run` calls one of the functions in page.jsx. */
export async function openPage(browser, code) {
  const page = await browser.newPage()
  // Isolation gives `performance.now()` its full precision. The request never leaves the browser.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }
  await page.route('**', (route) => route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html><body>' }))
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: code, type: 'module' })
  await page.waitForFunction('window.bench')
  const run = (name, ...args) => page.evaluate(([name, args]) => window.bench[name](...args), [name, args])
  return { page, run, devtools: await page.context().newCDPSession(page) }
}
