// Copies each story's files from the Code tab into an empty app, and compiles, bundles and runs that.
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'

const MAIN = `import { createRoot } from 'react-dom/client'
import App from './App'
createRoot(document.getElementById('root') as HTMLElement).render(<App />)`

/** As strict as a new Vite app. */
const COMPILER_OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noUncheckedSideEffectImports: false,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.ESNext,
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

/** Returns the packages that the tab says to install. */
async function copyFromTab(page, app) {
  await page.getByRole('tab', { name: 'Code' }).click()
  await page.locator('[data-path="App.tsx"]').waitFor()
  for (const file of await page.locator('[data-path]').all()) {
    if ((await file.getAttribute('open')) === null) await file.locator('summary').click()
    await page.evaluate(() => navigator.clipboard.writeText(''))
    await file.getByRole('button', { name: 'Copy' }).click()
    await file.getByRole('button', { name: 'Copied' }).waitFor()
    write(
      join(app, 'src', await file.getAttribute('data-path')),
      await page.evaluate(() => navigator.clipboard.readText()),
    )
  }
  const [command = ''] = await page.locator('#install').allTextContents()
  return command.split(' ').slice(2)
}

function install(app, packages) {
  for (const name of ['react', 'react-dom', '@types/react', '@types/react-dom', 'reveal-hooks', ...packages]) {
    const link = join(app, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve(name === 'reveal-hooks' ? '.' : `node_modules/${name}`), link, 'junction')
  }
}

async function run(browser, app) {
  await build({
    entryPoints: [join(app, 'src/main.tsx')],
    outdir: join(app, 'dist'),
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    jsx: 'automatic',
  })
  const page = await browser.newPage({ viewport: { width: 390, height: 700 } })
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html><div id="root">' }))
  await page.goto('http://localhost/')
  await page.addStyleTag({ content: readFileSync(join(app, 'dist/main.css'), 'utf8') })
  await page.addScriptTag({ content: readFileSync(join(app, 'dist/main.js'), 'utf8') })
  await page.locator('[aria-expanded]').first().waitFor()
  assert.deepEqual(complaints, [], app)
  await page.close()
}

export async function checkCopiedCode(page, origin, ids) {
  const folder = mkdtempSync(join(tmpdir(), 'reveal-stories-'))
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  try {
    for (const id of ids) {
      const app = join(folder, id)
      await page.goto(`${origin}?path=/story/${id}`)
      install(app, await copyFromTab(page, app))
      write(join(app, 'src/main.tsx'), MAIN)
      await run(page.context().browser(), app)
    }
    const program = ts.createProgram(
      readdirSync(folder).map((id) => join(folder, id, 'src/main.tsx')),
      COMPILER_OPTIONS,
    )
    const host = ts.createCompilerHost(COMPILER_OPTIONS)
    assert.deepEqual(
      ts.getPreEmitDiagnostics(program).map((it) => ts.formatDiagnostic(it, host)),
      [],
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
  console.log(`The copied code of ${ids.length} stories compiles and runs in an empty app.`)
}
