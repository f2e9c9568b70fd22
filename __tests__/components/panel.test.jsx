import { act, fireEvent, render, screen } from '@testing-library/react'
import { createRef, lazy, StrictMode, Suspense, useState } from 'react'
import { createPortal } from 'react-dom'
import {
  createRevealStore,
  RevealClose,
  RevealContent,
  RevealGroup,
  RevealHeading,
  RevealIndicator,
  RevealPanel,
  RevealRoot,
  RevealTrigger,
  useRevealPanelState,
} from 'reveal-hooks'
import { $, api, Item, takeLogs } from '../support/fixtures'

const button = (name) => screen.getByRole('button', { name })
const click = (name) => fireEvent.click(button(name))
const isExpanded = (name) => button(name).getAttribute('aria-expanded') === 'true'

const Card = ({ name = 'Edit', ...props }) => (
  <RevealPanel content={`${name} body`} {...props}>
    <RevealPanel.Top>
      <RevealPanel.Trigger>{name}</RevealPanel.Trigger>
    </RevealPanel.Top>
  </RevealPanel>
)

describe('layout', () => {
  test('content opens between a Top and a Bottom that stay mounted, and no child is dropped', () => {
    const { container } = render(
      <RevealPanel content="C" className="card" id="plan" contentProps={{ as: 'section', className: 'body' }}>
        {/* biome-ignore lint/complexity/noUselessFragments: the fragment is what is tested */}
        <>
          <RevealPanel.Bottom>B</RevealPanel.Bottom>
          <RevealPanel.Top>
            <RevealTrigger>T</RevealTrigger>
          </RevealPanel.Top>
        </>
        text{0}
      </RevealPanel>,
      { wrapper: StrictMode },
    )
    const parts = [...container.querySelectorAll('[data-part=top],[data-part=bottom]')]
    click('T')
    expect(container.textContent).toBe('Ttext0CB')
    expect(parts.map((it) => [it.isConnected, it.dataset.state])).toEqual([
      [true, 'open'],
      [true, 'open'],
    ])
    expect(container.querySelector('#plan.card[data-reveal-scope] > section.body').id).toBe('plan-content')
  })

  test.each([
    [[1, 2, 3], '12C3'],
    [[1], '1C'],
    [['bottom', 2, 3], '23Cbottom'],
    [['top', 2, 3], 'top23C'],
  ])('autoSplit puts the content among %j as %s', (children, expected) => {
    const { container } = render(
      <RevealPanel autoSplit defaultOpen revealContent="C">
        {children.map((it) => (
          <p key={it} {...(typeof it === 'string' && { [`data-split-${it}`]: true })}>
            {it}
          </p>
        ))}
      </RevealPanel>,
    )
    expect(container.textContent).toBe(expected)
  })

  test('a child that autoSplit moves to the other side keeps its state', () => {
    const ui = (keys) => (
      <RevealPanel autoSplit defaultOpen content="C">
        {keys.map((key) => (
          <input key={key} data-testid={key} />
        ))}
      </RevealPanel>
    )
    const { rerender } = render(ui(['a', 'b']))
    const field = $('b')
    rerender(ui(['a', 'b', 'c']))
    expect($('b')).toBe(field)
  })

  test('content and children may be functions of the state, and closed content is not called', () => {
    const content = vi.fn(({ close, phase }) => <input type="button" value={phase} onClick={close} />)
    render(
      <RevealPanel content={content}>
        {({ isOpen }) => <RevealTrigger>{isOpen ? 'Less' : 'More'}</RevealTrigger>}
      </RevealPanel>,
    )
    expect(content).not.toHaveBeenCalled()
    click('More')
    expect(isExpanded('Less')).toBe(true)
    click('open')
    expect(isExpanded('More')).toBe(false)
  })
})

