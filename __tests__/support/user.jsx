// A user at a form in happy-dom, with the clock in the test's hands.
import { configure } from '@testing-library/dom'
import { act, cleanup, getConfig, render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode } from 'react'
import { PagedRow, pagers } from './editor'
import { $, deferred } from './fixtures'
import { panel, textOf } from './form'

// React 18 has a Testing Library of its own, whose `act` the user's events have to go through.
configure(getConfig())

let user
beforeEach(() => {
  vi.useFakeTimers()
  // Testing Library moves fake timers on only if they look like Jest's.
  vi.stubGlobal('jest', { advanceTimersByTime: vi.advanceTimersByTime })
  user = userEvent.setup({ delay: null })
})
afterEach(async () => {
  await run(cleanup)
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

export const run = async (work) => await act(async () => work())
export const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))
/** A few frames. */
export const rest = () => wait(60)

export async function until(check) {
  await rest()
  expect(check()).toBeTruthy()
}

/** An `onSave` that the test answers. A save that was left running would warn the next test on leaving. */
export function pendingSaves() {
  const onSave = deferred()
  onTestFinished(async () => {
    for (const { resolve } of onSave.calls) await run(resolve)
  })
  return onSave
}

export function mount(ui) {
  const { rerender, unmount } = render(ui, { wrapper: StrictMode })
  return { render: rerender, unmount }
}

export async function click(target) {
  await user.click(typeof target === 'string' ? $(target) : target)
  await rest()
}

export async function press(keys) {
  await user.keyboard(keys)
  await rest()
}

export async function typeIn(element, keys) {
  await user.type(element, keys)
  await rest()
}

export async function replaceText(element, text) {
  await user.clear(element)
  await typeIn(element, text)
}

export async function select(element, value) {
  await user.selectOptions(element, value)
  await rest()
}

export const toggle = (name = 'a') => click(`${name}-trigger`)

export async function reopen(name) {
  await toggle(name)
  await toggle(name)
}

/** Unmounts a `PagedRow`, calls `meanwhile`, and mounts it again. */
export async function remount(meanwhile) {
  await run(() => pagers.a(false))
  await rest()
  await meanwhile?.()
  await run(() => pagers.a(true))
  await rest()
}

/** Shows an open row. `sent` lists what it has saved, and `update` renders it again. */
export async function show(children, props) {
  const onSave = vi.fn()
  const ui = (next, more) => (
    <PagedRow {...{ panel, onSave }} {...props} {...more}>
      {next}
    </PagedRow>
  )
  const { render } = mount(ui(children))
  await rest()
  return {
    sent: () => onSave.mock.calls.map(([it]) => (it instanceof FormData ? textOf(it) : it)),
    async update(next, more) {
      await run(() => render(ui(next, more)))
      await rest()
    },
  }
}
