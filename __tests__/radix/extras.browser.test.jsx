// What the Radix entry does that Radix does not.
import { findable, peek, slide } from 'reveal-hooks'
import { Accordion } from 'reveal-hooks/radix'
import { userEvent } from 'vitest/browser'
import {
  css,
  drift,
  emulateMedia,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  mount,
  record,
  topOf,
  until,
} from '../support/browser'
import { $, Block, content, openNames, trigger } from '../support/fixtures'

beforeEach(() =>
  css(`.body { overflow: hidden } .body[data-state=open] { animation: down 400ms } .body[data-state=closed] { animation: up 400ms }
    @keyframes down { from { height: 0 } to { height: var(--radix-accordion-content-height) } }
    @keyframes up { from { height: var(--radix-accordion-content-height) } to { height: 0 } }`),
)

const Faq = ({ each, height = 200, keys = ['a', 'b'], ...props }) => (
  <Accordion.Root type="single" collapsible {...props}>
    {keys.map((key) => (
      <Accordion.Item key={key} value={key} {...each}>
        <Accordion.Trigger data-testid={`${key}-trigger`}>{key}</Accordion.Trigger>
        <Accordion.Content className="body" data-testid={`${key}-content`}>
          <div style={{ height: 'var(--radix-accordion-content-height)' }}>
            <input data-testid={`${key}-field`} style={{ position: 'absolute' }} />
            <Block height={height} />
          </div>
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
)
const isStill = () => !document.getAnimations().length

test('the trigger stays in place while the item above it closes', async () => {
  mount(
    <>
      <Block height={1000} />
      <Faq defaultValue="a" />
      <Block height={1500} />
    </>,
  )
  scrollTo(0, 900)
  const tops = await record(
    () => topOf(trigger('b')),
    () => userEvent.click(trigger('b')),
    () => content().hidden,
  )
  expect([openNames(), drift(tops) <= 1.5]).toEqual([['b'], true])
})

test.each(['css', false])(
  'with animate: %s, focus leaves closing content for its trigger, and is left alone elsewhere',
  async (animate) => {
    const { render } = mount(<Faq value="a" each={{ animate }} />)
    $('a-field').focus()
    render(<Faq value="b" each={{ animate }} />)
    await until(() => content().hidden)
    expect(document.activeElement).toBe(trigger())
    trigger().blur()
    render(<Faq value="" each={{ animate }} />)
    await until(() => content('b').hidden)
    expect(document.activeElement).toBe(document.body)
  },
)

test('open content that is sized by the variable still follows its children', async () => {
  const { render } = mount(<Faq />)
  await record(
    () => 0,
    () => trigger().click(),
    isStill,
  )
  render(<Faq height={300} />)
  await until(() => heightOf(content()) === 300)
})

test('a driver takes the place of the keyframes', async () => {
  mount(<Faq each={{ animate: slide({ durationMs: 400 }) }} />)
  const names = new Set()
  const measure = () => {
    for (const it of document.getAnimations()) names.add(it.animationName)
    return heightOf(content())
  }
  const heights = await record(measure, () => trigger().click(), isStill)
  expectSmooth(heights)
  expect([heights.at(-1), [...names]]).toEqual([200, [undefined]])
})

test.runIf(isChromium)('under reduced motion no keyframes play', async () => {
  await emulateMedia({ reducedMotion: 'reduce' })
  mount(<Faq />)
  trigger().click()
  await frames(1)
  expect([heightOf(content()), isStill()]).toEqual([200, true])
})

test('findable content opens at once for a match, and is hidden again afterwards', async () => {
  mount(<Faq each={{ plugins: [findable()] }} />)
  expect([content().getAttribute('hidden'), heightOf(content()), !!$('a-field')]).toEqual(['until-found', 0, true])
  content().dispatchEvent(new Event('beforematch', { bubbles: true }))
  expect([openNames(), heightOf(content()), isStill()]).toEqual([['a'], 200, true])
  trigger('b').click()
  await until(() => content().getAttribute('hidden') === 'until-found')
  expect(heightOf(content())).toBe(0)
})

test('peeked content stays in sight', async () => {
  mount(<Faq each={{ plugins: [peek(50)] }} />)
  await frames(2)
  expect([content().hidden, heightOf(content()), isStill()]).toEqual([false, 50, true])
})

test('with no `dir`, the arrows follow the page', async () => {
  mount(
    <div dir="rtl">
      <Faq orientation="horizontal" keys={['a', 'b', 'c']} />
    </div>,
  )
  trigger().focus()
  await userEvent.keyboard('{ArrowLeft}')
  expect(document.activeElement).toBe(trigger('b'))
})
