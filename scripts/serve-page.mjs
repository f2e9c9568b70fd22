import { once } from 'node:events'
import { createServer } from 'node:http'
import { build } from 'esbuild'

const HTML =
  '<!doctype html><html lang="en"><title>Test</title><main></main><script type="module" src="/page.js"></script>'

/** Serves, on loopback, a page that runs `entry` on the built package and production React. */
export async function servePage(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['motion'],
    format: 'esm',
    jsx: 'automatic',
    bundle: true,
    write: false,
  })
  const server = createServer(({ url }, response) => {
    const isScript = url === '/page.js'
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(isScript ? outputFiles[0].text : HTML)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() }
}
