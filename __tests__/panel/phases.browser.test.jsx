import * as React from 'react'
import { slide } from 'reveal-hooks'
import { spring } from 'reveal-hooks/motion'
import { userEvent } from 'vitest/browser'
import {
  css,
  emulateMedia,
  expectNear,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  mount,
  painted,
  record,
  settled,
  sleep,
  spread,
  steps,
  topOf,
  until,
} from '../support/browser'
import { $, api, Block, closer, content, deferred, Group, Item, phase, trigger } from '../support/fixtures'

const { Activity, lazy, Suspense, useState } = React

const STYLES = `
  .transition { box-sizing: border-box; height: var(--reveal-content-height); overflow: hidden; transition: height 400ms linear }
  .transition[data-state=closed] { height: 0 }
  .grid { display: grid; grid-template-rows: 1fr auto; transition: grid-template-rows 400ms linear }
  .grid[data-state=closed] { grid-template-rows: 0fr auto }
  .grid > div { min-height: 0; overflow: hidden }
  .grid > button { display: none !important }
  .keyframes[data-phase=opening] { overflow: hidden; animation: grow 400ms linear }
  .keyframes[data-phase=closing] { overflow: hidden; animation: shrink 400ms linear }
  @keyframes grow { from { height: 0 } to { height: var(--reveal-content-height) } }
  @keyframes shrink { from { height: var(--reveal-content-height) } to { height: 0 } }
  @keyframes fade { to { opacity: 0.5 } }`
beforeEach(() => css(STYLES))

const WAYS = {
  'a CSS transition': { contentProps: { className: 'transition' } },
  'CSS grid rows': { contentProps: { className: 'grid' } },
  keyframes: { contentProps: { className: 'keyframes' } },
  'slide()': { animate: slide({ durationMs: 400 }) },
  'spring()': { animate: spring({ stiffness: 200, damping: 30 }) },
}
const each = (...names) => (names.length ? names : Object.keys(WAYS)).map((name) => [name, WAYS[name]])
const body = (
  <div>
    <Block height={200} />
  </div>
)
const height = () => heightOf(content())
const toggle = () => trigger().click()
const slow = slide({ durationMs: 60_000 })

describe.each(each())('with %s', (_, options) => {
  test.each([false, true])(
    'keepMounted=%s content moves smoothly both ways, and never flashes back',
    async (keepMounted) => {
      mount(
        <Item {...options} keepMounted={keepMounted}>
          {body}
        </Item>,
      )
      const opening = await record(height, toggle)
      expectSmooth(opening)
      expect(opening.at(-1)).toBeGreaterThanOrEqual(200)
      expect(content().getAnimations()).toEqual([])
      expect(content().style.getPropertyValue('--reveal-content-height')).toBe('auto')
      const closing = await record(height, toggle)
      expectSmooth(closing)
      expect(closing.at(-1)).toBe(0)
    },
  )

  test('an item open from the start has no animation and no frozen height', async () => {
    const { render } = mount(
      <Item {...options} defaultOpen>
        {body}
      </Item>,
    )
    const before = await painted(height)
    expect([phase(), content().getAnimations()]).toEqual(['open', []])
    render(
      <Item {...options} defaultOpen>
        <div>
          <Block height={300} />
        </div>
      </Item>,
    )
    expectNear(await painted(height), before + 100)
  })

  test('20 quick toggles, or a cancel from outside, end in the last state asked for', async () => {
    mount(<Item {...options}>{body}</Item>)
    for (let i = 0; i < 21; i++) await sleep(30).then(toggle)
    await settled()
    expect([phase(), height() >= 200]).toEqual(['open', true])
    toggle()
    await frames(2)
    for (const animation of content().getAnimations()) animation.cancel()
    await until(() => phase() === 'closed')
  })

  test('an ancestor that is hidden, before or midway, ends the phase', async () => {
    const { container } = mount(<Item {...options}>{body}</Item>)
    for (const hide of [
      (it) => it.style.setProperty('display', 'none'),
      (it) => it.setAttribute('hidden', 'until-found'),
    ]) {
      toggle()
      await frames(2)
      hide(container)
      await until(() => phase() === 'open')
      toggle()
      await frames(1)
      expect(phase()).toBe('closed')
      container.style.display = ''
      container.hidden = false
    }
  })

  test.runIf(isChromium)('reduced motion ends each phase at once', async () => {
    await emulateMedia({ reducedMotion: 'reduce' })
    const onPhaseChange = vi.fn()
    mount(
      <Item {...options} onPhaseChange={onPhaseChange}>
        {body}
      </Item>,
    )
    toggle()
    expect(await painted(() => [phase(), height() >= 200])).toEqual(['open', true])
    expect(onPhaseChange.mock.calls.flat()).toEqual(['opening', 'open'])
  })
})

