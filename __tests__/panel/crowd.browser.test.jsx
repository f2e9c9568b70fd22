// Many panels that change together.
import { createRevealGroupStore, RevealGroup, RevealPanel, RevealTrigger, revealElement, slide } from 'reveal-hooks'
import { spring } from 'reveal-hooks/motion'
import { Accordion } from 'reveal-hooks/radix'
import {
  css,
  drift,
  frames,
  isChromium,
  isSettled,
  mount,
  painted,
  record,
  settled,
  topOf,
  until,
} from '../support/browser'
import { countLayoutsPaused } from '../support/count-layouts'
import { $, Block, Item, phase, trigger } from '../support/fixtures'

const keysOf = (count) => Array.from({ length: count }, (_, index) => `${index}`)
const running = () => document.getAnimations().filter(({ playState }) => playState === 'running').length
const startAnimations = () => {
  for (const animation of document.getAnimations()) animation.startTime = document.timeline.currentTime
}
const stall = () => {
  for (const end = performance.now() + 700; performance.now() < end; );
}

const STYLES = `
  .row { min-height: 40px }
  .transition { height: var(--reveal-content-height); overflow: clip; transition: height 300ms }
  .transition[data-state=closed] { height: 0 }
  .keyframes { --full: var(--reveal-content-height) }
  .radix { --full: var(--radix-accordion-content-height) }
  .keyframes, .radix { overflow: clip; animation: fold 300ms }
  :is(.keyframes, .radix)[data-state=open] { animation-name: unfold }
  @keyframes unfold { from { height: 0 } to { height: var(--full) } }
  @keyframes fold { from { height: var(--full) } to { height: 0 } }`

function ours(animate, className) {
  const props = { animate, contentProps: { className } }
  return (keys, value, onPhaseChange) => (
    <RevealGroup multiple value={value}>
      {keys.map((key) => (
        <RevealPanel
          key={key}
          value={key}
          className="row"
          content={<Block height={80} />}
          {...{ onPhaseChange }}
          {...props}
        >
          <RevealTrigger data-testid={`${key}-trigger`}>{key}</RevealTrigger>
        </RevealPanel>
      ))}
    </RevealGroup>
  )
}

