import { keepInPlace, RevealGroup, RevealPanel, RevealTrigger, slide } from 'reveal-hooks'
import { spring } from 'reveal-hooks/motion'
import { css, drift, expectNear, frames, mount, painted, record, spread, topOf } from '../support/browser'
import { $, Block, Group, Item, trigger } from '../support/fixtures'

/** Sets a size in each frame callback, after ours has run. */
const byFrames = (element, { phase, signal }) =>
  new Promise((resolve) => {
    const full = element.offsetHeight
    let step = 0
    const tick = () => {
      if (signal.aborted) return
      Object.assign(element.style, {
        overflow: 'hidden',
        height: `${(full * (phase === 'opening' ? step : 10 - step)) / 10}px`,
      })
      if (step++ < 10) requestAnimationFrame(() => tick())
      else resolve()
    }
    queueMicrotask(tick)
    signal.onabort = () => Object.assign(element.style, { overflow: '', height: '' })
  })

const list = (each) => (
  <>
    <Block height={800} />
    <Group defaultValue={['a']} each={{ plugins: [keepInPlace()], children: <Block height={1500} />, ...each }} />
    <Block height={800} />
  </>
)

async function driftOfClick(name = 'b', scroller = window) {
  scroller.scrollBy({ top: topOf(trigger(name)) - 250, behavior: 'instant' })
  await frames(2)
  return drift(
    await record(
      () => topOf(trigger(name)),
      () => trigger(name).click(),
    ),
  )
}

describe.each(['auto', 'none'])('with overflow-anchor: %s', (anchor) => {
  test.each([
    ['no animation', { animate: false }],
    ['slide()', { animate: slide() }],
    ['spring()', { animate: spring() }],
    ['a CSS transition', { contentProps: { className: 'css' } }],
    ['a driver of frame callbacks', { animate: byFrames }],
  ])('the trigger drifts at most 1 px in any frame of %s', async (_, each) => {
    css(`* { overflow-anchor: ${anchor}; scroll-behavior: smooth }
      .css { height: var(--reveal-content-height); overflow: hidden; transition: height 250ms } .css[data-state=closed] { height: 0 }`)
    mount(list(each))
    expect(await driftOfClick()).toBeLessThanOrEqual(1)
    expect(document.documentElement.getAttribute('style') ?? '').not.toContain('anchor')
  })
})

test('a click made inside a frame callback is corrected in that same frame', async () => {
  css('* { overflow-anchor: none }')
  mount(list({ animate: false }))
  trigger('b').scrollIntoView({ block: 'center' })
  const before = topOf(trigger('b'))
  requestAnimationFrame(() => trigger('b').click())
  const [isOpen, top] = await painted(() => [trigger('b').ariaExpanded, topOf(trigger('b'))])
  expect(isOpen).toBe('true')
  expectNear(top, before)
})

test('without the plugin the trigger does jump, so these tests can fail', async () => {
  css('* { overflow-anchor: none }')
  mount(list({ plugins: [] }))
  expect(await driftOfClick()).toBeGreaterThan(1000)
})

test.each([1, 0.8])('it holds in a scrolling element at scale %s, inside a wrapper that only grows', async (scale) => {
  mount(
    <div data-testid="box" style={{ height: 500, overflow: 'auto', transform: `scale(${scale})` }}>
      <div style={{ overflowX: 'auto' }}>{list({ animate: slide() })}</div>
    </div>,
  )
  expect(await driftOfClick('b', $('box'))).toBeLessThanOrEqual(1)
  expect(scrollY).toBe(0)
})

test('it is on for the components', async () => {
  css('* { overflow-anchor: none }')
  mount(
    <RevealGroup defaultValue={['a']}>
      <Block height={800} />
      {['a', 'b'].map((name) => (
        <RevealPanel key={name} value={name} content={<Block height={400} />}>
          <RevealTrigger data-testid={`${name}-trigger`}>{name}</RevealTrigger>
        </RevealPanel>
      ))}
      <Block height={800} />
    </RevealGroup>,
  )
  expect(await driftOfClick()).toBeLessThanOrEqual(1)
})

test('at the very end of the page the trigger stays put, and content grows downward', async () => {
  mount(
    <>
      <Block height={2000} />
      <Item animate={slide()} plugins={[keepInPlace()]}>
        <Block height={400} />
      </Item>
    </>,
  )
  expect(await driftOfClick('a')).toBeLessThanOrEqual(1)
})

test('a trigger under its content is pushed down by it, and then holds as it closes', async () => {
  css('* { overflow-anchor: none }')
  mount(
    <>
      <Block height={800} />
      <RevealPanel content={<Block height={200} />}>
        <RevealPanel.Bottom>
          <RevealTrigger data-testid="a-trigger">More</RevealTrigger>
        </RevealPanel.Bottom>
      </RevealPanel>
      <Block height={800} />
    </>,
  )
  expectNear(await driftOfClick('a'), 200)
  expect(await driftOfClick('a')).toBeLessThanOrEqual(1)
})

test('a panel in a fixed bar does not run the page away', async () => {
  mount(
    <>
      <div style={{ position: 'fixed', top: 0 }}>
        <Group
          defaultValue={['a']}
          each={{ animate: slide(), plugins: [keepInPlace()], children: <Block height={200} /> }}
        />
      </div>
      <Block height={4000} />
    </>,
  )
  scrollTo(0, 1000)
  expect(
    spread(
      await record(
        () => scrollY,
        () => trigger('b').click(),
      ),
    ),
  ).toBe(0)
})

test('position: sticky sticks inside open content', async () => {
  mount(
    <Item animate={slide()}>
      <div data-testid="sticky" style={{ position: 'sticky', top: 0, height: 20 }} />
      <Block height={3000} />
    </Item>,
  )
  await record(
    () => 0,
    () => trigger().click(),
  )
  scrollTo(0, 1000)
  expectNear(topOf($('sticky')), 0)
})
