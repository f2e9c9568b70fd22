import { act, fireEvent, render } from '@testing-library/react'
import { revealElement } from 'reveal-hooks'
import { api, closer, deferred, Group, Item, openNames, phase, takeLogs, trigger } from '../support/fixtures'

const click = (name) => fireEvent.click(trigger(name))
const answer = (guard, index, value) => act(async () => guard.calls[index].resolve(value))

test.each([
  ['trigger', () => click('a')],
  ['close', () => fireEvent.click(closer('a'))],
  ['escape', () => fireEvent.keyDown(closer('a'), { key: 'Escape' })],
  ['sibling', () => click('b')],
  ['child', () => api.inner.close({ propagate: true })],
  ['parent', () => click('outer')],
  ['api', () => api.a.close()],
  ['api', () => api.group.closeAll()],
  ['api', () => api.group.setValue(['b'])],
  ['sibling', () => api.group.open('unmounted')],
])('the guard is asked with the reason "%s", and its no stops everything (%#)', async (reason, request) => {
  const onBeforeChange = vi.fn(() => false)
  const callback = vi.fn()
  const a = { onBeforeChange, closeOnEscape: true, children: <Item name="inner" /> }
  render(
    <Item name="outer" defaultOpen onOpenChange={callback}>
      <Group defaultValue={['a']} items={{ a }} each={{ onOpenChange: callback }} onValueChange={callback} />
    </Item>,
  )
  await act(async () => request())
  expect(onBeforeChange).toHaveBeenCalledExactlyOnceWith(false, expect.objectContaining({ reason }))
  expect(openNames()).toEqual(['outer', 'a'])
  expect(callback).not.toHaveBeenCalled()
})

test('if the new item refuses to open, the open one stays and is not even asked', () => {
  const a = { onBeforeChange: vi.fn() }
  render(<Group defaultValue={['a']} items={{ a, b: { onBeforeChange: () => false } }} />)
  click('b')
  expect(openNames()).toEqual(['a'])
  expect(a.onBeforeChange).not.toHaveBeenCalled()
})

test('with a sync guard the store changes before the action returns', () => {
  render(<Item onBeforeChange={() => undefined} />)
  act(() => {
    api.a.open()
    expect(api.a.store.getState()).toMatchObject({ isOpen: true, isPending: false })
  })
})

test('while it decides both triggers are busy, and repeated clicks ask once', async () => {
  const guard = deferred()
  render(<Group defaultValue={['a']} items={{ a: { onBeforeChange: guard } }} />)
  const busy = () => ['a', 'b', 'c'].filter((name) => trigger(name).getAttribute('aria-busy'))
  click('b')
  click('b')
  expect([busy(), api.b.isPending, guard.calls.length, openNames()]).toEqual([['a', 'b'], true, 1, ['a']])
  await answer(guard, 0, true)
  expect([busy(), openNames()]).toEqual([[], ['b']])
})

test('an answer to a request that a newer one has replaced is dropped', async () => {
  const guard = deferred()
  render(<Group defaultValue={['a']} items={{ a: { onBeforeChange: guard } }} />)
  let first
  act(() => {
    first = api.b.open()
  })
  click('c')
  await answer(guard, 0, true)
  expect([await first, openNames(), api.b.isPending]).toEqual([false, ['a'], false])
  await answer(guard, 1, true)
  expect(openNames()).toEqual(['c'])
})

test.each([
  ['its own close()', () => api.a.close(), []],
  ['a sibling opening', () => api.b.open(), ['b']],
  ['closeAll()', () => api.group.closeAll(), []],
])('an opening that is loading is called off by %s', async (_, request, expected) => {
  const guard = deferred()
  render(<Group items={{ a: { onBeforeChange: guard } }} />)
  click('a')
  await act(request)
  await answer(guard, 0, true)
  expect([openNames(), api.a.isPending]).toEqual([expected, false])
})

test('in a multiple group, one item loading does not hold up another', async () => {
  const guard = deferred()
  render(<Group multiple items={{ a: { onBeforeChange: guard } }} />)
  click('a')
  click('b')
  await answer(guard, 0)
  expect(openNames()).toEqual(['a', 'b'])
})

test('an item that opened while another was loading is asked too', async () => {
  const guard = deferred()
  const items = { a: { onBeforeChange: guard }, b: { onBeforeChange: (open) => open } }
  const onValueChange = vi.fn()
  const { rerender } = render(<Group value={[]} {...{ items, onValueChange }} />)
  click('a')
  rerender(<Group value={['b']} {...{ items, onValueChange }} />)
  await answer(guard, 0, true)
  expect(onValueChange).not.toHaveBeenCalled()
  expect(guard.calls).toHaveLength(1)
})

