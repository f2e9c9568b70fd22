// Runs in a clean project that has installed the package. Arguments: `require` or `import`, and whether motion is there.
const assert = require('node:assert/strict')

const [how, hasMotion] = [process.argv[2], process.argv[3] === 'true']
const load = async (name) => (how === 'import' ? import(name) : require(name))

async function main() {
  const { createElement: h, act } = require('react')
  const { RevealPanel } = await load('reveal-hooks')
  const panel = h(
    RevealPanel,
    { content: 'Body', magicMotion: true },
    h(RevealPanel.Top, null, h(RevealPanel.Trigger, null, 'Edit')),
  )
  const html = require('react-dom/server').renderToString(panel)

  // jsdom has no Web Animations, observers of size or media queries, and users test in it.
  const { window } = new (require('jsdom').JSDOM)(`<div>${html}</div>`, { pretendToBeVisual: true })
  for (const name of [
    'window',
    'document',
    'navigator',
    'getComputedStyle',
    'Event',
    'Node',
    'MouseEvent',
    'MutationObserver',
  ]) {
    Object.defineProperty(globalThis, name, { value: window[name], configurable: true })
  }
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const logs = []
  console.warn = console.error = (message) => logs.push(String(message))

  const container = document.querySelector('div')
  await act(async () => require('react-dom/client').hydrateRoot(container, panel))
  for (const text of ['EditBody', 'Edit']) {
    await act(async () => container.querySelector('button').click())
    assert.equal(container.textContent, text)
  }

  const { Collapsible } = await load('reveal-hooks/radix')
  const collapsible = h(Collapsible.Root, { defaultOpen: true }, h(Collapsible.Content, null, 'Body'))
  assert.match(require('react-dom/server').renderToString(collapsible), /data-state="open".*Body/)

  // react-hook-form is not installed here.
  assert.equal(typeof (await load('reveal-hooks/react-hook-form')).useRevealHookForm, 'function')

  if (hasMotion) assert.equal(typeof (await load('reveal-hooks/motion')).spring(), 'function')
  await new Promise((resolve) => setTimeout(resolve, 500))
  assert.deepEqual(
    logs.map((it) => it.includes('npm install motion') || it),
    hasMotion ? [] : [true],
  )
  require.resolve('reveal-hooks/styles.css')
  window.close()
}

main().then(
  () => process.exit(0),
  (error) => {
    process.stderr.write(`${error.stack}\n`)
    process.exit(1)
  },
)
