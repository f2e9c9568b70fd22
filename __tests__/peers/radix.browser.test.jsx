import userEvent from '@testing-library/user-event'
import fc from 'fast-check'
import { flushSync } from 'react-dom'
import { renderToString } from 'react-dom/server'
import { css, expectSmooth, frames, heightOf, mount, nextTask, record, sleep, until } from '../support/browser'
import { $, Block } from '../support/fixtures'
import { lengthOf } from '../support/length'
import { describeDom, libraries, Scene } from './radix-scenes'

const KEYS = ['a', 'b', 'c', 'd']
const rarely = fc.constantFrom(false, false, false, true)

const changeable = {
  type: fc.constantFrom('single', 'multiple'),
  collapsible: fc.constantFrom(undefined, false, true),
  disabled: fc.constantFrom(undefined, undefined, undefined, false, true),
  disabledKeys: fc.subarray(KEYS, { maxLength: 2 }),
  orientation: fc.constantFrom(undefined, 'vertical', 'horizontal'),
  dir: fc.constantFrom(undefined, 'ltr', 'rtl'),
  keys: fc.shuffledSubarray(KEYS, { minLength: 3 }),
  forceMount: rarely,
  vetoes: rarely,
  isForcedOpen: rarely,
}
const scenes = fc.record({
  ...changeable,
  owner: fc.constantFrom('none', 'none', 'obeys', 'obeys', 'ignores'),
  startsOpen: fc.boolean(),
  asChild: rarely,
})
const key = fc.constantFrom('ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight', 'Home', 'End', 'Enter', ' ', 'Escape')
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ click: fc.nat(20) }) },
  { weight: 5, arbitrary: fc.record({ key }) },
  fc.record({ value: fc.shuffledSubarray(KEYS) }),
  {
    weight: 2,
    arbitrary: fc.oneof(
      ...Object.entries(changeable).map(([name, it]) => fc.record({ props: fc.record({ [name]: it }) })),
    ),
  },
)

/** What is seen after each step. */
async function play(library, first, steps) {
  const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 })
  const [calls, controls, seen] = [[], {}, []]
  let scene = first
  const ui = () => <Scene {...{ library, scene, calls, controls }} />
  const { container, render, unmount } = mount(ui())
  for (const { click, key, value, props } of [{}, ...steps]) {
    const triggers = container.querySelectorAll('[aria-expanded]')
    const before = document.activeElement
    if (click !== undefined) await user.click(triggers[click % triggers.length])
    else if (key) await user.keyboard(key === ' ' ? key : `{${key}}`)
    else if (value) flushSync(() => controls.setValue(value))
    scene = { ...scene, ...props }
    if (props) render(ui())
    for (let i = 0; i < 3; i++) await nextTask()
    // The one difference that is meant: where Radix drops focus, we move it. See radix/extras.browser.test.jsx.
    const isCovered = (value || props) && before.closest('[role=region][data-state=closed]')
    if (isCovered || document.activeElement.disabled || (!before.isConnected && !key && click === undefined)) {
      document.activeElement.blur()
    }
    seen.push({ dom: describeDom(container), focus: document.activeElement.dataset.testid, calls: calls.splice(0) })
  }
  unmount()
  return seen
}

test('random clicks, keys and props give the same elements, attributes, focus and callbacks as in Radix', {
  timeout: 900_000,
}, async () => {
  const heard = { outer: 0, inner: 0, lone: 0, 'in-b': 0 }
  await fc.assert(
    fc.asyncProperty(scenes, fc.array(step, { minLength: 15, maxLength: 25 }), async (scene, steps) => {
      const expected = await play(libraries.radix, scene, steps)
      const actual = await play(libraries.ours, scene, steps)
      for (const [i, it] of expected.entries()) expect(actual[i], `after ${i} steps`).toEqual(it)
      for (const [name] of expected.flatMap((it) => it.calls)) if (name in heard) heard[name]++
    }),
    { seed: 13, numRuns: lengthOf(20, 40), endOnFailure: true, includeErrorInReport: true },
  )
  expect(Math.min(...Object.values(heard))).toBeGreaterThan(2)
})

test("the server's HTML is the same", () => {
  for (const scene of fc.sample(scenes, { seed: 13, numRuns: 20 })) {
    const [expected, actual] = [libraries.radix, libraries.ours].map((library) => {
      const container = document.createElement('div')
      container.innerHTML = renderToString(<Scene {...{ library, scene }} calls={[]} controls={{}} />)
      return describeDom(container)
    })
    expect(actual).toEqual(expected)
  }
})

describe.each(Object.entries(libraries))('CSS written for Radix, in %s', (name, { Accordion, Collapsible }) => {
  // In a busy WebKit, Radix shows the content again for a frame before it hides it. Ours gets no such help.
  const fill = name === 'radix' ? 'forwards' : ''
  const unfolding = (variable) =>
    css(`.body { overflow: hidden } .body[data-state=open] { animation: down 400ms } .body[data-state=closed] { animation: up 400ms ${fill} }
      @keyframes down { from { height: 0 } to { height: var(${variable}) } }
      @keyframes up { from { height: var(${variable}) } to { height: 0 } }`)
  const kinds = {
    '--radix-accordion-content-height': (isOpen, props) => (
      <Accordion.Root type="single" collapsible defaultValue={isOpen ? 'a' : ''}>
        <Accordion.Item value="a">
          <Accordion.Trigger data-testid="trigger">a</Accordion.Trigger>
          <Accordion.Content className="body" data-testid="body" {...props}>
            <Block height={200} />
          </Accordion.Content>
        </Accordion.Item>
      </Accordion.Root>
    ),
    '--radix-collapsible-content-height': (isOpen, props) => (
      <Collapsible.Root defaultOpen={isOpen}>
        <Collapsible.Trigger data-testid="trigger">a</Collapsible.Trigger>
        <Collapsible.Content className="body" data-testid="body" {...props}>
          <Block height={200} />
        </Collapsible.Content>
      </Collapsible.Root>
    ),
  }

  test.each(Object.keys(kinds))('keyframes to %s do not play at load, and then do each way', async (variable) => {
    unfolding(variable)
    const onAnimationStart = vi.fn()
    mount(kinds[variable](true, { onAnimationStart }))
    await sleep(100)
    expect([onAnimationStart.mock.calls.length, heightOf($('body'))]).toEqual([0, 200])
    const toggle = () =>
      record(
        () => heightOf($('body')),
        () => $('trigger').click(),
        () => !document.getAnimations().length,
      )
    const closing = await toggle()
    expect([$('body').hidden, $('body').childElementCount]).toEqual([true, 0])
    const opening = await toggle()
    for (const samples of [closing, opening]) expectSmooth(samples)
    expect([closing.at(-1), opening.at(-1), onAnimationStart.mock.calls.length]).toEqual([0, 200, 2])
  })

  test('content that is forced to mount plays nothing at load, and is hidden only by its own CSS', async () => {
    unfolding('--radix-accordion-content-height')
    mount(kinds['--radix-accordion-content-height'](false, { forceMount: true }))
    await frames(2)
    expect([document.getAnimations().length, heightOf($('body'))]).toEqual([0, 200])
    $('trigger').click()
    await until(() => document.getAnimations().length)
  })
})
