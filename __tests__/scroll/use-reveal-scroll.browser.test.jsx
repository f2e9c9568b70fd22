import * as React from 'react'
import { flushSync } from 'react-dom'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import {
  createRevealGroupStore,
  keepInPlace,
  RevealPanel,
  RevealTrigger,
  slide,
  useReveal,
  useRevealScroll,
} from 'reveal-hooks'
import { commands, userEvent } from 'vitest/browser'
import {
  css,
  emulateMedia,
  expectNear,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  isSettled,
  mount,
  record,
  spread,
  steps,
  topOf,
  until,
} from '../support/browser'
import { $, api, Block, closer, takeLogs, trigger } from '../support/fixtures'

function Row({ name = 'a', height = 200, panel, target, spacer, ...options }) {
  const reveal = useReveal({ animate: slide(), plugins: [keepInPlace()], value: name, ...panel })
  const scroll = useRevealScroll(reveal, options)
  api[name] = { ...reveal, ...scroll }
  return (
    <div {...reveal.getRootProps({ 'data-testid': name, 'data-scroll': scroll.scrollPhase })}>
      <button
        {...reveal.getTriggerProps({ 'data-testid': `${name}-trigger`, style: { display: 'block', height: 30 } })}
      >
        {name}
      </button>
      {target && <div {...scroll.getTargetProps({ 'data-testid': 'target' })} />}
      {reveal.isMounted && (
        <div {...reveal.getContentProps({ style: { height } })}>
          <button {...reveal.getCloseProps({ 'data-testid': `${name}-close` })}>Close</button>
        </div>
      )}
      {spacer && <div {...scroll.getSpacerProps({ 'data-testid': 'spacer' })} />}
    </div>
  )
}

const page = (rows, below = 2000) => (
  <>
    <Block height={400} />
    {rows}
    <Block height={below} />
  </>
)
const Box = ({ name = 'box', children, ...style }) => (
  <div data-testid={name} style={{ height: 500, overflow: 'auto', ...style }}>
    {children}
  </div>
)
const isIdle = () => isSettled() && !document.querySelector('[data-scroll=aligning],[data-scroll=restoring]')
const watch = (measure, name = 'a') => record(measure, () => trigger(name).click(), isIdle)
const click = (name) => watch(() => 0, name)
const rowTop = (name = 'a') => topOf($(name))
const pageHeight = () => document.documentElement.scrollHeight

beforeEach(() => css('body { margin: 0 }'))

