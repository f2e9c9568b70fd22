import { lazy, Suspense, startTransition, useState } from 'react'
import { findable, keepInPlace, slide, useReveal } from 'reveal-hooks'
import { css, drift, frames, heightOf, mount, painted, record, settled, sleep, topOf, until } from '../support/browser'
import { api, Block, closer, content, Group, Item, openNames, phase, trigger } from '../support/fixtures'

test.each([
  ['a timer', (update) => setTimeout(update)],
  ['a transition', startTransition],
])("a group's value set in %s reaches its items before the paint, a new row among them", async (_, schedule) => {
  function Owner() {
    const [keys, setKeys] = useState(['a'])
    api.add = () => setKeys(['a', 'b'])
    return <Group keys={keys} value={keys.slice(-1)} />
  }
  mount(<Owner />)
  const samples = await record(
    () => `${!!trigger('b')} ${openNames()}`,
    () => schedule(api.add),
    () => trigger('b'),
  )
  expect([...new Set(samples)]).toEqual(['false a', 'true b'])
})

test('an owner that answers 200 ms late moves nothing until then, and the trigger still stays put', async () => {
  css('* { overflow-anchor: none }')
  function Owner() {
    const [value, setValue] = useState(['a'])
    const each = { animate: slide(), plugins: [keepInPlace()], children: <Block height={400} /> }
    return <Group {...{ value, each }} onValueChange={(next) => setTimeout(setValue, 200, next)} />
  }
  mount(
    <>
      <Block height={900} />
      <Owner />
      <Block height={900} />
    </>,
  )
  trigger('b').scrollIntoView({ block: 'center' })
  const samples = await record(
    () => [topOf(trigger('b')), phase('a')],
    () => trigger('b').click(),
    () => phase('b') === 'open' && phase('a') === 'closed',
  )
  expect(samples[1][1]).toBe('open')
  expect(drift(samples.map(([top]) => top))).toBeLessThanOrEqual(1)
})

test('a transition that is still suspended has not opened the panel', async () => {
  const Never = lazy(() => new Promise(() => {}))
  const onPhaseChange = vi.fn()
  function Owner() {
    const [open, setOpen] = useState(false)
    return (
      <Item {...{ open, onPhaseChange }} onOpenChange={(next) => startTransition(() => setOpen(next))}>
        <Never />
      </Item>
    )
  }
  mount(
    <Suspense>
      <Owner />
    </Suspense>,
  )
  trigger().click()
  await frames(4)
  expect([phase(), api.a.store.getState().isOpen, onPhaseChange.mock.calls]).toEqual(['closed', false, []])
})

test('content that suspends up to a boundary outside the panel comes back open, and closes as ever', async () => {
  const Late = lazy(() => sleep(50).then(() => ({ default: () => <Block height={100} /> })))
  mount(
    <Suspense fallback="Loading">
      <Item animate={slide()}>
        <Late />
      </Item>
    </Suspense>,
  )
  trigger().click()
  await until(() => heightOf(content()) === 120 && phase() === 'open')
  // StrictMode hides and shows it once more with the passive effects, which would end a phase early.
  await frames(3)
  expect(api.a.signal.aborted).toBe(false)
  closer().click()
  expect(await painted(phase)).toBe('closing')
  await settled()
})

test('findable content that arrives late is searchable', async () => {
  const Late = lazy(() => sleep(20).then(() => ({ default: () => 'Needle' })))
  function Row() {
    const reveal = useReveal({ plugins: [findable()] })
    return (
      <Suspense>
        <div {...reveal.getContentProps({ 'data-testid': 'a-content' })}>
          <Late />
        </div>
      </Suspense>
    )
  }
  mount(<Row />)
  await until(() => content()?.hidden === 'until-found')
})
