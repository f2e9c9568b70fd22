// What is far below the window stands still, and nobody can see that.
import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef } from 'react'
import { RevealGroup, RevealPanel, slide } from 'reveal-hooks'
import { spring } from 'reveal-hooks/motion'
import {
  css,
  expectNear,
  frames,
  heightOf,
  mount,
  painted,
  record,
  settled,
  spread,
  steps,
  topOf,
  until,
} from '../support/browser'
import { $, Block, trigger } from '../support/fixtures'

const slow = { animate: slide({ durationMs: 400 }) }

const Card = ({ index, height = 120, ...props }) => (
  <RevealPanel
    value={index}
    className="card"
    data-testid={index}
    content={<Block height={height} />}
    {...slow}
    {...props}
  >
    <RevealPanel.Trigger data-testid={`${index}-trigger`}>{index}</RevealPanel.Trigger>
  </RevealPanel>
)

const cards = (props, length = 200) =>
  Array.from({ length }, (_, index) => index).map((it) => <Card key={it} index={it} {...props} />)

async function show(children, style) {
  css('.card { margin-bottom: 8px; padding: 12px; border: 1px solid }')
  mount(
    <RevealGroup multiple>
      <div data-testid="list" style={style}>
        {children}
      </div>
    </RevealGroup>,
  )
  await frames(2)
}

const inSight = () =>
  [...document.querySelectorAll('.card')].filter((it) => topOf(it) < innerHeight * 1.2 && topOf(it) > -200)

/** The gaps between the cards in sight, which only the trick could change. */
function gapsInSight() {
  const all = inSight()
  return all.slice(1).map((card, index) => topOf(card) - topOf(all[index]) - heightOf(all[index]))
}

const isHolding = () =>
  document.getAnimations().some(({ effect }) => effect.composite === 'add' && 'marginTop' in effect.getKeyframes()[0])

const look = () => ({
  far: topOf($(190)),
  below: topOf($(2)) - heightOf($(1)),
  gaps: gapsInSight(),
  height: heightOf($(1)),
})

/** All in sight is where the card's own height puts it, and the far card goes to its last place in one step. */
async function expectStill(action, tolerance = 1) {
  const samples = await record(look, action)
  expect(new Set(samples.map(({ height }) => Math.round(height))).size).toBeGreaterThan(3)
  expect(spread(samples.map(({ below }) => below))).toBeLessThan(1)
  expect(spread(samples.flatMap(({ gaps }) => gaps))).toBeLessThan(1)
  expect(steps(samples.map(({ far }) => far)).filter((step) => Math.abs(step) > tolerance)).toHaveLength(1)
  expect(isHolding()).toBe(false)
}

const press = (index = 1) => trigger(index).click()

describe.each([
  ['a block', {}],
  ['a flex column', { display: 'flex', flexDirection: 'column', gap: 10 }],
  ['a grid of one column', { display: 'grid', gap: 10 }],
  ['a scroller', { height: 400, overflow: 'auto' }],
])('in %s', (_, style) => {
  test('a far card does not move, either way, and all in sight moves with the content', async () => {
    await show(cards(), style)
    await expectStill(press)
    await expectStill(press)
  })
})

test.each([
  ['spring()', { animate: spring({ damping: 18 }) }],
  ['magicMotion', { animate: undefined, magicMotion: true }],
])('it is so with %s', async (_, props) => {
  await show(cards(props))
  await import('../../src/motion/magic')
  await frames(5)
  // As a spring passes its end, the margin passes through that of the card before.
  await expectStill(press, 9)
  await expectStill(press, 9)
})

test('a reversal and several panels leave no gap in sight', async () => {
  await show(cards())
  async function pressOften() {
    for (const index of [1, 3, 1, 4, 1, 3]) {
      press(index)
      await frames(2)
    }
  }
  let isPressing = true
  pressOften().then(() => {
    isPressing = false
  })
  const samples = await record(gapsInSight, frames.bind(null, 0), () => !isPressing && !document.getAnimations().length)
  expect(spread(samples.flat())).toBeLessThan(1)
})

test.each([1, 1.8, 2.4, 6])('a user who scrolls %f windows down meanwhile sees no gap', async (windows) => {
  await show(cards({ keepInPlace: false }))
  press()
  await until(isHolding)
  scrollTo(0, innerHeight * windows)
  const samples = await record(gapsInSight, () => {})
  expect(spread(samples.flat())).toBeLessThan(1)
})

test('nor does one whose tall panel closes, and pulls the list up', async () => {
  await show([...cards({ keepInPlace: false }).toSpliced(5, 1, <Card key={5} index={5} height={3000} defaultOpen />)])
  const samples = await record(gapsInSight, () => {
    press(1)
    press(5)
  })
  expect(spread(samples.flat())).toBeLessThan(1)
})

const table = (
  <table>
    <tbody>
      {cards().map((card) => (
        <tr key={card.key}>
          <td>{card}</td>
        </tr>
      ))}
    </tbody>
  </table>
)

test.each([
  ['a grid of two columns', cards(), { display: 'grid', gridTemplateColumns: '1fr 1fr' }],
  ['a grid of equal rows', cards(), { display: 'grid', gridAutoRows: '1fr' }],
  ['columns', cards(), { columnCount: 2 }],
  ['a list that is centred beside another', <div key="list">{cards()}</div>, { display: 'flex', alignItems: 'center' }],
  [
    'a list that is placed by its end',
    <div key="list" style={{ position: 'absolute', bottom: -9000 }}>
      {cards()}
    </div>,
  ],
  ['a table', table],
  ['a short list', cards({}, 30)],
])('nothing is done in %s', async (_, children, style) => {
  await show(children, style)
  const samples = await record(isHolding, press)
  expect([samples.length > 6, samples.includes(true)]).toEqual([true, false])
})

test('a virtual list that measures its rows ends at the right length', async () => {
  function Virtual() {
    const scroller = useRef(null)
    const list = useVirtualizer({
      count: 1000,
      overscan: 100,
      estimateSize: () => 54,
      getScrollElement: () => scroller.current,
      useAnimationFrameWithResizeObserver: true,
      useFlushSync: false,
    })
    const rows = list.getVirtualItems()
    return (
      <div ref={scroller} data-testid="scroller" style={{ height: 400, overflow: 'auto' }}>
        <div style={{ boxSizing: 'border-box', height: list.getTotalSize(), paddingTop: rows[0]?.start }}>
          {rows.map(({ index }) => (
            <div key={index} ref={list.measureElement} data-index={index} style={{ display: 'flow-root' }}>
              <Card index={index} />
            </div>
          ))}
        </div>
      </div>
    )
  }
  await show(<Virtual />)
  await frames(5)
  const before = $('scroller').scrollHeight
  const samples = await record(() => ({ gaps: gapsInSight(), isHolding: isHolding() }), press)
  expect([spread(samples.flatMap(({ gaps }) => gaps)) < 1, samples.some((it) => it.isHolding)]).toEqual([true, true])
  expectNear($('scroller').scrollHeight - before, 120, 2)
})

test('finding the sibling does not grow with the list', async () => {
  await show(cards({}, 2000))
  const reads = vi.spyOn(Element.prototype, 'getBoundingClientRect')
  press()
  await painted(() => {})
  expect([isHolding(), reads.mock.calls.length < 100]).toEqual([true, true])
  await settled()
})