describe('landing', () => {
  test.each(['auto', 'smooth'])(
    'in the page with scroll-behavior: %s, past the mark by the overshoot and back',
    async (behavior) => {
      css(`html { scroll-behavior: ${behavior} }`)
      mount(page(<Row scrollOffset={20} scrollDurationMs={900} />))
      const samples = await watch(rowTop)
      expectNear(samples.at(-1), 20)
      expectNear(Math.min(...samples), 8, 3)
      expectSmooth(samples.slice(0, samples.indexOf(Math.min(...samples)) + 1))
    },
  )

  test('under a sticky header, by scroll-padding and scroll-margin', async () => {
    css('html { scroll-padding-top: 60px } [data-testid=target] { scroll-margin-top: 7px }')
    mount(page(<Row target scrollOffset={3} />))
    await click()
    expectNear(topOf($('target')), 70)
  })

  test.each([1, 0.75])('in an element with a border at scale %s', async (scale) => {
    mount(
      <Box border="4px solid" transform={`scale(${scale})`}>
        {page(<Row scrollOffset={20} />)}
      </Box>,
    )
    await click()
    expectNear(rowTop() - topOf($('box')), 24 * scale)
  })

  test('in three nested scrollers, with options written inline and rendered again midway', async () => {
    const ui = () =>
      page(
        <Box name="outer">
          <Block height={600} />
          <Box height={300}>
            {page(
              <Row
                scrollContainer={() => $('box')}
                scrollCascade={[
                  { container: document.body, mode: 'align-top', offset: 90 },
                  { container: () => $('outer'), mode: 'align-top', offset: 40 },
                ]}
              />,
            )}
          </Box>
          <Block height={600} />
        </Box>,
      )
    const { render } = mount(ui())
    const timer = setInterval(() => render(ui()), 40)
    await click()
    clearInterval(timer)
    expectNear(rowTop() - topOf($('box')), 0)
    expectNear(rowTop() - topOf($('outer')), 40)
    expectNear(rowTop(), 90)
  })

  test('a cascade step moves as little as shows the target, with its padding', async () => {
    mount(
      page(
        <>
          <Block height={500} />
          <Box height={300}>{page(<Row scrollCascade={[{ container: document.documentElement }]} />)}</Box>
        </>,
      ),
    )
    await click()
    expectNear($('a').getBoundingClientRect().bottom, innerHeight - 16)
  })

  test('ensure-visible moves as little as it can, and not at all for what is in sight', async () => {
    mount(
      page(
        <>
          <Row name="b" height={50} scrollMode="ensure-visible" />
          <Row height={400} scrollMode="ensure-visible" />
        </>,
      ),
    )
    expect(spread(await watch(() => scrollY, 'b'))).toBe(0)
    await click()
    expectNear($('a').getBoundingClientRect().bottom, innerHeight)
  })

  test('on a target that moves meanwhile', async () => {
    mount(
      page(
        <>
          <div data-testid="image" />
          <Row />
        </>,
      ),
    )
    setTimeout(() => $('image').style.setProperty('height', '333px'), 150)
    await click()
    expectNear(rowTop(), 0)
  })

  test('at once with a duration of 0, by RevealPanel, which otherwise does not scroll', async () => {
    const ui = (props) =>
      page(
        <RevealPanel data-testid="a" content={<Block height={200} />} {...props}>
          <RevealTrigger data-testid="a-trigger">A</RevealTrigger>
        </RevealPanel>,
      )
    const { render } = mount(ui())
    expect(spread([...(await watch(rowTop)), ...(await watch(rowTop))])).toBe(0)
    render(ui({ scrollOnOpen: true, scrollDurationMs: 0 }))
    expectNear((await watch(rowTop))[1], 0)
  })

  test.runIf(isChromium)('at once, with no overshoot, when reduced motion comes on midway', async () => {
    mount(page(<Row scrollDurationMs={60_000} />))
    trigger().click()
    await frames(3)
    await emulateMedia({ reducedMotion: 'reduce' })
    await until(isIdle)
    expectNear(rowTop(), 0)
  })
})

describe('the spacer', () => {
  test.each([
    ['self', {}],
    ['its own element', { spacer: true }],
    ['container', { scrollSpacerTarget: 'container' }],
  ])('%s: just lets a last item reach the top of the page, and leaves no trace and no jump', async (_, options) => {
    const { container } = mount(
      <>
        <Block height={900} />
        <Row {...options} />
      </>,
    )
    scrollTo(0, 1e4)
    const snapshot = () => [
      container.innerHTML.replace(/ style=""/g, ''),
      pageHeight(),
      document.body.childElementCount,
    ]
    const before = snapshot()
    await click()
    expectNear(rowTop(), 0)
    expectNear(pageHeight() - innerHeight, scrollY)
    const closing = await record(
      rowTop,
      () => api.a.close(),
      () => isIdle() && pageHeight() === before[1],
    )
    expectSmooth(closing)
    await frames(5)
    expect(snapshot()).toEqual(before)
  })

  test('it works in a box that is not full yet, shrinks as the content grows, and goes on unmount', async () => {
    const ui = (height) => (
      <Box>
        <Block height={100} />
        {height && <Row height={height} scrollSpacerTarget="container" />}
      </Box>
    )
    const { render } = mount(ui(100))
    await click()
    expectNear($('box').scrollTop, 100)
    render(ui(300))
    await frames(5)
    expectNear($('box').scrollHeight, 600)
    render(ui(null))
    await frames(1)
    expect([$('box').childElementCount, $('box').style.overflowAnchor || '']).toEqual([1, ''])
  })

  test("'none' goes as far as the range allows", async () => {
    mount(
      <>
        <Block height={900} />
        <Row scrollSpacerTarget="none" />
      </>,
    )
    await click()
    expectNear(rowTop(), innerHeight - heightOf($('a')))
  })
})

