import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import * as React from 'react'
import { createPortal } from 'react-dom'
import { createRevealStore, keepInPlace, slide, useReveal, useRevealGroup, useRevealStore } from 'reveal-hooks'
import { $, api, closer, content, deferred, Item, openNames, phase, takeLogs, trigger } from '../support/fixtures'

const { createRef, StrictMode, useEffect, useLayoutEffect, useState } = React

describe('phases', () => {
  test.each([
    ['CSS', 'css'],
    ['no animation', false],
    ['slide()', slide()],
  ])('with %s and no layout, each is reported and ends within the act', (_, animate) => {
    const onPhaseChange = vi.fn()
    render(<Item {...{ animate, onPhaseChange }} />, { wrapper: StrictMode })
    fireEvent.click(trigger())
    expect(phase()).toBe('open')
    fireEvent.click(trigger())
    expect(content()).toBeNull()
    expect(onPhaseChange.mock.calls.flat()).toEqual(['opening', 'open', 'closing', 'closed'])
  })

  test('a panel that mounts open starts at rest, with a live signal', () => {
    const [animate, onPhaseChange] = [vi.fn(), vi.fn()]
    render(<Item defaultOpen {...{ animate, onPhaseChange }} />, { wrapper: StrictMode })
    expect([phase(), api.a.signal.aborted]).toEqual(['open', false])
    expect(animate).not.toHaveBeenCalled()
    expect(onPhaseChange).not.toHaveBeenCalled()
  })

  test('a driver that is overtaken is aborted, and its late result is ignored', async () => {
    const animate = deferred()
    render(<Item animate={animate} />)
    fireEvent.click(trigger())
    fireEvent.click(trigger())
    const [first, second] = animate.calls
    expect(first.args).toEqual([
      content(),
      { phase: 'opening', collapsedSize: 0, axis: 'y', signal: expect.anything() },
    ])
    expect([first.args[1].signal.aborted, second.args[1].signal.aborted]).toEqual([true, false])
    await act(async () => first.resolve())
    expect(phase()).toBe('closing')
    let wasInDom
    second.args[1].signal.onabort = () => {
      wasInDom = second.args[0].isConnected
    }
    await act(async () => second.resolve())
    expect([phase(), wasInDom]).toEqual(['closed', false])
  })

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('a driver that %s ends the phase, and is reported', async (_, animate) => {
    render(<Item animate={animate} />)
    await act(async () => api.a.open())
    expect(phase()).toBe('open')
    expect(takeLogs()).toContain('SyntaxError')
  })

  test('a driver and plugins written inline restart nothing', () => {
    const driver = deferred()
    const ui = () => <Item animate={(...args) => driver(...args)} plugins={[keepInPlace()]} />
    const { rerender } = render(ui())
    fireEvent.click(trigger())
    const before = api.a
    rerender(ui())
    expect(driver.calls).toHaveLength(1)
    expect(api.a).toBe(before)
  })

  test.each(['css', false, deferred()])(
    'changes that cancel out within one render leave no phase stuck (%#)',
    (animate) => {
      render(<Item animate={animate} />)
      act(() => {
        api.a.open()
        api.a.close()
      })
      expect(api.a.store.getState().phase).toBe('closed')
    },
  )

  test('a callback may start another change, and phases keep their order', () => {
    const phases = []
    const onPhaseChange = (it) => phases.push(it) && it === 'open' && api.a.close()
    render(<Item onPhaseChange={onPhaseChange} />)
    fireEvent.click(trigger())
    expect(phases).toEqual(['opening', 'open', 'closing', 'closed'])
  })

  test('a panel with no content element still settles', () => {
    const { result } = renderHook(() => useReveal())
    act(() => void result.current.open())
    expect(result.current.phase).toBe('open')
  })

  test('the signal aborts as closing starts and on unmount, and each opening has its own', () => {
    const { unmount } = render(<Item defaultOpen animate={deferred()} />)
    const first = api.a.signal
    fireEvent.click(trigger())
    expect([phase(), first.aborted]).toEqual(['closing', true])
    fireEvent.click(trigger())
    expect(api.a.signal.aborted).toBe(false)
    unmount()
    expect(api.a.signal.aborted).toBe(true)
  })
})

