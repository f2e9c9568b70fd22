// @vitest-environment happy-dom
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { act, fireEvent, render, screen } from '@testing-library/react'
import * as esm from '../../dist/esm/index.js'

const entry = resolve('dist/cjs/index.cjs')
const require = createRequire(entry)

describe.each([
  ['CJS', require(entry), esm],
  ['ESM', esm, require(entry)],
])('a store from the %s build', (_, stores, { RevealGroup, RevealPanel, RevealTrigger }) => {
  const card = (name, props) => (
    <RevealPanel key={name} value={name} content="Body" {...props}>
      <RevealTrigger>{name}</RevealTrigger>
    </RevealPanel>
  )
  const phases = () => screen.getAllByRole('button').map((it) => it.dataset.phase)

  test('drives a panel from the other', async () => {
    const [store, onPhaseChange] = [stores.createRevealStore(), vi.fn()]
    render(card('a', { store, onPhaseChange }))
    await act(() => store.open())
    expect(phases()).toEqual(['open'])
    fireEvent.click(screen.getByRole('button'))
    expect([store.getState().phase, onPhaseChange.mock.calls.length]).toEqual(['closed', 4])
  })

  test('drives a group from the other, with its keys and its guards', async () => {
    const store = stores.createRevealGroupStore()
    render(
      <RevealGroup store={store} arrowKeys>
        {[card('a'), card('b', { onBeforeChange: (open) => open })]}
      </RevealGroup>,
    )
    await act(() => Promise.all([store.open('a'), store.focus('a')]))
    expect(phases()).toEqual(['open', 'closed'])
    fireEvent.keyDown(document.activeElement, { key: 'ArrowDown' })
    fireEvent.click(document.activeElement)
    await act(() => store.closeAll())
    expect([phases(), store.getState()]).toEqual([['closed', 'open'], { value: ['b'], focusedValue: 'b' }])
  })
})

/** Loads CommonJS as Jest does, in a VM that allows no `import()`. */
function requireInVm(path, cache = {}) {
  if (cache[path]) return cache[path]
  const exports = {}
  const nested = (name) => (name.startsWith('.') ? requireInVm(resolve(dirname(path), name), cache) : require(name))
  cache[path] = exports
  compileFunction(readFileSync(path, 'utf8'), ['exports', 'require'])(exports, nested)
  return exports
}

test('where import() is not allowed, `magicMotion` gives no advice to install what is there', async () => {
  const warn = vi.spyOn(console, 'warn')
  const { RevealPanel } = requireInVm(entry)
  render(<RevealPanel magicMotion defaultOpen content="Body" />)
  await act(() => new Promise((resolve) => setTimeout(resolve, 50)))
  expect([screen.getByRole('region').textContent, warn.mock.calls]).toEqual(['Body', []])
})

test("a delegated close in one build's panel leaves the other build's panel around it open", () => {
  const Inner = require(entry).RevealPanel
  const inner = <Inner defaultOpen data-testid="inner" content={<i data-trigger-restore>Done</i>} />
  render(<esm.RevealPanel defaultOpen data-testid="outer" content={inner} />)
  fireEvent.click(screen.getByText('Done'))
  expect(['inner', 'outer'].map((it) => screen.getByTestId(it).dataset.state)).toEqual(['closed', 'open'])
})