test.each(each('a CSS transition', 'CSS grid rows', 'slide()'))('%s reverses from where it is', async (_, options) => {
  mount(<Item {...options}>{body}</Item>)
  toggle()
  await until(() => height() > 20)
  const [animation] = content().getAnimations()
  // Slowed to a crawl, so that where it is does not depend on how long the next frame takes.
  animation.playbackRate = 0.001
  animation.currentTime = 150
  const [before, ...after] = await record(height, toggle)
  expect(before).toBeLessThan(200)
  expect(Math.max(...after)).toBeLessThanOrEqual(before + 2)
  expect(after[0]).toBeGreaterThan(before / 3)
})

describe('slide() meets the resting layout at both ends', () => {
  const paragraph = <p style={{ margin: '24px 0', height: 100 }} />
  const spaced = <p style={{ margin: '0 0 16px', height: 10 }} />
  test.each([
    [
      'padding, a border and margins',
      { contentProps: { style: { padding: 20, border: '3px solid', margin: '10px 0' } } },
    ],
    ['border-box sizing', { contentProps: { style: { padding: 20, boxSizing: 'border-box', minHeight: 200 } } }],
    ["children's margins that merge with a neighbour's", { top: spaced }],
    ['a flex gap', { rootProps: { style: { display: 'flex', flexDirection: 'column', gap: 30 } } }],
  ])('with %s', async (_, options) => {
    mount(
      <Item animate={slow} {...options}>
        {paragraph}
      </Item>,
    )
    const bottom = () => topOf($('a-bottom'))
    const closed = bottom()
    toggle()
    await frames(2)
    const [animation] = content().getAnimations()
    animation.currentTime = 0
    expectNear(bottom(), closed)
    animation.currentTime = 59_999
    const last = [bottom(), topOf(content().firstChild)]
    await settled()
    expectNear(bottom(), last[0])
    expectNear(topOf(content().firstChild), last[1])
  })
})

test.each(each('a CSS transition', 'slide()', 'spring()'))(
  'with %s, content that grows as it opens ends with no jump',
  async (_, options) => {
    function Growing() {
      const [size, setSize] = useState(100)
      api.grow = () => setSize(600)
      return <Block height={size} />
    }
    mount(
      <Item {...options}>
        <Growing />
      </Item>,
    )
    const samples = await record(
      () => [height(), phase()],
      async () => {
        toggle()
        await frames(2)
        api.grow()
      },
    )
    const lastMoving = samples.findLast(([, it]) => it === 'opening')[0]
    expect(samples.at(-1)[0]).toBe(620)
    expect(lastMoving).toBeGreaterThan(450)
    expectSmooth(samples.map(([it]) => it))
  },
)

test('an inner panel that opens during the opening, and a dropdown after it, are not clipped', async () => {
  mount(
    <Item animate={slide()}>
      <Item name="b" animate={slide()}>
        {body}
      </Item>
      <div data-testid="menu" style={{ position: 'relative', top: 60, height: 20 }} />
    </Item>,
  )
  toggle()
  await frames(2)
  trigger('b').click()
  await settled()
  const { x, y } = $('menu').getBoundingClientRect()
  expect(y).toBeGreaterThan(content().getBoundingClientRect().bottom)
  expect(document.elementFromPoint(x + 5, y + 5)).toBe($('menu'))
  expect(height()).toBeGreaterThan(260)
})

test("a panel's size variable is its natural size while it animates, and never its parent's", async () => {
  mount(
    <Item animate={deferred()}>
      <Item name="b" defaultOpen />
      <Block height={500} />
    </Item>,
  )
  toggle()
  await frames(1)
  const size = (name, side) => getComputedStyle(content(name)).getPropertyValue(`--reveal-content-${side}`)
  expect([size('a', 'height'), size('a', 'width')]).toEqual([
    `${content().offsetHeight}px`,
    `${content().offsetWidth}px`,
  ])
  expect(size('b', 'height')).toBe('auto')
})

test.each([
  ['endless', '.x { animation: fade 1s infinite }'],
  ['paused', '.x { animation: fade 60s paused }'],
  [
    'scroll-driven',
    '@supports (animation-timeline: scroll()) { .x { animation: fade 60s; animation-timeline: scroll() } }',
  ],
  ["a child's", '.x > * { animation: fade 60s }'],
])('the phase does not wait for an animation that is %s', async (_, rule) => {
  css(rule)
  mount(
    <Item contentProps={{ className: 'x' }}>
      <Block height={2000} />
    </Item>,
  )
  toggle()
  await until(() => phase() === 'open')
})

test('a transition declared for the open state alone runs on fresh content', async () => {
  css(
    '.x { height: 0; overflow: hidden } .x[data-state=open] { height: var(--reveal-content-height); transition: height 400ms }',
  )
  mount(<Item contentProps={{ className: 'x' }}>{body}</Item>)
  expectSmooth(await record(height, toggle))
})

