import { act, fireEvent, render, screen } from '@testing-library/react'
import { StrictMode, useState } from 'react'
import { createRevealGroupStore, useRevealGroup } from 'reveal-hooks'
import { $, api, content, deferred, Group, Item, openNames, phase, takeLogs, trigger } from '../support/fixtures'

const click = (name) => fireEvent.click(trigger(name))

describe('value', () => {
  test('opening one of 50 renders two items and no host, and only the open one hears of closing', () => {
    const keys = Array.from({ length: 50 }, (_, i) => `k${i}`)
    const [onRender, onOpenChange, onValueChange] = [vi.fn(), vi.fn(), vi.fn()]
    render(
      <Group {...{ keys, onValueChange }} defaultValue={['k3']} each={{ onRender, onOpenChange, animate: false }} />,
    )
    onRender.mockClear()
    click('k40')
    expect(onRender.mock.calls.flat()).toEqual(['k3', 'k40'])
    expect(onOpenChange.mock.calls.map(([open, { reason }]) => [open, reason])).toEqual([
      [true, 'trigger'],
      [false, 'sibling'],
    ])
    expect(onValueChange).toHaveBeenCalledExactlyOnceWith(['k40'], {
      previousValue: ['k3'],
      added: ['k40'],
      removed: ['k3'],
      reason: 'trigger',
      event: expect.objectContaining({ type: 'click', target: trigger('k40') }),
    })
  })

  test('the host renders for `value` once it has read it, and not for focus', () => {
    let renders = 0
    function Host() {
      const group = useRevealGroup()
      renders++
      return <Item group={group.store} value="a" top={<output>{group.value.join()}</output>} />
    }
    render(<Host />)
    act(() => trigger().focus())
    expect(renders).toBe(1)
    click('a')
    expect([screen.getByRole('status').textContent, renders]).toEqual(['a', 2])
  })

  test('closing one of several is one change', () => {
    const onValueChange = vi.fn()
    render(<Group multiple defaultValue={['a', 'b']} onValueChange={onValueChange} />)
    click('a')
    expect(onValueChange).toHaveBeenCalledExactlyOnceWith(['b'], expect.objectContaining({ added: [], removed: ['a'] }))
  })

  test("0, '', 1, '1' and '__proto__' are different keys", () => {
    const values = [0, '', 1, '1', '__proto__']
    const keys = ['a', 'b', 'c', 'd', 'e']
    render(<Group keys={keys} items={Object.fromEntries(keys.map((key, i) => [key, { value: values[i] }]))} />)
    for (const [i, key] of keys.entries()) {
      click(key)
      expect([openNames(), api.group.store.getState().value]).toEqual([[key], [values[i]]])
    }
  })

  test('items without a value get keys of their own', () => {
    render(<Group each={{ value: undefined }} />, { wrapper: StrictMode })
    click('a')
    click('b')
    expect(openNames()).toEqual(['b'])
  })

  test('state follows the key, and a returning row is settled', () => {
    const each = { animate: deferred() }
    const { rerender } = render(<Group defaultValue={['b']} each={each} />)
    rerender(<Group keys={['c', 'a']} each={each} />)
    rerender(<Group keys={['b', 'c', 'a']} each={each} />)
    expect([openNames(), phase('b'), each.animate.calls]).toEqual([['b'], 'open', []])
  })

  test('a recycled row takes on the state of its new key without animating', () => {
    const [group, animate] = [createRevealGroupStore({ defaultValue: [2] }), deferred()]
    render(<Item {...{ group, animate }} value={1} />).rerender(<Item {...{ group, animate }} value={2} />)
    expect([phase(), animate.calls]).toEqual(['open', []])
  })

  test("an item's defaultOpen counts only the first time its key is met", () => {
    const items = { a: { defaultOpen: true } }
    const onValueChange = vi.fn()
    const { rerender } = render(<Group {...{ items, onValueChange }} />, { wrapper: StrictMode })
    expect(api.group.store.getState().value).toEqual(['a'])
    expect(onValueChange).not.toHaveBeenCalled()
    click('a')
    rerender(<Group keys={[]} />)
    rerender(<Group items={items} />)
    expect(openNames()).toEqual([])
  })

  test('a row added later with defaultOpen takes over from the open one', () => {
    render(<Group keys={['a']} defaultValue={['a']} />).rerender(
      <Group keys={['a', 'b']} items={{ b: { defaultOpen: true } }} />,
    )
    expect(openNames()).toEqual(['b'])
  })

  test('of two items that start open in a single-open group, the first counts', () => {
    render(<Group each={{ defaultOpen: true }} />)
    expect(openNames()).toEqual(['a'])
    expect(takeLogs()).toContain('only the first counts')
  })

  test('a duplicate value is reported, and neither item is dead', () => {
    render(<Group items={{ b: { value: 'a' } }} />)
    click('b')
    expect(openNames()).toEqual(['a', 'b'])
    expect(takeLogs()).toMatch(/duplicate value "a".*own `value`/)
  })

  test('turning `multiple` off leaves the first open', () => {
    render(<Group multiple defaultValue={['b', 'a']} />).rerender(<Group />)
    expect(openNames()).toEqual(['b'])
  })

  test('`closeSiblings` on an item overrules the group, both ways', () => {
    const { rerender } = render(<Group defaultValue={['a']} items={{ b: { closeSiblings: false } }} />)
    click('b')
    expect(openNames()).toEqual(['a', 'b'])
    rerender(<Group multiple items={{ c: { closeSiblings: true } }} />)
    click('c')
    expect(openNames()).toEqual(['c'])
  })

  test('a panel in an item of its own group leaves that item open', () => {
    const group = createRevealGroupStore({ defaultValue: ['a'] })
    render(
      <Item group={group} value="a">
        <Item name="b" group={group} value="b" />
      </Item>,
    )
    click('b')
    expect(openNames()).toEqual(['a', 'b'])
  })
})

