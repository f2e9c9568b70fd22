// The user's place, when other things happen between a click and its end.
import { Suspense, startTransition, useState } from 'react'
import { createRevealStore, RevealGroup, RevealPanel, RevealTrigger } from 'reveal-hooks'
import { expectNear, frames, mount, record, settled, sleep, topOf } from '../support/browser'
import { countWork } from '../support/count-work'
import { $, api, Block, Item, trigger } from '../support/fixtures'

afterEach(() => window.scrollTo(0, 0))

const Card = ({ name, height = 270, ...props }) => (
  <RevealPanel value={name} content={<Block height={height} />} {...props}>
    <RevealTrigger data-testid={`${name}-trigger`}>{name}</RevealTrigger>
  </RevealPanel>
)

test('a scroll during a slow transition is left alone', async () => {
  const slowUntil = performance.now() + 600
  function Slow() {
    const end = Math.min(performance.now() + 10, slowUntil)
    while (performance.now() < end);
  }
  function Page() {
    const [open, setOpen] = useState(false)
    return (
      <>
        <Block height={300} />
        <Card name="a" open={open} onOpenChange={(next) => startTransition(() => setOpen(next))} />
        {open && Array.from({ length: 60 }, (_, index) => `${index}`).map((key) => <Slow key={key} />)}
        <Block height={3000} />
      </>
    )
  }
  mount(
    <Suspense>
      <Page />
    </Suspense>,
  )
  trigger().click()
  await sleep(150)
  expect(trigger().ariaExpanded).toBe('false')
  window.scrollTo(0, 200)
  await sleep(700)
  await settled()
  expect([trigger().ariaExpanded, window.scrollY]).toEqual(['true', 200])
})

test('a panel goes back to where it was clicked, though the one above has closed since', async () => {
  const scrolling = { scrollOnOpen: true, restoreScrollOnClose: true, scrollDurationMs: 100 }
  mount(
    <RevealGroup>
      <Block height={300} />
      <Card name="a" {...scrolling} />
      <Block height={600} />
      <Card name="b" {...scrolling} />
      <Block height={3000} />
    </RevealGroup>,
  )
  const toggle = async (name) => {
    trigger(name).click()
    await settled()
    await sleep(300)
  }
  await toggle('a')
  window.scrollBy(0, 600)
  await frames(3)
  const clickedAt = topOf(trigger('b'))
  await toggle('b')
  await toggle('b')
  expectNear(topOf(trigger('b')), clickedAt)
})

test('a peek that fits has no "more" in the first frame in which the panel around it shows', async () => {
  mount(
    <Item name="outer" keepMounted animate={false}>
      <RevealPanel peek={100} content="Short" data-testid="inner">
        {({ fits }) => !fits && <RevealTrigger>More</RevealTrigger>}
      </RevealPanel>
    </Item>,
  )
  await frames(3)
  const shown = () => ($('inner').checkVisibility() ? $('inner').textContent : 'Short')
  expect(new Set(await record(shown, () => void api.outer.open()))).toEqual(new Set(['Short']))
})

test("triggers elsewhere for one panel's store take work in step with their number", async () => {
  async function workFor(count) {
    const store = createRevealStore()
    const triggers = Array.from({ length: count }, (_, index) => `${index}`).map((key) => (
      <RevealTrigger key={key} panel={store} />
    ))
    const { unmount } = mount([<Card key="card" name="a" store={store} animate={false} />, ...triggers])
    await frames(2)
    const work = await countWork(() => store.open().then(() => frames(2)))
    unmount()
    return work
  }
  expect(await workFor(300)).toBeLessThan(12 * (await workFor(30)))
})

test('with deferred content, fake timers run out before React has rendered it', async () => {
  mount(<Card name="a" deferContent />)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'] })
  onTestFinished(() => vi.useRealTimers())
  trigger().click()
  await Promise.resolve()
  await Promise.resolve()
  expect(trigger().dataset.phase).toBe('opening')
  expect(() => vi.runAllTimers()).not.toThrow()
})