test('closed content is hidden whatever its display', async () => {
  css('.x { display: flex !important }')
  mount(
    <Item keepMounted contentProps={{ className: 'x' }}>
      {body}
    </Item>,
  )
  expect(height()).toBe(0)
  toggle()
  await settled()
  expect(getComputedStyle(content()).display).toBe('flex')
})

test('a horizontal group animates width, and keeps its height', async () => {
  mount(
    <Group
      orientation="horizontal"
      each={{
        animate: slide({ durationMs: 400 }),
        contentProps: { style: { width: 300 } },
        children: 'word '.repeat(30),
      }}
    />,
  )
  const samples = await record(() => content()?.getBoundingClientRect() ?? { width: 0 }, toggle)
  expectSmooth(samples.map((it) => it.width))
  expect(spread(samples.slice(1).map((it) => it.height))).toBeLessThanOrEqual(1)
})

test.each(each('a CSS transition', 'slide()'))('measuring for %s never shortens the page', async (_, options) => {
  mount(
    <Item {...options} defaultOpen>
      <Block height={3000} />
    </Item>,
  )
  css('html { overflow-anchor: none }')
  scrollTo(0, 500)
  const samples = await record(
    () => scrollY,
    () => api.a.close(),
  )
  expect(samples[1]).toBe(500)
  expect(Math.max(...steps(samples))).toBeLessThanOrEqual(0)
})

test('no render happens between the first frame of an animation and its last', async () => {
  const onRender = vi.fn()
  mount(<Group defaultValue={['b']} each={{ animate: slide({ durationMs: 400 }), onRender, children: body }} />)
  const samples = await record(() => [phase(), onRender.mock.calls.length], toggle)
  const during = samples.filter(([it]) => it === 'opening').map(([, renders]) => renders)
  expect(during.length).toBeGreaterThan(2)
  expect(spread(during)).toBe(0)
})

test('closing content is inert, so Tab skips it', async () => {
  mount(
    <>
      <Item defaultOpen animate={slow} />
      <input data-testid="next" />
    </>,
  )
  closer().focus()
  await userEvent.keyboard('{Enter}')
  expect([phase(), content().inert, document.activeElement]).toEqual(['closing', true, trigger()])
  await userEvent.tab()
  expect(document.activeElement).toBe($('next'))
  toggle()
  await frames(1)
  expect(content().inert).toBe(false)
})

describe('staying responsive', () => {
  function Slow() {
    const [end] = useState(() => performance.now() + 200)
    while (performance.now() < end);
    return <Block height={400} />
  }

  test.each(each('slide()', 'spring()', 'a CSS transition'))(
    'deferContent paints the trigger first, and %s then runs from its start',
    async (_, options) => {
      mount(
        <Item deferContent {...options}>
          <Slow />
        </Item>,
      )
      const samples = await record(
        () => [trigger().getAttribute('aria-expanded'), phase(), !!content(), height()],
        toggle,
      )
      expect(samples[1]).toEqual(['true', 'opening', false, 0])
      expect(samples.find(([, , isThere]) => isThere)[3]).toBeLessThan(100)
      expectSmooth(samples.map((it) => it[3]))
    },
  )

  test('deferred content that is closed again in time never mounts', async () => {
    const Probe = vi.fn(() => null)
    mount(
      <Item deferContent animate={false}>
        <Probe />
      </Item>,
    )
    toggle()
    await Promise.resolve()
    toggle()
    await frames(4)
    expect([phase(), Probe.mock.calls]).toEqual(['closed', []])
    toggle()
    await settled()
    expect(Probe).toHaveBeenCalled()
  })

  test('content that suspends ends at its right size with no jump', async () => {
    const Late = lazy(() => sleep(50).then(() => ({ default: () => <Block height={500} /> })))
    mount(
      <Item animate={slide({ durationMs: 1200 })}>
        <Suspense fallback={<Block height={40} />}>
          <Late />
        </Suspense>
      </Item>,
    )
    const samples = await record(height, toggle)
    expectSmooth(samples)
    expect(samples.at(-1)).toBe(520)
    expect(samples.findLast((it) => it < 520)).toBeGreaterThan(450)
  })
})

test.runIf(Activity)(
  'a hidden Activity that is shown again replays nothing, and one hidden midway settles',
  async () => {
    const [animate, onPhaseChange] = [deferred(), vi.fn()]
    const ui = (mode) => (
      <>
        <Activity mode={mode}>
          <Item focusOnOpen {...{ animate, onPhaseChange }} />
        </Activity>
        <input data-testid="elsewhere" />
      </>
    )
    const { render } = mount(ui('visible'))
    toggle()
    await frames(1)
    render(ui('hidden'))
    await frames(2)
    $('elsewhere').focus()
    render(ui('visible'))
    await frames(3)
    expect([phase(), animate.calls.length, api.a.signal.aborted]).toEqual(['open', 1, false])
    expect([onPhaseChange.mock.calls.flat(), document.activeElement]).toEqual([['opening', 'open'], $('elsewhere')])
  },
)
