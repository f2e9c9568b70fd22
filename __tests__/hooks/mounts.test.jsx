import { act, fireEvent, render } from '@testing-library/react'
import { StrictMode, Suspense } from 'react'
import { createRevealGroupStore, createRevealStore, useReveal } from 'reveal-hooks'
import { $, api, content, deferred, Group, Item, openNames, phase, Suspend, trigger } from '../support/fixtures'

test('a guarded row that is hidden by Suspense, and then unmounted, aborts its signal and frees its group', () => {
  const group = createRevealGroupStore({ defaultValue: ['a'] })
  const ui = (state) => (
    <StrictMode>
      {state !== 'gone' && (
        <Suspense>
          <Item group={group} value="a" onBeforeChange={() => false} />
          <Suspend when={state === 'hidden'} />
        </Suspense>
      )}
      <Item name="b" group={group} value="b" />
    </StrictMode>
  )
  const { rerender } = render(ui('shown'))
  const { signal } = api.a
  rerender(ui('hidden'))
  fireEvent.click(trigger('b'))
  expect([signal.aborted, phase('b')]).toEqual([false, 'closed'])
  rerender(ui('gone'))
  fireEvent.click(trigger('b'))
  expect([signal.aborted, phase('b')]).toEqual([true, 'open'])
})

test('a closed panel with no trigger leaves focus on the body when it renders again', () => {
  function Bare() {
    api.a = useReveal({ defaultOpen: true })
    return <div {...api.a.getRootProps({ 'data-testid': 'a' })} />
  }
  const { rerender } = render(<Bare />)
  act(() => void api.a.close())
  expect(document.activeElement).toBe($('a'))
  $('a').blur()
  rerender(<Bare />)
  expect(document.activeElement).toBe(document.body)
})

describe('nothing of an old mount remains', () => {
  test.each([
    ['in the same commit', []],
    ['later', [null]],
  ])('when a store from outside gets a new one %s', async (_, between) => {
    const store = createRevealStore({ defaultOpen: true })
    const [onBeforeChange, onOpenChange] = [deferred(), vi.fn()]
    const { rerender } = render(
      <Item key="old" keepMounted="after-open" {...{ store, onBeforeChange, onOpenChange }} />,
    )
    const { signal } = api.a
    fireEvent.click(trigger())
    for (const ui of [...between, <Item key="new" keepMounted="after-open" store={store} />]) rerender(ui)
    await act(async () => onBeforeChange.calls[0].resolve(true))
    expect([phase(), signal.aborted, api.a.signal.aborted, api.a.isPending]).toEqual(['open', true, false, false])
    await act(() => store.close())
    for (const ui of [...between, <Item key="newer" keepMounted="after-open" store={store} />]) rerender(ui)
    expect([content(), onOpenChange.mock.calls]).toEqual([null, []])
  })

  test('when the `store` prop is removed, and the panel stays as it was', async () => {
    const [store, onOpenChange] = [createRevealStore({ defaultOpen: true }), vi.fn()]
    const { rerender } = render(<Item {...{ store, onOpenChange }} />)
    const region = content()
    rerender(<Item onOpenChange={onOpenChange} />)
    await act(() => store.close())
    expect([content(), onOpenChange.mock.calls]).toEqual([region, []])
    fireEvent.click(trigger())
    expect(phase()).toBe('closed')
  })

  test("when a group's `store` prop is removed", async () => {
    const [store, onValueChange] = [createRevealGroupStore({ defaultValue: ['a'] }), vi.fn()]
    render(<Group {...{ store, onValueChange }} />).rerender(<Group onValueChange={onValueChange} />)
    await act(() => store.open('b'))
    expect([openNames(), onValueChange.mock.calls]).toEqual([['a'], []])
  })

  test('when an open row with a generated key remounts', () => {
    const group = createRevealGroupStore({ multiple: true })
    const { rerender } = render(null, { wrapper: StrictMode })
    for (let i = 0; i < 20; i++) rerender(<Item key={i} group={group} defaultOpen />)
    expect([group.getState().value.length, phase()]).toEqual([1, 'open'])
  })
})

test("a store from outside starts at rest in its hook's `value`", () => {
  const onPhaseChange = vi.fn()
  const store = createRevealGroupStore({ defaultValue: ['a'] })
  render(<Group store={store} value={['b']} each={{ onPhaseChange }} />)
  expect([openNames(), onPhaseChange.mock.calls]).toEqual([['b'], []])
})