describe('requests', () => {
  test('onOpenChange hears each real change with its reason and event, and no no-op', async () => {
    const onOpenChange = vi.fn()
    render(<Item closeOnEscape onOpenChange={onOpenChange} />)
    fireEvent.click(trigger())
    await act(() => api.a.open())
    fireEvent.click(closer())
    await act(() => api.a.close())
    await act(() => api.a.toggle())
    fireEvent.keyDown(closer(), { key: 'Escape' })
    expect(onOpenChange.mock.calls.map(([open, { reason, event }]) => [open, reason, event?.type])).toEqual([
      [true, 'trigger', 'click'],
      [false, 'close', 'click'],
      [true, 'api', undefined],
      [false, 'escape', 'keydown'],
    ])
  })

  test('actions keep their identity, serve as handlers, and can be awaited inside act', async () => {
    render(<Item />)
    const { open, close } = api.a
    await act(async () => expect(await open()).toBe(true))
    expect([api.a.open, api.a.close]).toEqual([open, close])
    render(<input data-testid="outside" onClick={close} />)
    fireEvent.click($('outside'))
    expect(phase()).toBe('closed')
  })

  test('a controlled `open` is the truth in the render that receives it', () => {
    const seen = []
    const { rerender } = renderHook(({ open }) => seen.push(useReveal({ open })), { initialProps: { open: false } })
    rerender({ open: true })
    expect(seen[1]).toMatchObject({ isOpen: true, phase: 'opening', isMounted: true })
    expect(seen.at(-1).phase).toBe('open')
  })

  test('nothing moves until a controlling owner answers', () => {
    const [onOpenChange, onPhaseChange] = [vi.fn(), vi.fn()]
    const { rerender } = render(<Item open {...{ onOpenChange, onPhaseChange }} />)
    closer().focus()
    fireEvent.click(closer())
    expect(onOpenChange).toHaveBeenCalledOnce()
    expect(onPhaseChange).not.toHaveBeenCalled()
    expect(document.activeElement).toBe(closer())
    rerender(<Item open={false} {...{ onOpenChange, onPhaseChange }} />)
    expect(onOpenChange).toHaveBeenCalledOnce()
    expect(document.activeElement).toBe(trigger())
  })

  test('a disabled panel answers only to its own close()', async () => {
    render(<Item disabled defaultOpen closeOnEscape />)
    fireEvent.click(closer())
    fireEvent.keyDown(content(), { key: 'Escape' })
    expect(await api.a.toggle()).toBe(false)
    expect([phase(), trigger().disabled, content().dataset.disabled]).toEqual(['open', true, ''])
    await act(() => api.a.close())
    expect([phase(), await api.a.open()]).toEqual(['closed', false])
  })

  test('a callback that throws is reported, and leaves the store consistent', () => {
    render(<Item onOpenChange={() => JSON.parse('{')} onPhaseChange={() => JSON.parse('{')} />)
    fireEvent.click(trigger())
    expect(api.a.store.getState()).toEqual({ isOpen: true, phase: 'open', isPending: false })
    expect(takeLogs()).toContain('SyntaxError')
  })

  test("a child's layout effect can open the panel as it mounts", () => {
    const store = createRevealStore()
    const onOpenChange = vi.fn()
    const Opener = () => useLayoutEffect(() => void store.open(), [])
    render(<Item store={store} top={<Opener />} onOpenChange={onOpenChange} />)
    expect(phase()).toBe('open')
    expect(onOpenChange).toHaveBeenCalledOnce()
  })

  test('a store from outside drives the panel, before it mounts and after it has gone', () => {
    const store = createRevealStore()
    store.open()
    const onOpenChange = vi.fn()
    const { result } = renderHook(() => useRevealStore(store, ({ isOpen }) => ({ isOpen })))
    const { unmount } = render(<Item store={store} onOpenChange={onOpenChange} />)
    expect(phase()).toBe('open')
    unmount()
    act(() => void store.close())
    expect([result.current, store.getState().phase]).toEqual([{ isOpen: false }, 'closed'])
    expect(onOpenChange).not.toHaveBeenCalled()
  })

  test('a panel follows a change of store', () => {
    const { rerender } = render(<Item store={createRevealStore()} />)
    rerender(<Item store={createRevealStore({ defaultOpen: true })} />)
    fireEvent.click(closer())
    expect([phase(), document.activeElement]).toEqual(['closed', trigger()])
  })
})

