import { expectNear, frames, isChromium, record, spread, topOf, until } from '../support/browser'
import { button, click, keys, screen, show } from '../support/stories'

const scrollers = () => [...document.querySelectorAll('.scroller')]

test('side by side, the trigger stays with keepInPlace and jumps without', async () => {
  await show('KeepInPlace')
  const drifts = []
  for (const [i, prefix] of ['View', 'Show'].entries()) {
    await click(`${prefix} Attic`)
    const next = button(`${prefix} Balcony`)
    scrollers()[i].scrollTop = 290
    await frames(2)
    drifts.push(
      spread(
        await record(
          () => topOf(next),
          () => next.click(),
        ),
      ),
    )
  }
  expect(drifts[0]).toBeLessThanOrEqual(1)
  expect(drifts[1]).toBeGreaterThan(200)
})

test('a panel lands under the sticky header', async () => {
  await show('StickyHeader')
  await click('View Cellar')
  await until(() => !scrollers()[0].style.overflowAnchor)
  await until(() => Math.abs(topOf(button('View Cellar').closest('.card')) - topOf(scrollers()[0]) - 61) <= 1)
})

test('the cascade brings a panel into sight through three scrollers', async () => {
  await show('Cascade')
  const start = performance.now()
  await record(
    () => 0,
    () => button('View Loft').click(),
    () => performance.now() - start > 900,
  )
  const card = button('View Loft').closest('.card').getBoundingClientRect()
  const [outer, middle, inner] = scrollers().map((it) => it.getBoundingClientRect())
  expectNear(card.top - inner.top, 13)
  expectNear(card.top - middle.top, 25)
  expectNear(outer.bottom - card.bottom, 17)
})

test('among 100,000 virtual rows, one that scrolls back in is open, has its draft, and does not animate', async () => {
  await show('VirtualRows')
  await until(() => screen.queryByText('Event 2'))
  await click('Event 2')
  await click(screen.getByRole('textbox'))
  await keys('Call back')
  scrollers()[0].scrollTop = 1e7
  await until(() => screen.queryByText('Event 100000') && !screen.queryByText('Event 2'))
  const phases = await record(
    () => screen.queryByText('Event 2')?.dataset.phase,
    () => scrollers()[0].scrollTo(0, 0),
    () => screen.queryByText('Event 2'),
  )
  expect([...new Set(phases)]).toEqual([undefined, 'open'])
  expect([screen.getByRole('textbox').value, screen.getAllByText('Unsaved').length]).toEqual(['Call back', 1])
})

test.runIf(isChromium)('a click among 10,000 panels renders two', async () => {
  await show('RenderCount')
  const triggers = document.querySelectorAll('[data-part=trigger]')
  await keys('{Tab}{Enter}')
  expect(triggers[0].ariaExpanded).toBe('true')
  triggers[9000].click()
  await frames(2)
  expect([triggers.length, document.querySelector('output').value]).toEqual([10_000, '2'])
})
