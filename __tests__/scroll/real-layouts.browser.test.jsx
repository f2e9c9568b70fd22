import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef } from 'react'
import {
  keepInPlace,
  RevealClose,
  RevealDiscard,
  RevealForm,
  RevealPanel,
  RevealSave,
  RevealTrigger,
  slide,
  useRevealGroup,
} from 'reveal-hooks'
import { commands, userEvent } from 'vitest/browser'
import {
  css,
  drift,
  expectNear,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  mount,
  record,
  settled,
  sleep,
  topOf,
  until,
} from '../support/browser'
import { $, Block, content, Group, Item, openNames, trigger } from '../support/fixtures'

const held = { animate: slide(), plugins: [keepInPlace()] }
const toggle = (name) => () => trigger(name).click()
const leftOf = (element) => element.getBoundingClientRect().left
const forAWhile = (ms = 700) => {
  const start = performance.now()
  return () => performance.now() - start > ms
}
const Box = ({ children, ...style }) => (
  <div data-testid="box" style={{ height: 400, overflow: 'auto', ...style }}>
    {children}
  </div>
)

describe.runIf(isChromium)('where there is no room to scroll', () => {
  async function start() {
    const onClick = vi.fn()
    const remove = (
      <button
        type="button"
        data-testid="delete"
        style={{ display: 'block', width: 200, height: 200 }}
        onClick={onClick}
        onPointerDown={onClick}
      />
    )
    mount(
      <Group
        defaultValue={['a']}
        each={held}
        items={{ a: { children: <Block height={60} /> }, b: { children: remove } }}
      />,
    )
    const [x, y] = [leftOf(trigger('b')) + 5, topOf(trigger('b')) + 5]
    await commands.clickAt(x, y)
    await settled()
    expect(document.elementFromPoint(x, y)).toBe($('delete'))
    return { onClick, x, y }
  }

  test('a repeat click reaches nothing, and one a second later does', async () => {
    const { onClick, x, y } = await start()
    await commands.clickAt(x, y)
    expect([onClick.mock.calls, openNames()]).toEqual([[], ['b']])
    await sleep(700)
    await commands.clickAt(x, y)
    expect(onClick).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['a pointer that has moved', ({ x, y }) => commands.clickAt(x + 30, y)],
    ['a script', () => $('delete').click()],
    ['the keyboard', () => $('delete').focus() ?? userEvent.keyboard('{Enter}')],
  ])('%s works as ever', async (_, act) => {
    const world = await start()
    await act(world)
    expect(world.onClick).toHaveBeenCalled()
  })
})

describe.runIf(isChromium).each([
  ['slides shut', slide({ durationMs: 50 })],
  ['goes at once', false],
])('where content %s under the pointer', (_, animate) => {
  test.each([
    ['a close button', <RevealClose key="" data-testid="done" />],
    ['Save', <RevealSave key="" data-testid="done" />],
    ['Discard', <RevealDiscard key="" data-testid="done" />],
  ])('a repeat click on %s reaches nothing, and leaves focus on the trigger', async (_, button) => {
    const onClick = vi.fn()
    css('button { display: block; width: 200px; height: 40px }')
    mount(
      <>
        <RevealPanel defaultOpen animate={animate} content={<RevealForm onSave={() => {}}>{button}</RevealForm>}>
          <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
        </RevealPanel>
        <button type="button" data-testid="delete" style={{ height: 200 }} onClick={onClick} />
      </>,
    )
    const [x, y] = [leftOf($('done')) + 5, topOf($('done')) + 20]
    await commands.clickAt(x, y)
    await until(() => document.elementFromPoint(x, y) === $('delete'))
    await commands.clickAt(x, y)
    expect([onClick.mock.calls, document.activeElement]).toEqual([[], trigger()])
    await commands.clickAt(x + 30, y)
    expect(onClick).toHaveBeenCalledOnce()
  })
})

describe('content that slides', () => {
  const slow = slide({ durationMs: 60_000 })
  const seek = (time) => document.getAnimations().forEach((it) => void Object.assign(it, { currentTime: time }))

  test('is not scrolled by focus far down in it', async () => {
    mount(
      <Item animate={slow}>
        <Block height={300} />
        <input />
      </Item>,
    )
    trigger().click()
    await frames(2)
    content().querySelector('input').focus()
    expectNear(topOf(content().firstChild), topOf(content()))
  })

  test('has no hop in a sticky bar at its end', async () => {
    mount(
      <Item animate={slow}>
        <Block height={2000} />
        <div data-testid="bar" style={{ position: 'sticky', bottom: 0, height: 30 }} />
      </Item>,
    )
    trigger().click()
    await frames(2)
    seek(59_999)
    const last = topOf($('bar'))
    await settled()
    expectNear(topOf($('bar')), last)
  })

  test('may be made only of floats', async () => {
    mount(
      <RevealPanel content={<Block height={200} float="left" width={50} />}>
        <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
        <RevealPanel.Bottom data-testid="bottom" style={{ clear: 'both' }} />
      </RevealPanel>,
    )
    for (let i = 0; i < 2; i++) expectSmooth(await record(() => topOf($('bottom')), toggle('a')))
  })

  test("takes a grid's gap along", async () => {
    mount(
      <Item animate={slow} rootProps={{ style: { display: 'grid', gap: 16 } }}>
        <Block height={100} />
      </Item>,
    )
    const closed = heightOf($('a'))
    trigger().click()
    await frames(2)
    seek(0)
    expectNear(heightOf($('a')), closed)
    seek(59_999)
    const last = heightOf($('a'))
    await settled()
    expectNear(heightOf($('a')), last)
  })
})