describe('nesting', () => {
  const nest = (names, options = {}) =>
    names.reduceRight(
      (inner, name) => (
        <Item key={name} name={name} defaultOpen {...options[name]}>
          {inner}
        </Item>
      ),
      null,
    )

  test('a propagated close goes up 100 levels, asks each once, and focuses the outermost trigger', async () => {
    const names = Array.from({ length: 100 }, (_, i) => `n${i}`)
    const asked = []
    render(nest(names, Object.fromEntries(names.map((name) => [name, { onBeforeChange: () => asked.push(name) }]))))
    closer('n99').focus()
    await act(() => api.n99.close({ propagate: true }))
    expect(asked).toEqual(names.toReversed())
    expect([openNames(), document.activeElement]).toEqual([[], trigger('n0')])
  })

  test.each([[{ disabled: true }], [{ onBeforeChange: () => false }]])('it stops at a panel with %o', async (b) => {
    render(nest(['a', 'b', 'c', 'd'], { b }))
    await act(async () => expect(await api.d.close({ propagate: true })).toBe(false))
    expect([openNames(), document.activeElement]).toEqual([['a', 'b'], trigger('c')])
  })

  test('`parent: null` ends the way up', async () => {
    render(nest(['a', 'b', 'c'], { b: { parent: null } }))
    await act(() => api.c.close({ propagate: true }))
    expect(openNames()).toEqual(['a'])
  })

  test('`parent` carries it across a portal, and a portalled child closes with a kept parent', async () => {
    const parent = createRevealStore({ defaultOpen: true })
    const onOpenChange = vi.fn()
    render(
      <Item store={parent} keepMounted>
        {createPortal(<Item name="b" defaultOpen {...{ parent, onOpenChange }} />, document.body)}
        <Item name="c" defaultOpen />
      </Item>,
    )
    await act(() => parent.close())
    expect(openNames()).toEqual(['c'])
    expect(onOpenChange).toHaveBeenCalledExactlyOnceWith(false, { reason: 'parent' })
    await act(() => Promise.all([parent.open(), api.b.open()]))
    closer('b').focus()
    await act(() => api.b.close({ propagate: true }))
    expect([openNames(), document.activeElement]).toEqual([['c'], trigger('a')])
  })
})