describe('control', () => {
  function Owner(props) {
    const [value, setValue] = useState(['a'])
    return <Group value={value} onValueChange={setValue} {...props} />
  }

  test('a controlled group moves only when its owner says so', () => {
    const onValueChange = vi.fn()
    const { rerender } = render(<Group value={['a']} onValueChange={onValueChange} />)
    click('b')
    expect([openNames(), onValueChange.mock.calls[0][0]]).toEqual([['a'], ['b']])
    rerender(<Group value={['c']} onValueChange={onValueChange} />)
    expect([openNames(), api.group.value]).toEqual([['c'], ['c']])
    expect(onValueChange).toHaveBeenCalledOnce()
  })

  test('two values for a single-open group: the first counts', () => {
    render(<Group value={['b', 'a']} />)
    expect([openNames(), api.group.value]).toEqual([['b'], ['b']])
    expect(takeLogs()).toContain('only the first counts')
  })

  test('an item that is open and disabled stays in sight, and does not block the others', () => {
    render(<Owner disabled={['a']} />)
    click('b')
    click('c')
    expect([openNames(), content('a').hidden]).toEqual([['a', 'c'], false])
  })

  test("an item's own `open` outranks the group, which asks it to close", () => {
    const onOpenChange = vi.fn()
    render(<Group items={{ a: { open: true, onOpenChange } }} />)
    click('b')
    click('c')
    expect(openNames()).toEqual(['a', 'c'])
    expect(onOpenChange.mock.calls.map(([open, { reason }]) => `${open} ${reason}`)).toEqual([
      'false sibling',
      'false sibling',
    ])
  })

  test('siblings close only once a self-controlled item has really opened, and are asked once', () => {
    const a = { onBeforeChange: vi.fn() }
    const { rerender } = render(<Group defaultValue={['a']} items={{ a, b: { open: false } }} />)
    click('b')
    expect(openNames()).toEqual(['a'])
    rerender(<Group items={{ a, b: { open: true } }} />)
    expect([openNames(), api.group.store.getState().value]).toEqual([['b'], ['b']])
    expect(a.onBeforeChange).toHaveBeenCalledOnce()
  })

  test('items that share one piece of owner state do not undo each other', () => {
    function Shared() {
      const [openKey, setOpenKey] = useState('b')
      const own = (key) => ({ open: openKey === key, onOpenChange: (open) => setOpenKey(open ? key : null) })
      return <Group items={{ a: own('a'), b: own('b'), c: own('c') }} />
    }
    render(<Shared />)
    for (const key of ['a', 'c', 'b']) {
      click(key)
      expect([openNames(), api.group.store.getState().value]).toEqual([[key], [key]])
    }
  })
})