describe('as and asChild', () => {
  test('asChild merges into the child, whose handler runs first, and both refs are set', () => {
    const [outer, inner, order] = [createRef(), createRef(), []]
    render(
      <RevealPanel asChild content="C" onOpenChange={() => order.push('open')}>
        <article>
          <RevealTrigger asChild ref={outer} className="a" onClick={() => order.push('part')}>
            {/* biome-ignore lint/a11y/useValidAnchor: a link with a handler of its own is what is tested */}
            <a href="#x" ref={inner} className="b" onClick={() => order.push('child')}>
              Go
            </a>
          </RevealTrigger>
        </article>
      </RevealPanel>,
    )
    click('Go')
    expect([outer.current, inner.current, inner.current.className]).toEqual([button('Go'), button('Go'), 'a b'])
    expect(button('Go').hasAttribute('type')).toBe(false)
    expect(order).toEqual(['child', 'part', 'open'])
    expect(screen.getByRole('article').textContent).toBe('GoC')
  })

  test('a group can be a real list, and has no DOM otherwise', () => {
    const { container } = render(
      <RevealGroup>
        <RevealGroup as="ol">
          <RevealRoot as="li" defaultOpen>
            <RevealHeading level={2}>
              <RevealTrigger>
                One <RevealIndicator>v</RevealIndicator>
              </RevealTrigger>
            </RevealHeading>
            <RevealHeading as="div" level={4}>
              Sub
            </RevealHeading>
            <RevealContent>{({ phase }) => phase}</RevealContent>
          </RevealRoot>
        </RevealGroup>
      </RevealGroup>,
    )
    expect(container.querySelector(':scope > ol[data-part=group] > li > h2[data-part=heading]')).not.toBeNull()
    expect(screen.getByRole('heading', { level: 4 }).tagName).toBe('DIV')
    expect(screen.getByRole('region', { name: 'One' }).textContent).toBe('open')
  })

  test('a child whose type is lazy, as from a Server Component, works', async () => {
    const Lazy = lazy(async () => ({ default: RevealIndicator }))
    render(
      <RevealRoot>
        <Suspense>
          <RevealTrigger asChild>
            <Lazy aria-hidden={false}>Late</Lazy>
          </RevealTrigger>
        </Suspense>
      </RevealRoot>,
    )
    fireEvent.click(await screen.findByText('Late'))
    expect(isExpanded('Late')).toBe(true)
  })
})

describe('relations', () => {
  test('content is a boundary for the group, and closeSiblings={false} is multiple', () => {
    const ui = (props) => (
      <RevealGroup {...props}>
        <Card name="A" content={<Card name="Inner" />} />
        <Card name="B" />
      </RevealGroup>
    )
    const { rerender } = render(ui())
    for (const name of ['B', 'A', 'Inner']) click(name)
    expect(['A', 'Inner', 'B'].map(isExpanded)).toEqual([true, true, false])
    rerender(ui({ closeSiblings: false }))
    click('B')
    expect(['A', 'B'].map(isExpanded)).toEqual([true, true])
  })

  test('`group={null}` stays out of the group around it', () => {
    const onBeforeChange = vi.fn()
    render(
      <RevealGroup onBeforeChange={onBeforeChange}>
        <Card name="A" value="a" />
        <Card name="Help" group={null} />
      </RevealGroup>,
    )
    for (const name of ['Help', 'A']) click(name)
    expect([['A', 'Help'].map(isExpanded), onBeforeChange.mock.calls.map(([value]) => value)]).toEqual([
      [true, true],
      [['a']],
    ])
  })

  test('a propagated close finds its parent through a portal, from a component or a hook', async () => {
    const inner = <Card name="Inner" defaultOpen content={createPortal(<Item defaultOpen />, document.body)} />
    render(<Card defaultOpen content={createPortal(inner, document.body)} />)
    $('a-close').focus()
    await act(() => api.a.close({ propagate: true }))
    expect([isExpanded('Edit'), document.activeElement]).toEqual([false, button('Edit')])
  })

  test('`panel` addresses an outer panel past an inner one, or one somewhere else', () => {
    const store = createRevealStore()
    const ui = (disabled) => (
      <>
        <RevealTrigger panel={store}>Remote</RevealTrigger>
        <Card
          {...{ store, disabled }}
          content={<Card name="Inner" defaultOpen content={<RevealClose panel={store}>Done</RevealClose>} />}
        />
      </>
    )
    const { rerender } = render(ui(false), { wrapper: StrictMode })
    click('Remote')
    expect(button('Remote').getAttribute('aria-controls')).toBe(screen.getByRole('region', { name: 'Remote' }).id)
    expect(button('Remote').id).not.toBe(button('Edit').id)
    click('Done')
    expect([isExpanded('Edit'), document.activeElement]).toEqual([false, button('Remote')])
    rerender(ui(true))
    expect(button('Remote').disabled).toBe(true)
  })

  test('a toggle does not render the panels inside', () => {
    const onRender = vi.fn()
    render(<Card keepMounted content={<Item onRender={onRender} />} />)
    click('Edit')
    expect(onRender).toHaveBeenCalledOnce()
  })
})