const radix = (keys, value) => (
  <Accordion.Root type="multiple" value={value}>
    {keys.map((key) => (
      <Accordion.Item key={key} value={key} className="row">
        <Accordion.Trigger data-testid={`${key}-trigger`}>{key}</Accordion.Trigger>
        <Accordion.Content className="radix">
          <Block height={80} />
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
)

beforeEach(() => css(STYLES))
afterEach(() => window.scrollTo(0, 0))

describe.each([
  ['a CSS transition', ours('css', 'transition')],
  ['CSS keyframes', ours('css', 'keyframes')],
  ['slide()', ours(slide({ durationMs: 300 }))],
  ['spring()', ours(spring())],
  ['the Radix entry', radix],
])('with %s', (_, listOf) => {
  test('as many animate among 300 as among 60, and they are those in sight', async () => {
    const counts = []
    for (const keys of [keysOf(60), keysOf(300)]) {
      const { render, unmount } = mount(listOf(keys, []))
      // Not from inside a frame, whose clock would count the render as part of the animation.
      await painted(running)
      const inSight = keys.filter((key) => topOf(trigger(key)) <= innerHeight).length
      render(listOf(keys, keys))
      counts.push((await painted(running)) - inSight)
      unmount()
    }
    expect(counts).toEqual([0, 0])
  })

  test('those in sight outlast a long first frame', async () => {
    const keys = keysOf(60)
    const { render } = mount(listOf(keys, []))
    await painted(running)
    render(listOf(keys, keys))
    requestAnimationFrame(stall)
    await frames(4)
    expect(running()).toBeGreaterThan(0)
  })

  test('those in sight outlast a long commit, in which WebKit may start their clocks', async () => {
    const keys = keysOf(60)
    const { render } = mount(listOf(keys, []))
    await painted(running)
    render(listOf(keys, keys))
    queueMicrotask(() => {
      startAnimations()
      stall()
    })
    await frames(4)
    expect(running()).toBeGreaterThan(0)
  })

  test('two lists that open before the same frame animate only in sight, and come to rest', async () => {
    const keys = keysOf(60)
    const lists = [mount(listOf(keys, [])), mount(listOf(keys, []))]
    await painted(running)
    const inSight = [...document.querySelectorAll('.row')].filter((row) => topOf(row) <= innerHeight).length
    for (const { render } of lists) render(listOf(keys, keys))
    expect(await painted(running)).toBe(inSight)
    await until(() => isSettled() && !running())
    expect(topOf(lists[1].container) - topOf(lists[0].container)).toBeGreaterThan(keys.length * 80)
  })

  test.each(['auto', 'none'])('nothing in sight jumps, with overflow-anchor: %s', async (anchoring) => {
    css(`* { overflow-anchor: ${anchoring} }`)
    const keys = keysOf(100)
    const { render } = mount(listOf(keys, []))
    window.scrollTo(0, topOf(trigger('40')) + 5)
    await frames(2)
    for (const value of [keys, []]) {
      const tops = await record(
        () => topOf(trigger('40')),
        () => render(listOf(keys, value)),
        () => !running(),
      )
      expect(drift(tops), `${tops}`).toBeLessThanOrEqual(1)
    }
  })
})

test('those out of sight report every phase', async () => {
  const [keys, listOf, onPhaseChange] = [keysOf(100), ours(slide()), vi.fn()]
  const { render } = mount(listOf(keys, [], onPhaseChange))
  await painted(running)
  render(listOf(keys, keys, onPhaseChange))
  expect(await painted(() => [phase('0'), phase('99')])).toEqual(['opening', 'open'])
  await settled()
  const countOf = (name) => onPhaseChange.mock.calls.filter(([it]) => it === name).length
  expect([countOf('opening'), countOf('open')]).toEqual([100, 100])
})

test('what follows a list that is all out of sight stays still, in a scroller of its own too', async () => {
  const [keys, listOf] = [keysOf(30), ours(slide())]
  const page = (value) => (
    <div data-testid="scroller" style={{ height: '100vh', overflow: 'auto', overflowAnchor: 'none' }}>
      {listOf(keys, value)}
      <div data-testid="footer" style={{ height: 3000 }} />
    </div>
  )
  const { render } = mount(page([]))
  $('scroller').scrollTop = 1500
  await frames(2)
  expect(
    drift(
      await record(
        () => topOf($('footer')),
        () => render(page(keys)),
      ),
    ),
  ).toBeLessThanOrEqual(1)
})

test('revealElement shows one of them at once, even before their first frame', async () => {
  const [keys, listOf] = [keysOf(60), ours('css', 'transition')]
  const { render, container } = mount(listOf(keys, []))
  await painted(running)
  render(listOf(keys, keys))
  await Promise.resolve()
  const content = container.querySelector('.transition')
  expect(await revealElement(content.firstElementChild)).toBe(true)
  expect(content.offsetHeight).toBe(80)
})

test('a lone panel animates though it is out of sight', async () => {
  const [keys, listOf] = [keysOf(100), ours(slide())]
  const { render } = mount(listOf(keys, []))
  render(listOf(keys, ['99']))
  expect(await painted(running)).toBe(1)
})

describe.runIf(isChromium)('layouts', () => {
  test('opening all costs as many among 300 as among 60', async () => {
    const counts = []
    for (const keys of [keysOf(60), keysOf(300)]) {
      const group = createRevealGroupStore({ multiple: true })
      const rows = keys.map((key) => (
        <Item key={key} group={group} value={key} animate={slide()}>
          <Block height={80} />
        </Item>
      ))
      const { unmount } = mount(rows)
      counts.push(await countLayoutsPaused(() => group.openAll().then(() => painted(running))))
      unmount()
    }
    expect(counts[1]).toBe(counts[0])
  })

  test.each([
    [2, { padding: 8 }],
    [3, { margin: 8 }],
  ])('a click on RevealPanel is painted after %i, for a child with %o', async (expected, style) => {
    mount(
      <RevealPanel content={<div style={style}>Text</div>}>
        <RevealTrigger data-testid="a-trigger">Open</RevealTrigger>
      </RevealPanel>,
    )
    const count = await countLayoutsPaused(() => {
      trigger().click()
      return painted(running)
    })
    expect(count).toBe(expected)
  })
})