describe('keepInPlace', () => {
  function Virtual(options) {
    const scroller = useRef(null)
    const group = useRevealGroup({ defaultValue: [20] })
    const rows = useVirtualizer({
      count: 200,
      estimateSize: () => 21,
      getScrollElement: () => scroller.current,
      useFlushSync: false,
      ...options,
    })
    return (
      <div ref={scroller} data-testid="box" style={{ height: 400, overflow: 'auto', overflowAnchor: 'none' }}>
        <div style={{ height: rows.getTotalSize(), position: 'relative' }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <div
              key={index}
              ref={rows.measureElement}
              data-index={index}
              style={{ position: 'absolute', top: 0, transform: `translateY(${start}px)` }}
            >
              <Item name={`k${index}`} group={group.store} value={index} {...held}>
                <Block height={200} />
              </Item>
            </div>
          ))}
        </div>
      </div>
    )
  }

  test.each([
    [30, true],
    [200, true],
    [200, false],
    [200, true, 60],
  ])(
    'holds in a virtual list whose open row is partly above (%#)',
    async (above, useAnimationFrameWithResizeObserver, busyMs = 0) => {
      mount(<Virtual {...{ useAnimationFrameWithResizeObserver }} />)
      await frames(3)
      $('box').scrollTop = 520
      await sleep(200)
      $('box').scrollTop += topOf($('k20')) - topOf($('box')) + above
      await sleep(300)
      expect(topOf($('k20'))).toBeLessThan(topOf($('box')))
      function measure() {
        // As on a slow phone.
        for (const hasWaited = forAWhile(busyMs); busyMs && !hasWaited(); );
        return Math.round(topOf(trigger('k24')))
      }
      const samples = await record(measure, toggle('k24'), forAWhile())
      expect(drift(samples), `${samples}`).toBeLessThanOrEqual(1)
    },
  )

  test('holds among rows that snap, which they do again once the user scrolls', async () => {
    css('[data-part=root] { scroll-snap-align: start; min-height: 64px }')
    const keys = Array.from({ length: 40 }, (_, i) => `k${i}`)
    mount(
      <Box scrollSnapType="y mandatory">
        <Group keys={keys} defaultValue={['k11']} each={{ ...held, children: <Block height={111} /> }} />
      </Box>,
    )
    $('box').scrollTop = 640
    await frames(3)
    expect(drift(await record(() => topOf(trigger('k13')), toggle('k13'), forAWhile()))).toBeLessThanOrEqual(1)
    $('box').scrollBy(0, 100)
    await frames(3)
    expect(getComputedStyle($('box')).scrollSnapType).toBe('y mandatory')
  })

  test.each(['ltr', 'rtl'])('holds in a horizontal group, %s', async (dir) => {
    css('[data-part=group], [data-part=root] { display: flex; flex: none }')
    mount(
      <Box direction={dir} display="flex">
        <Block width={900} />
        <Group orientation="horizontal" defaultValue={['a']} each={{ ...held, children: <Block width={300} /> }} />
        <Block width={1500} />
      </Box>,
    )
    trigger('b').scrollIntoView({ inline: 'center', block: 'nearest' })
    await frames(2)
    expect(drift(await record(() => leftOf(trigger('b')), toggle('b')))).toBeLessThanOrEqual(1)
  })
})

describe('scrollOnOpen', () => {
  const Panel = (props) => (
    <RevealPanel
      data-testid="a"
      scrollOnOpen
      restoreScrollOnClose
      style={{ flex: 'none' }}
      content={
        <>
          <input />
          <Block height={150} />
        </>
      }
      {...props}
    >
      <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
    </RevealPanel>
  )
  const clickAndWait = () => trigger().click() ?? sleep(900)

  test.each([700, 40])('lands and returns in a reversed column, %i px from its end', async (below) => {
    mount(
      <Box display="flex" flexDirection="column-reverse">
        <Block height={below} />
        <Panel />
        <Block height={1500} />
      </Box>,
    )
    trigger().scrollIntoView({ block: 'center' })
    const before = [$('box').scrollTop, $('box').scrollHeight]
    await clickAndWait()
    expectNear(topOf($('a')), topOf($('box')))
    await clickAndWait()
    expectNear($('box').scrollTop, before[0])
    expectNear($('box').scrollHeight, before[1])
  })

  test("lands, and keeps the way back, though the browser scrolls for a phone's keyboard", async () => {
    mount(
      <>
        <Block height={400} />
        <Panel focusOnOpen />
        <Block height={2000} />
      </>,
    )
    setTimeout(() => scrollBy(0, 30), 120)
    await clickAndWait()
    expectNear(topOf($('a')), 0)
    await clickAndWait()
    expectNear(scrollY, 0)
  })
})
