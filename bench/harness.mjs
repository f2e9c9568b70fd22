import { fileURLToPath } from 'node:url'
import { bundle } from '../scripts/bundle.mjs'

export const resolveDir = fileURLToPath(new URL('.', import.meta.url))

/** One React for all, though the built package sits beside another copy. */
export const sharedBuild = (alias) => ({
  resolveDir,
  alias: { react: `${resolveDir}node_modules/react`, 'react-dom': `${resolveDir}node_modules/react-dom`, ...alias },
  external: ['motion'],
})

/** The code of a page that shows one library's list. */
export async function bundleList({ file, list = 'default', alias, props = '{}', animatedProps = '{}' }, options) {
  const source = `import { ${list} as List } from './libraries/${file}.jsx'; import { slide } from 'reveal-hooks'
    import { install } from './page.jsx'; install(List, ${props}, ${animatedProps})`
  return (await bundle(source, { ...sharedBuild(alias), ...options })).code
}

/** A blank page that runs `code`. `run` calls one of the functions in page.jsx. */
export async function openPage(browser, code) {
  const page = await browser.newPage({ hasTouch: true })
  // Isolation gives `performance.now()` its full precision. The request never leaves the browser.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }
  await page.route('**', (route) => route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html><body>' }))
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: code, type: 'module' })
  await page.waitForFunction('window.bench')
  const run = (name, ...args) => page.evaluate(([name, args]) => window.bench[name](...args), [name, args])
  return { page, run, devtools: await page.context().newCDPSession(page) }
}
