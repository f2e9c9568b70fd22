import { closeOnOutsidePress, RevealGroup } from 'reveal-hooks'
import { commands } from 'vitest/browser'
import { isChromium, mount, sleep, until } from '../support/browser'
import { editors, field, Row } from '../support/editor'
import { $, Block, openNames, phase, trigger } from '../support/fixtures'
import { typeIn } from '../support/plain'
import { BaseUiSelect, MuiSelect, RadixSelect } from './widgets'

const centreOf = (element) => {
  const { left, top, width, height } = element.getBoundingClientRect()
  return [left + width / 2, top + height / 2]
}
const option = (text) => [...document.querySelectorAll('[role=option]')].find((it) => it.textContent === text)

function show({ panel, ...props } = {}) {
  const [onOpenChange, onClick] = [vi.fn(), vi.fn()]
  const options = { plugins: [closeOnOutsidePress()], animate: false, keepInPlace: false, onOpenChange, ...panel }
  mount(
    <RevealGroup defaultValue={['a']}>
      <Row panel={options} {...props} />
      <Row name="b" panel={{ animate: false }} />
      <Block height={200} />
      <input data-testid="outside" onClick={onClick} />
      <p data-testid="text">Some text</p>
      <Block height={2000} />
    </RevealGroup>,
  )
  onTestFinished(() => window.scrollTo(0, 0))
  return { onClick, reasons: () => onOpenChange.mock.calls.map(([, { reason }]) => reason) }
}

describe.runIf(isChromium).each([
  ['mouse', commands.clickAt],
  ['touch', commands.touch],
])('by %s', (_, pressAt) => {
  async function press(element) {
    await pressAt(...centreOf(element))
    await sleep(400)
  }

  test('a press outside reaches its target, which keeps focus, and saves', async () => {
    const onSave = vi.fn()
    const { onClick, reasons } = show({ onSave, whenDirty: 'save' })
    await typeIn(field(), 'er')
    await press(field())
    expect(phase()).toBe('open')
    await press($('outside'))
    expect([reasons(), onSave.mock.calls.length, onClick.mock.calls.length]).toEqual([['outside'], 1, 1])
    expect(document.activeElement).toBe($('outside'))
  })

  test("a press on a sibling's trigger is that sibling's request alone", async () => {
    const onBeforeChange = vi.fn(() => false)
    show({ panel: { onBeforeChange } })
    await press(trigger('b'))
    expect([openNames(), onBeforeChange.mock.calls.map(([, { reason }]) => reason)]).toEqual([['a'], ['sibling']])
  })

  test('the press that answers a question does not ask it again', async () => {
    show({ whenDirty: 'ask' })
    await typeIn(field(), 'er')
    await press($('text'))
    expect(editors.a.isAsking).toBe(true)
    $('text').onclick = editors.a.keepEditing
    await press($('text'))
    expect([editors.a.isAsking, phase()]).toEqual([false, 'open'])
  })

  test.each([
    ['Radix', RadixSelect],
    ['Base UI', BaseUiSelect],
    ['MUI', MuiSelect],
  ])('a select of %s is inside, and so is the press that dismisses it', async (_, Select) => {
    const { reasons } = show({ children: <Select defaultValue="free" /> })
    const isPicking = () => option('team')?.checkVisibility()
    for (const target of [() => option('team'), () => $('text')]) {
      await press(document.querySelector('[role=combobox]'))
      await until(isPicking)
      await press(target())
      await until(() => !isPicking())
      expect([reasons(), editors.a.draft.get('w')]).toEqual([[], 'team'])
    }
    await press($('text'))
    expect(reasons()).toEqual(['outside'])
  })
})

test.runIf(isChromium)('a drag that began inside, and scrolling with a finger, are no press', async () => {
  const { reasons } = show()
  await commands.drag(...centreOf(field()), 150)
  await commands.touch(...centreOf($('text')), -120)
  await sleep(500)
  expect([reasons(), window.scrollY > 0]).toEqual([[], true])
})