describe('going back', () => {
  const pair = (panel) => {
    const group = createRevealGroupStore()
    return page(
      ['a', 'b'].map((name) => (
        <Row
          key={name}
          name={name}
          height={400}
          restoreScrollOnClose
          scrollOvershootPx={0}
          panel={{ group, ...panel }}
        />
      )),
    )
  }

  test.each([slide(), false])(
    'from A to B is one smooth movement, and closing B returns to before A (%#)',
    async (animate) => {
      mount(pair({ animate }))
      scrollTo(0, 120)
      await click('a')
      const switching = await watch(() => rowTop('b'), 'b')
      expectSmooth(switching)
      expectNear(switching.at(-1), 0)
      const phases = new Set()
      expectSmooth(await watch(() => phases.add(api.b.scrollPhase) && scrollY, 'b'))
      expectNear(scrollY, 120)
      expect([...phases]).toEqual(['idle', 'restoring'])
    },
  )

  test('a panel opened during the way back inherits its end', async () => {
    mount(pair())
    await click('a')
    trigger('a').click()
    await frames(6)
    await click('b')
    await click('b')
    expectNear(scrollY, 0)
  })

  test('a user who has scrolled away is not dragged back', async () => {
    // Firefox's own anchoring moves the page by about a pixel as the panel above the fold closes.
    css('* { overflow-anchor: none }')
    mount(pair())
    await click('a')
    scrollBy(0, 150)
    await frames(2)
    const close = () => api.a.close()
    expect(spread(await record(() => scrollY, close, isIdle))).toBe(0)
  })

  test("the browser's anchoring and clamping are not taken for the user", async () => {
    mount(
      <>
        <div data-testid="above" style={{ height: 400 }} />
        <Row restoreScrollOnClose scrollSpacerTarget="none" />
        <div data-testid="below" style={{ height: 2000 }} />
      </>,
    )
    scrollTo(0, 50)
    await click()
    $('above').style.height = '520px'
    await frames(3)
    $('below').style.height = '200px'
    await frames(3)
    await click()
    expectNear(scrollY, 50)
  })

  test('focus that returns meanwhile causes no jump, and its trigger ends in sight', async () => {
    mount(
      <>
        <Block height={1500} />
        <Row restoreScrollOnClose />
        <Block height={2000} />
      </>,
    )
    await click()
    closer().focus()
    expectSmooth(
      await record(
        () => scrollY,
        () => closer().click(),
        isIdle,
      ),
    )
    expect(document.activeElement).toBe(trigger())
    expectNear(trigger().getBoundingClientRect().bottom, innerHeight)
  })

  test('the actions work by hand', async () => {
    mount(page(<Row scrollOnOpen={false} />))
    await record(() => 0, api.a.scrollIntoView, isIdle)
    expectNear(rowTop(), 0)
    await record(() => 0, api.a.restore, isIdle)
    expectNear(scrollY, 0)
    api.a.scrollIntoView()
    await until(() => scrollY > 0)
    api.a.cancel()
    expect(
      spread(
        await record(
          () => scrollY,
          () => {},
          isIdle,
        ),
      ),
    ).toBe(0)
  })
})