describe('spreaders', () => {
  test("they keep the caller's ref, style, class and id, and the wiring follows the ids", () => {
    const [ref, triggerRef, cleanup] = [createRef(), createRef(), vi.fn()]
    const contentRef = vi.fn(() => (React.version.startsWith('19') ? cleanup : undefined))
    const ui = () => (
      <Item
        defaultOpen
        {...{ triggerRef, contentRef }}
        triggerProps={{ ref, id: 'mine', className: 'big' }}
        contentProps={{ id: 'body', style: { color: 'red' }, role: 'group' }}
      />
    )
    const { rerender, unmount } = render(ui())
    rerender(ui())
    expect([ref.current, triggerRef.current, trigger().className]).toEqual([trigger(), trigger(), 'big'])
    expect(trigger().getAttribute('aria-controls')).toBe('body')
    expect(screen.getByRole('group', { name: 'a' }).style.color).toBe('red')
    expect(contentRef).toHaveBeenCalledOnce()
    unmount()
    expect(contentRef.mock.calls.length + cleanup.mock.calls.length).toBe(2)
  })

  test("the caller's handler runs first, and may veto", () => {
    render(<Item triggerProps={{ onClick: (event) => event.preventDefault() }} />)
    fireEvent.click(trigger())
    expect(phase()).toBe('closed')
  })

  test("they nest: one button is a panel's close and another's trigger", () => {
    function Steps() {
      const [first, second] = [useReveal({ defaultOpen: true }), useReveal()]
      return <button {...second.getTriggerProps(first.getCloseProps())}>{`${first.phase} ${second.phase}`}</button>
    }
    render(<Steps />)
    fireEvent.click(screen.getByRole('button'))
    expect(screen.getByRole('button').textContent).toBe('closed open')
  })

  test('several triggers get their own ids, and the last used names the region', () => {
    function Two() {
      const reveal = useReveal({ id: 'two' })
      return (
        <>
          <button {...reveal.getTriggerProps()}>First</button>
          <button {...reveal.getTriggerProps({ action: 'open' })}>Second</button>
          <div {...reveal.getContentProps({ style: { display: 'flex' }, 'data-testid': 'a-content' })} />
        </>
      )
    }
    render(<Two />)
    const [first, second] = screen.getAllByRole('button')
    expect([first.id, second.id, first.getAttribute('aria-controls')]).toEqual([
      'two-trigger',
      'two-trigger-2',
      'two-content',
    ])
    expect([content().hidden, content().style.display]).toEqual([true, 'none'])
    fireEvent.click(second)
    fireEvent.click(second)
    expect(screen.getByRole('region', { name: 'Second' }).style.display).toBe('flex')
  })

  test('`regionLabel` names the region, and with no trigger it has a name all the same', () => {
    const Bare = (options) => <div {...useReveal({ defaultOpen: true, ...options }).getContentProps()} />
    const { rerender } = render(<Bare />)
    expect(screen.getByRole('region').getAttribute('aria-label')).toBe('Revealed content')
    expect(screen.getByRole('region').hasAttribute('aria-labelledby')).toBe(false)
    rerender(<Bare regionLabel="Details" />)
    expect(screen.getByRole('region').getAttribute('aria-label')).toBe('Details')
  })

  test.each(['a b', 'a"b\'c', '[x]>y', '🙂', '__proto__'])('the id %j stays text, and still wires', (id) => {
    render(<Item id={id} defaultOpen />)
    expect(document.getElementById(trigger().getAttribute('aria-controls'))).toBe(content())
    expect(content().getAttribute('aria-labelledby').split(' ')).toEqual([trigger().id])
  })

  test('aria-controls is there only while the content is', () => {
    render(<Item />)
    expect(trigger().hasAttribute('aria-controls')).toBe(false)
    fireEvent.click(trigger())
    expect(trigger().getAttribute('aria-controls')).toBe(content().id)
  })
})

describe('kept content', () => {
  test('a closed form keeps its values, and its effects go on', () => {
    const cleanup = vi.fn()
    const Field = () => {
      useEffect(() => cleanup, [])
      const [text, setText] = useState('')
      return <input data-testid="field" value={text} onChange={(event) => setText(event.target.value)} />
    }
    render(
      <Item keepMounted="after-open">
        <Field />
      </Item>,
    )
    expect(content()).toBeNull()
    fireEvent.click(trigger())
    fireEvent.change($('field'), { target: { value: 'draft' } })
    fireEvent.click(trigger())
    expect([content().hidden, $('field').value]).toEqual([true, 'draft'])
    expect(cleanup).not.toHaveBeenCalled()
  })
})

describe('bad input', () => {
  test('both `open` and `defaultOpen`', () => {
    render(<Item open={false} defaultOpen />)
    expect(phase()).toBe('closed')
    expect(takeLogs()).toMatch(/Both `open` and `defaultOpen`.*Keep/)
  })

  test('a switch from controlled to uncontrolled keeps the state', () => {
    render(<Item open />).rerender(<Item />)
    expect(phase()).toBe('open')
    expect(takeLogs()).toContain('controlled to uncontrolled')
  })

  test.each([
    [() => useReveal({ group: useRevealGroup() }), /`group` is not a group's store/],
    [() => useReveal({ parent: useReveal() }), /`parent` is not a panel's store/],
    [() => useReveal({ animate: true }), /Pass 'css', false, or a driver/],
    [() => useReveal({ plugins: [keepInPlace] }), /keepInPlace\(\)/],
  ])('a wrong kind of option throws with the cure (%#)', (hook, message) => {
    expect(() => renderHook(hook)).toThrow(message)
    takeLogs()
  })
})