describe('actions', () => {
  test('a store from outside works before mount, with the options that it was made with', async () => {
    const store = createRevealGroupStore({ multiple: true, disabled: ['c'] })
    await store.open('b')
    render(<Group store={store} />)
    expect(openNames()).toEqual(['b'])
    await act(() => store.openAll())
    expect(openNames()).toEqual(['a', 'b'])
    await act(() => store.setValue(['a']))
    await act(() => store.toggle('b'))
    expect(store.getState().value).toEqual(['a', 'b'])
    await act(() => store.closeAll())
    expect([openNames(), await store.open('c')]).toEqual([[], false])
  })

  test('openAll does nothing in a single-open group', async () => {
    render(<Group />)
    expect([await api.group.openAll(), openNames()]).toEqual([false, []])
  })

  test('the last open item of a group that may not collapse is aria-disabled, and keeps its tab stop', async () => {
    render(<Group multiple collapsible={false} defaultValue={['a']} />)
    const locked = () => ['a', 'b'].filter((name) => trigger(name).getAttribute('aria-disabled'))
    click('a')
    expect([locked(), trigger('a').disabled, trigger('a').tabIndex]).toEqual([['a'], false, 0])
    click('b')
    expect(locked()).toEqual([])
    await act(() => api.group.closeAll())
    expect([locked(), openNames()]).toEqual([['b'], ['b']])
  })

  test("a change of the group's `disabled` reaches items that do not render with it", () => {
    const store = createRevealGroupStore()
    const item = <Item group={store} value="a" />
    const Host = (options) => useRevealGroup({ store, ...options }) && item
    render(<Host />).rerender(<Host disabled />)
    expect(trigger().disabled).toBe(true)
  })
})

describe('keys', () => {
  const press = (key, init) => {
    const isLeftAlone = fireEvent.keyDown(document.activeElement, { key, ...init })
    return isLeftAlone ? 'ignored' : document.activeElement.textContent
  }
  const start = (ui) => {
    const view = render(ui)
    act(() => void api.group.focus('a'))
    return view
  }

  test('arrows are off by default', () => {
    start(<Group />)
    expect(press('ArrowDown')).toBe('ignored')
  })

  test('they skip disabled items, loop, and follow the DOM after a sort', () => {
    const { rerender } = start(<Group arrowKeys keys={['a', 'b', 'c', 'd']} disabled={['b']} />)
    expect(['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home'].map((key) => press(key))).toEqual([
      'c',
      'd',
      'a',
      'd',
      'a',
    ])
    rerender(<Group arrowKeys loop={false} keys={['a', 'd', 'e', 'c']} />)
    act(() => trigger('a').focus())
    expect(['ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'ArrowDown'].map((key) => press(key))).toEqual([
      'a',
      'd',
      'e',
      'c',
      'c',
    ])
    expect(screen.getAllByRole('button').map((it) => it.tabIndex)).toEqual([0, 0, 0, 0])
  })

  test.each([
    ['the option', <Group key="" arrowKeys orientation="horizontal" dir="rtl" />],
    [
      'the DOM',
      <div key="" dir="rtl">
        <Group arrowKeys orientation="horizontal" />
      </div>,
    ],
  ])('a horizontal group runs right to left by %s', (_, ui) => {
    start(ui)
    expect(['ArrowLeft', 'ArrowRight', 'ArrowDown'].map((key) => press(key))).toEqual(['b', 'a', 'ignored'])
  })

  test('keys with a modifier, in a field or in a nested group are left alone', () => {
    const children = (
      <>
        <input data-testid="field" />
        <Item name="inner" group={createRevealGroupStore()} />
      </>
    )
    start(<Group arrowKeys defaultValue={['a']} items={{ a: { children } }} />)
    expect(['altKey', 'ctrlKey', 'metaKey', 'shiftKey'].map((it) => press('End', { [it]: true }))).toEqual(
      Array(4).fill('ignored'),
    )
    expect(press('ArrowDown')).toBe('b')
    for (const element of [$('field'), trigger('inner')]) {
      act(() => element.focus())
      expect(press('ArrowDown')).toBe('ignored')
    }
  })

  test('onFocusChange and data-focus follow the focused trigger', () => {
    const onFocusChange = vi.fn()
    start(<Group arrowKeys onFocusChange={onFocusChange} />)
    press('ArrowDown')
    expect([...document.querySelectorAll('[data-focus]')]).toEqual([$('b'), trigger('b')])
    act(() => trigger('b').blur())
    expect(onFocusChange.mock.calls.flat()).toEqual(['a', 'b', null])
  })
})

test('openAll() lists the items in their order, whatever has had focus, was open or came later', async () => {
  const { rerender } = render(<Group multiple keys={['a', 'c', 'd']} defaultValue={['d']} />)
  rerender(<Group multiple keys={['a', 'b', 'c', 'd']} />)
  act(() => trigger('a').focus())
  await act(() => api.group.openAll())
  expect(api.group.store.getState().value).toEqual(['a', 'b', 'c', 'd'])
})