describe('delegated triggers', () => {
  const Opener = (props) => <span data-trigger-collapse {...props} />

  test('any element gets button semantics and wiring, and keeps its handlers', () => {
    const onClick = vi.fn()
    render(
      <RevealPanel content={<i data-trigger-restore>Done</i>}>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: the library supplies the keys */}
        <svg data-trigger-collapse aria-label="Icon" onClick={onClick}>
          <path data-testid="path" />
        </svg>
        <b data-trigger-collapse={false}>Not me</b>
      </RevealPanel>,
      { wrapper: StrictMode },
    )
    expect(screen.getAllByRole('button')).toHaveLength(1)
    fireEvent.click($('path'))
    expect(onClick).toHaveBeenCalledOnce()
    expect(button('Icon').getAttribute('aria-controls')).toBe(screen.getByRole('region', { name: 'Icon' }).id)
    fireEvent.keyDown(button('Done'), { key: ' ' })
    expect(isExpanded('Icon')).toBe(true)
    fireEvent.keyUp(button('Done'), { key: ' ' })
    expect([isExpanded('Icon'), button('Icon').getAttribute('tabindex')]).toEqual([false, '0'])
  })

  test('one that appears later, in a portal, is wired; one that loses its attribute is unwired', async () => {
    let setStep
    function Late() {
      const [step, set] = useState(0)
      setStep = set
      return step > 0 && createPortal(<span data-trigger-collapse={step === 1 || undefined}>Late</span>, document.body)
    }
    render(
      <RevealPanel content="C">
        <Late />
      </RevealPanel>,
    )
    await act(async () => setStep(1))
    fireEvent.keyDown(await screen.findByRole('button', { name: 'Late' }), { key: 'Enter' })
    expect(isExpanded('Late')).toBe(true)
    await act(async () => setStep(2))
    await vi.waitFor(() => expect(screen.getByText('Late').getAttributeNames()).toEqual([]))
  })

  test.each([
    [true, false],
    [false, true],
  ])('with containTriggers=%s, a nested trigger opening the outer panel is %s', (containTriggers, opensOuter) => {
    render(
      <RevealPanel content="outer" containTriggers={containTriggers}>
        <Opener>Outer</Opener>
        <RevealPanel content="inner">
          <Opener>Inner</Opener>
        </RevealPanel>
      </RevealPanel>,
    )
    click('Inner')
    expect(['Outer', 'Inner'].map(isExpanded)).toEqual([opensOuter, true])
    expect(button('Inner').getAttribute('aria-controls')).toBe(screen.getByText('inner').id)
  })

  test('a key presses a nested one once, and its own handler may veto', () => {
    const onClick = vi.fn((event) => event.preventDefault())
    render(
      <RevealPanel>
        <RevealPanel content="C">
          <Opener onClick={onClick}>Inner</Opener>
        </RevealPanel>
      </RevealPanel>,
    )
    fireEvent.keyDown(button('Inner'), { key: 'Enter' })
    expect([onClick.mock.calls.length, isExpanded('Inner')]).toEqual([1, false])
  })

  test('custom attribute names work, and stay text', () => {
    render(
      <RevealPanel content="C" triggerAttr="data-x.y:z" restoreAttr={'"],*,['}>
        <span {...{ 'data-x.y:z': '' }}>Odd</span>
        <Opener>Default</Opener>
      </RevealPanel>,
    )
    fireEvent.click(screen.getByText('Odd'))
    expect([isExpanded('Odd'), screen.getAllByRole('button').length]).toEqual([true, 1])
  })

  test('a disabled panel takes its tab stop, and gives it back', () => {
    const ui = (disabled) => (
      <RevealPanel content="C" disabled={disabled}>
        <Opener>Open</Opener>
      </RevealPanel>
    )
    const { rerender } = render(ui(true))
    click('Open')
    expect([isExpanded('Open'), button('Open').tabIndex]).toEqual([false, -1])
    rerender(ui(false))
    expect([button('Open').tabIndex, button('Open').hasAttribute('aria-disabled')]).toEqual([0, false])
  })
})

describe('bad input', () => {
  const State = () => useRevealPanelState().phase
  test.each([
    [<RevealTrigger key="" />, /<RevealTrigger> is outside any panel.*<RevealPanel>/],
    [<RevealPanel.Top key="" />, /<RevealPanel.Top> is outside any panel/],
    [<State key="" />, /useRevealPanelState\(\) is outside any panel.*<RevealPanel>/],
    [
      <RevealRoot key="" asChild>
        text
      </RevealRoot>,
      /exactly one element.*remove asChild/,
    ],
    [
      <RevealRoot key="" asChild>
        <i />
        <i />
      </RevealRoot>,
      /exactly one element/,
    ],
  ])('throws with the cause and the cure (%#)', (ui, message) => {
    expect(() => render(ui)).toThrow(message)
    takeLogs()
  })

  test('a class with no element to go on is not dropped in silence', () => {
    render(<RevealGroup className="list" />)
    expect(takeLogs()).toMatch(/no element to put `className` on.*as="div"/)
  })
})