test('an answer after an unmount is dropped', async () => {
  const [guard, onOpenChange] = [deferred(), vi.fn()]
  const { unmount } = render(<Item onBeforeChange={guard} onOpenChange={onOpenChange} />)
  click('a')
  unmount()
  await answer(guard, 0, true)
  expect(onOpenChange).not.toHaveBeenCalled()
  expect(api.a.store.getState()).toEqual({ isOpen: false, phase: 'closed', isPending: false })
})

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('a guard that %s refuses, and its error is reported', async (_, onBeforeChange) => {
  render(<Item onBeforeChange={onBeforeChange} />)
  await act(async () => expect(await api.a.open()).toBe(false))
  expect([phase(), api.a.isPending]).toEqual(['closed', false])
  expect(takeLogs()).toContain('SyntaxError')
})

test("an owner's value is never blocked", () => {
  const onBeforeChange = vi.fn(() => false)
  const ui = (open) => (
    <>
      <Item name="alone" {...{ open, onBeforeChange }} />
      <Group value={open ? ['a'] : ['b']} each={{ onBeforeChange }} />
    </>
  )
  render(ui(true)).rerender(ui(false))
  expect(openNames()).toEqual(['b'])
  expect(onBeforeChange).not.toHaveBeenCalled()
})

test("a panel in another's top is not closed over, but one deep in a sibling's content is", () => {
  const refusing = (name) => <Item name={name} defaultOpen onBeforeChange={() => false} />
  const b = {
    children: (
      <Item name="middle" defaultOpen>
        {refusing('deep')}
      </Item>
    ),
  }
  render(<Group defaultValue={['a']} items={{ a: { top: refusing('top') }, b }} />)
  click('b')
  click('c')
  expect(openNames()).toEqual(['top', 'b', 'middle', 'deep'])
})

test('a propagated close waits at each level, and asks a controlled child once', async () => {
  const guard = deferred()
  render(
    <Item defaultOpen onBeforeChange={guard}>
      <Item name="b" open onBeforeChange={guard} />
    </Item>,
  )
  let result
  act(() => {
    result = api.b.close({ propagate: true })
  })
  await answer(guard, 0, true)
  await answer(guard, 1, true)
  expect(guard.calls.map(({ args }) => args[1].reason)).toEqual(['api', 'child'])
  expect([await result, phase('a')]).toEqual([true, 'closed'])
})

describe('what happens while a guard decides counts', () => {
  const start = (request) => {
    let outcome
    act(() => {
      outcome = request()
    })
    return outcome
  }

  test('an editor that is opened inside meanwhile is asked too', async () => {
    const [guard, inner] = [deferred(), vi.fn((open) => open)]
    render(
      <Item defaultOpen onBeforeChange={guard}>
        <Item name="b" onBeforeChange={inner} />
      </Item>,
    )
    const outcome = start(api.a.close)
    click('b')
    await answer(guard, 0, true)
    expect(inner).toHaveBeenLastCalledWith(false, { reason: 'parent' })
    expect([await outcome, openNames(), guard.calls.length]).toEqual([false, ['a', 'b'], 1])
  })

  test.each([
    ['alone', (onBeforeChange, disabled) => <Item {...{ onBeforeChange, disabled }} />],
    ['by its group', (onBeforeChange, disabled) => <Group disabled={disabled} each={{ onBeforeChange }} />],
  ])('a panel that becomes disabled %s stays as it is', async (_, ui) => {
    const guard = deferred()
    const { rerender } = render(ui(guard, false))
    const outcome = start(api.a.open)
    rerender(ui(guard, true))
    await answer(guard, 0, true)
    expect([await outcome, phase(), api.a.isPending]).toEqual([false, 'closed', false])
  })

  test('a sibling that becomes disabled stays open, and the request goes on without it', async () => {
    const guard = deferred()
    const ui = (disabled) => <Group defaultValue={['a']} items={{ a: { onBeforeChange: guard, disabled } }} />
    const { rerender } = render(ui(false))
    click('b')
    rerender(ui(true))
    await answer(guard, 0, true)
    expect(openNames()).toEqual(['a', 'b'])
  })

  test('a sibling that opens, and then refuses to close, makes open() resolve false', async () => {
    const guard = deferred()
    const items = { a: { onBeforeChange: guard }, b: { closeSiblings: false, onBeforeChange: (open) => open } }
    render(<Group items={items} />)
    const outcome = start(api.a.open)
    click('b')
    await answer(guard, 0, true)
    expect([await outcome, openNames()]).toEqual([false, ['b']])
  })

  test('closeAll() also closes what has opened since', async () => {
    const guard = deferred()
    render(<Group multiple defaultValue={['a']} items={{ a: { onBeforeChange: guard } }} />)
    start(api.group.closeAll)
    click('b')
    await answer(guard, 0, true)
    expect(openNames()).toEqual([])
  })
})

