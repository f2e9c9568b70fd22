import { act, fireEvent, render } from '@testing-library/react'
import { Suspense, startTransition, useState } from 'react'
import { revealElement } from 'reveal-hooks'
import { api, closer, deferred, Group, Item, phase, Suspend, trigger } from '../support/fixtures'

describe.each([
  ['has no effect seconds later', 3000, false],
  ['still counts within a second', 500, true],
])('a request that the owner has not answered %s', (_, delay, counts) => {
  const wait = () => vi.spyOn(Date, 'now').mockReturnValue(Date.now() + delay)

  test('on focus', async () => {
    const { rerender } = render(<Item open />)
    closer().focus()
    await act(() => api.a.close({ restoreFocus: false }))
    wait()
    rerender(<Item open={false} />)
    expect(document.activeElement).toBe(counts ? document.body : trigger())
  })

  test('on animation', async () => {
    const ui = (open) => <Item keepMounted open={open} animate={deferred()} />
    const { rerender } = render(ui(false))
    await act(() => revealElement(closer()))
    wait()
    rerender(ui(true))
    expect(phase()).toBe(counts ? 'open' : 'opening')
  })

  test('on callbacks', () => {
    const onValueChange = vi.fn()
    const ui = (open) => <Group onValueChange={onValueChange} items={{ a: { open } }} />
    const { rerender } = render(ui(false))
    fireEvent.click(trigger())
    wait()
    rerender(ui(true))
    expect(onValueChange.mock.calls[0][1].reason).toBe(counts ? 'trigger' : 'api')
  })
})

test('after an opening that suspends and is abandoned, the signal is aborted', async () => {
  function Owner() {
    const [state, setState] = useState({ open: false })
    api.set = setState
    return (
      <Item open={state.open}>
        <Suspend />
      </Item>
    )
  }
  render(<Owner />, { wrapper: Suspense })
  await act(async () => startTransition(() => api.set({ open: true })))
  await act(async () => api.set({ open: false }))
  expect([phase(), api.a.signal.aborted]).toEqual(['closed', true])
})