describe("the user's scrolling wins", () => {
  const send = (event) => () => $('box').dispatchEvent(event)
  const ways = [
    ['the wheel', send(new WheelEvent('wheel', { bubbles: true }))],
    ['a touch', send(new Event('touchstart', { bubbles: true }))],
    ['a key', () => userEvent.keyboard('{PageDown}')],
    ['a script', () => $('box').scrollBy(0, 90)],
  ]
  if (isChromium)
    ways.push(
      ['the scrollbar', () => commands.drag(innerWidth - 7, 60, 40)],
      ['a real wheel', () => userEvent.wheel($('box'), { delta: { y: 80 } })],
    )

  test.each(ways)('%s ends ours at once, and cancels the way back', async (_, interrupt) => {
    mount(<Box>{page(<Row restoreScrollOnClose scrollDurationMs={60_000} />)}</Box>)
    $('box').scrollTop = 100
    trigger().focus()
    trigger().click()
    await until(() => isSettled() && api.a.scrollPhase === 'aligning')
    await interrupt()
    await frames(3)
    expect(api.a.scrollPhase).toBe('idle')
    api.a.close()
    await frames(3)
    expect(api.a.scrollPhase).toBe('idle')
  })
})

describe('mounting open', () => {
  test('scrolls, but not for a row that returns to its group', async () => {
    const row = <Row panel={{ group: createRevealGroupStore(), defaultOpen: true }} />
    const { render } = mount(page(row))
    await until(() => scrollY > 0 && isIdle())
    expectNear(rowTop(), 0)
    render(page(null))
    scrollTo(0, 0)
    render(page(row))
    await frames(6)
    expect(scrollY).toBe(0)
  })

  test('does not scroll at hydration', async () => {
    const ui = page(<Row panel={{ defaultOpen: true }} />)
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(ui)
    const root = flushSync(() => hydrateRoot(container, ui))
    await frames(10)
    expect(scrollY).toBe(0)
    await click()
    root.unmount()
    container.remove()
  })

  test('does not scroll again when a hidden Activity is shown', async () => {
    const ui = (mode) =>
      page(
        <React.Activity mode={mode}>
          <Row />
        </React.Activity>,
      )
    const { render } = mount(ui('visible'))
    await click()
    render(ui('hidden'))
    await frames(2)
    scrollTo(0, 0)
    render(ui('visible'))
    await frames(6)
    expect(scrollY).toBe(0)
  })
})

describe('bad input', () => {
  test.each([
    ['a null container', { scrollContainer: null }, /^$/],
    ['a detached container', { scrollContainer: document.createElement('div') }, /detached/],
    [
      'a container that cannot scroll',
      { scrollContainer: () => $('a').parentElement },
      /cannot scroll.*overflow: auto/,
    ],
    ['a selector', { scrollContainer: '#main' }, /"#main".*Pass an element/],
    ['NaN', { scrollOffset: Number.NaN }, /`scrollOffset` is NaN/],
    ['infinity', { scrollDurationMs: Number.POSITIVE_INFINITY }, /`scrollDurationMs` is Infinity/],
    ['a negative number', { scrollOvershootPx: -5 }, /`scrollOvershootPx` is -5/],
  ])('%s falls back on the default', async (_, options, warning) => {
    mount(page(<Row {...options} />))
    await click()
    expectNear(rowTop(), 0)
    expect(takeLogs()).toMatch(warning)
  })

  test('an unmount mid-scroll stops it, and leaves no style', async () => {
    const { render } = mount(
      <Box>
        <Block height={3000} />
        <Row scrollDurationMs={3000} />
      </Box>,
    )
    const style = $('box').getAttribute('style')
    trigger().click()
    await until(() => $('box').scrollTop > 0)
    render(
      <Box>
        <Block height={3000} />
      </Box>,
    )
    expect(
      Math.max(
        ...steps(
          await record(
            () => $('box').scrollTop,
            () => {},
          ),
        ),
      ),
    ).toBe(0)
    expect($('box').getAttribute('style')).toBe(style)
  })
})