describe('close({ force: true })', () => {
  const force = (name = 'a') => api[name].close({ force: true })

  test("skips the panel's own guard, but not one inside it or above it", async () => {
    const [own, other] = [vi.fn(() => false), vi.fn(() => false)]
    render(
      <Item name="outer" defaultOpen onBeforeChange={other}>
        <Item defaultOpen onBeforeChange={own}>
          <Item name="b" defaultOpen onBeforeChange={other} />
        </Item>
      </Item>,
    )
    await act(async () => expect(await force()).toBe(false))
    await act(async () => expect(await force('b')).toBe(true))
    await act(async () => expect(await api.a.close({ force: true, propagate: true })).toBe(false))
    expect(other.mock.calls.map(([, { reason }]) => reason)).toEqual(['parent', 'child'])
    expect([openNames(), own.mock.calls]).toEqual([['outer'], []])
  })

  test.each([
    ['after a save', () => Promise.resolve().then(() => force())],
    ['at once', () => force()],
  ])('closes when the guard itself awaits it %s', async (_, onBeforeChange) => {
    const onOpenChange = vi.fn()
    render(<Item defaultOpen {...{ onBeforeChange, onOpenChange }} />)
    await act(async () => expect(await api.a.close()).toBe(true))
    expect([phase(), api.a.isPending, onOpenChange.mock.calls.length]).toEqual(['closed', false, 1])
  })

  test.each([
    ['the library', { defaultValue: ['a'] }, ['b']],
    ['the caller', { value: ['a'] }, ['a']],
  ])('lets a waiting sibling through in one change, when %s owns the state', async (_, state, expected) => {
    const [guard, onValueChange] = [deferred(), vi.fn()]
    render(
      <Group {...state} collapsible={false} onValueChange={onValueChange} items={{ a: { onBeforeChange: guard } }} />,
    )
    click('b')
    await act(async () => expect(await force()).toBe(true))
    await answer(guard, 0, false)
    expect([openNames(), onValueChange.mock.calls.map(([value]) => value)]).toEqual([expected, [['b']]])
  })

  test('closes at once while a sibling is still loading, which then opens', async () => {
    const [loading, own] = [deferred(), vi.fn(() => false)]
    render(<Group defaultValue={['a']} items={{ a: { onBeforeChange: own }, b: { onBeforeChange: loading } }} />)
    click('b')
    await act(() => force())
    expect([openNames(), api.a.isPending, api.b.isPending]).toEqual([[], false, true])
    await answer(loading, 0, true)
    expect([openNames(), own.mock.calls]).toEqual([['b'], []])
  })

  test('closes though the request that it was asked for is then refused by another', async () => {
    const items = { a: { onBeforeChange: deferred() }, b: { onBeforeChange: () => false } }
    render(<Group multiple defaultValue={['a', 'b']} items={items} />)
    act(() => void api.group.closeAll())
    await act(() => force())
    expect(openNames()).toEqual(['b'])
  })
})

describe("a group's guard", () => {
  test('is asked first, with the whole change, and sees a key that has no row', () => {
    const [onBeforeChange, item] = [vi.fn(() => false), vi.fn()]
    render(<Group defaultValue={['away']} onBeforeChange={onBeforeChange} each={{ onBeforeChange: item }} />)
    click('b')
    expect(onBeforeChange).toHaveBeenCalledExactlyOnceWith(['b'], {
      previousValue: ['away'],
      added: ['b'],
      removed: ['away'],
      reason: 'trigger',
      event: expect.objectContaining({ type: 'click' }),
    })
    expect([api.group.store.getState().value, item.mock.calls]).toEqual([['away'], []])
  })

  test('is asked once for a repeat, not at all for a no-op, and a newer request drops its answer', async () => {
    const guard = deferred()
    render(<Group keys={[]} onBeforeChange={guard} />)
    const { open, closeAll } = api.group
    const outcomes = [closeAll(), open('x'), open('x'), open('y')]
    await answer(guard, 0, true)
    await answer(guard, 1, true)
    expect(guard.calls.map(({ args }) => args[0])).toEqual([['x'], ['y']])
    expect([await Promise.all(outcomes), api.group.store.getState().value]).toEqual([[true, false, false, true], ['y']])
  })

  test('is asked again if the change has grown meanwhile', async () => {
    const guard = deferred()
    render(<Group multiple defaultValue={['a']} onBeforeChange={guard} />)
    act(() => void api.group.closeAll())
    click('b')
    await answer(guard, 1, true)
    await answer(guard, 0, true)
    expect([guard.calls[2].args[1].removed, openNames()]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ])
  })

  test('cannot stop a find, but keeps the sibling open beside it', async () => {
    render(<Group defaultValue={['a']} onBeforeChange={() => false} each={{ keepMounted: true }} />)
    await act(() => revealElement(closer('b')))
    expect(openNames()).toEqual(['a', 'b'])
  })

  test('is asked once when an item holds its own `open`', () => {
    const onBeforeChange = vi.fn()
    const ui = (open) => <Group defaultValue={['a']} onBeforeChange={onBeforeChange} items={{ b: { open } }} />
    const { rerender } = render(ui(false))
    click('b')
    rerender(ui(true))
    expect([openNames(), onBeforeChange.mock.calls.length]).toEqual([['b'], 1])
  })
})
