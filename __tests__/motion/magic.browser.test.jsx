import { motion } from 'motion/react'
import { useState } from 'react'
import { RevealPanel, RevealTrigger, useRevealPanelState } from 'reveal-hooks'
import { spring } from 'reveal-hooks/motion'
import {
  emulateMedia,
  expectNear,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  isSettled,
  mount,
  record,
  settled,
  sleep,
  spread,
  topOf,
  until,
} from '../support/browser'
import { $, api, Block, content, Item, trigger } from '../support/fixtures'

function Sized({ name }) {
  const [height, setHeight] = useState(40)
  api[name] = setHeight
  return (
    <p data-testid={`${name}-text`} style={{ height, margin: 0 }}>
      Text
    </p>
  )
}

const Magic = ({ top = <Sized name="top" />, ...props }) => (
  <RevealPanel
    magicMotion
    data-testid="a"
    style={{ marginTop: 50 }}
    contentProps={{ 'data-testid': 'a-content' }}
    content={<Block height={300} />}
    {...props}
  >
    <RevealPanel.Top data-testid="top">
      <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
      {top}
    </RevealPanel.Top>
    <RevealPanel.Bottom data-testid="bottom">
      <Sized name="bottom" />
    </RevealPanel.Bottom>
  </RevealPanel>
)

const Summary = ({ children }) => !useRevealPanelState().isOpen && children
const toggle = () => trigger().click()
const blur = () => Number(content() && getComputedStyle(content()).filter.match(/[\d.]+/)?.[0]) || 0
const isStill = () => !document.getAnimations().length
const motionArrival = async () => {
  await import('reveal-hooks/motion')
  await sleep(200)
  await frames(2)
}

test('nothing is remounted when motion arrives', async () => {
  mount(<Magic defaultOpen content={<input data-testid="field" />} />)
  const field = $('field')
  field.focus()
  await motionArrival()
  expect([$('field'), document.activeElement]).toEqual([field, field])
})

test('height springs, Top parts by the offset, content enters from the blur, and nothing stays at rest', async () => {
  mount(<Magic parallaxOffset={30} revealBlurPx={12} keepInPlace={false} />)
  await motionArrival()
  // If the spring's last frames are dropped, the content glides the rest of the way after its phase has ended.
  const samples = await record(
    () => [heightOf(content()), topOf($('top')), blur()],
    toggle,
    () => isSettled() && isStill(),
  )
  const column = (i) => samples.map((it) => it[i])
  expectSmooth(column(0))
  expectNear(spread(column(1)), 30, 6)
  expect(Math.max(...column(2))).toBeGreaterThan(8)
  const { transform, filter, clipPath, contain } = getComputedStyle(content())
  expect([transform, filter, clipPath, contain]).toEqual(['none', 'none', 'none', 'none'])
})

test('a reversed spring keeps its velocity', async () => {
  mount(
    <Item animate={spring({ stiffness: 20, damping: 6 })}>
      <Block height={1000} />
    </Item>,
  )
  toggle()
  await until(() => heightOf(content()) > 150)
  const [before, ...after] = await record(() => heightOf(content()), toggle)
  expect(Math.max(...after)).toBeGreaterThan(after[0] + 20)
  expect(after[0]).toBeGreaterThanOrEqual(before)
  expect(after.at(-1)).toBe(0)
})

test.each([
  ['top', () => $('top')],
  ['bottom', () => $('bottom')],
  ['inner', content],
])('a change of size in %s glides both ways, with no stretched text', async (name, part) => {
  mount(<Magic defaultOpen content={<Sized name="inner" />} />)
  await motionArrival()
  for (const height of [240, 40]) {
    const samples = await record(
      () => [heightOf(part()), heightOf($(`${name}-text`))],
      () => api[name](height),
      isStill,
    )
    expectSmooth(samples.map(([it]) => it))
    for (const [, text] of samples) expect([40, 240]).toContain(Math.round(text))
  }
})

test('a layoutId element travels from Top into the content', async () => {
  const badge = (
    <motion.div layoutId="badge" transition={{ duration: 1.5 }} data-testid="badge" style={{ width: 20, height: 20 }} />
  )
  mount(
    <Magic
      top={<Summary>{badge}</Summary>}
      content={({ isOpen }) => (
        <>
          <Block height={300} />
          {isOpen && badge}
        </>
      )}
    />,
  )
  await motionArrival()
  const start = performance.now()
  const samples = await record(
    () => topOf($('badge')),
    toggle,
    () => performance.now() - start > 1900,
  )
  expect(samples.at(-1) - samples[0]).toBeGreaterThan(290)
  expect(samples.filter((it) => it > samples[0] + 30 && it < samples.at(-1) - 30).length).toBeGreaterThan(2)
})

test.runIf(isChromium)(
  'reduced motion, switched on later, leaves no movement or blur and the same end state',
  async () => {
    mount(<Magic />)
    await motionArrival()
    const end = (await record(() => heightOf($('a')), toggle)).at(-1)
    toggle()
    await settled()
    await emulateMedia({ reducedMotion: 'reduce' })
    const [, ...samples] = await record(() => `${heightOf($('a'))} ${blur()}`, toggle)
    expect([...new Set(samples)]).toEqual([`${end} 0`])
    expect(
      new Set(
        await record(
          () => heightOf($('top')),
          () => api.top(200),
        ),
      ).size,
    ).toBe(2)
  },
)
