import { lazy, Suspense, useState } from 'react'
import { RevealAccordion, RevealPanel, RevealTrigger, slide, useReveal } from 'reveal-hooks'
import { commands, userEvent } from 'vitest/browser'
import { emulateMedia, frames, isChromium, mount, record, settled, sleep, topOf, until } from '../support/browser'
import { $, api, Block, content, Group, Item, phase, trigger } from '../support/fixtures'

const active = () => document.activeElement
const input = (name) => <input data-testid={name} />
const lateField = (ms = 150) => lazy(() => sleep(ms).then(() => ({ default: () => input('field') })))
const rests = async (expected) => {
  await until(() => active() === expected())
  await sleep(80)
  expect(active()).toBe(expected())
}

test.each(['submit', 'close'])(
  "after a guard's modal that answers on %s, focus is where the user goes on",
  async (type) => {
    if (isChromium) await emulateMedia({ reducedMotion: 'reduce' })
    function onBeforeChange(open) {
      if (open) return
      $('dialog').showModal()
      const hear = (resolve) => (event) => resolve((event.submitter?.value ?? $('dialog').returnValue) === 'yes')
      return new Promise((resolve) => $('dialog').addEventListener(type, hear(resolve), { once: true }))
    }
    const item = (name, focusOnOpen) => ({ focusOnOpen, onBeforeChange, children: input(`${name}-field`) })
    mount(
      <>
        <Group
          each={{ closeOnEscape: true, animate: isChromium && slide() }}
          items={{ a: item('a', true), b: item('b', true), c: item('c') }}
        />
        <dialog data-testid="dialog">
          <form method="dialog">
            <button type="submit" data-testid="no" value="no">
              No
            </button>
            <button type="submit" data-testid="yes" value="yes">
              Yes
            </button>
          </form>
        </dialog>
      </>,
    )
    await userEvent.click(trigger('a'))
    for (const [request, answer, expected] of [
      ['b', 'no', 'a-field'],
      ['b', 'yes', 'b-field'],
      ['Escape', 'no', 'b-field'],
      ['Escape', 'yes', 'b-trigger'],
      ['a', undefined, 'a-field'],
      ['c', 'yes', 'c-trigger'],
    ]) {
      await (request === 'Escape' ? userEvent.keyboard('{Escape}') : userEvent.click(trigger(request)))
      if (answer) await userEvent.click($(answer))
      await rests(() => $(expected))
    }
  },
)

describe('focusOnOpen', () => {
  const PLACES = {
    inside: (Late) => (
      <Item focusOnOpen>
        <Suspense>
          <Late />
        </Suspense>
      </Item>
    ),
    'in deferred content of': (Late) => (
      <Item focusOnOpen deferContent>
        <Late />
      </Item>
    ),
    around: (Late) => (
      <Suspense>
        <Item focusOnOpen>
          <Late />
        </Item>
      </Suspense>
    ),
  }

  test.each(Object.entries(PLACES))('waits for a field from Suspense %s the panel', async (_, ui) => {
    mount(ui(lateField()))
    await userEvent.click(trigger())
    await rests(() => $('field') ?? {})
  })

  test.each(Object.entries(PLACES))('lets go, with Suspense %s, once the user has moved on', async (_, ui) => {
    mount(
      <>
        {input('other')}
        {ui(lateField(400))}
      </>,
    )
    trigger().click()
    await frames(2)
    $('other').focus()
    await until(() => $('field')?.checkVisibility())
    await rests(() => $('other'))
  })

  const hiddenSelect = <select aria-hidden tabIndex={-1} style={{ position: 'absolute', width: 1, opacity: 0 }} />
  test.each([
    [
      'a styled select',
      <div key="">
        {hiddenSelect}
        <button type="button" data-testid="field">
          Pick
        </button>
      </div>,
    ],
    [
      'a radio group',
      <div key="">
        <input type="radio" name="r" />
        <input type="radio" name="r" defaultChecked data-testid="field" />
      </div>,
    ],
  ])('goes to what the user sees of %s', async (_, first) => {
    mount(
      <Item focusOnOpen>
        {first}
        {input('second')}
      </Item>,
    )
    trigger().click()
    await rests(() => $('field'))
  })

  test.each([slide(), false])('ends with the field in sight (%#)', async (animate) => {
    mount(
      <>
        <Block height={innerHeight - 40} />
        <RevealPanel
          focusOnOpen
          animate={animate}
          content={
            <>
              <Block height={100} />
              {input('field')}
            </>
          }
        >
          <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
        </RevealPanel>
      </>,
    )
    await userEvent.click(trigger())
    await settled()
    await sleep(300)
    expect($('field').getBoundingClientRect().bottom).toBeLessThanOrEqual(innerHeight + 1)
  })
})

test('deferred content that suspends leaves its trigger in sight, with focus', async () => {
  const Late = lateField()
  mount(
    <Suspense fallback="Loading">
      <Item deferContent>
        <Late />
      </Item>
    </Suspense>,
  )
  trigger().focus()
  const samples = await record(
    () => trigger().checkVisibility() && active() === trigger(),
    () => trigger().click(),
    () => phase() === 'open',
  )
  expect([[...new Set(samples)], !!$('field')]).toEqual([[true], true])
})

test.each([
  ['comes back with the items', () => {}, 'field'],
  ['stays where the user has put it', () => $('other').focus(), 'other'],
])('when an accordion loads again, focus %s', async (_, meanwhile, expected) => {
  const items = [{ value: 1, label: 'One', content: input('field') }]
  const ui = (loading) => (
    <>
      <RevealAccordion {...{ items, loading }} defaultValue={[1]} />
      {input('other')}
    </>
  )
  const { render } = mount(ui(false))
  $('field').focus()
  render(ui(true))
  await frames(3)
  meanwhile()
  render(ui(false))
  await rests(() => $(expected))
})

describe('a div as a trigger', () => {
  const Row = () => (
    <div {...useReveal().getTriggerProps({ 'data-testid': 'a-trigger' })}>
      One
      <br />
      Two
      <br />
      Three
    </div>
  )

  test.runIf(isChromium)('does not toggle when text is selected across it', async () => {
    mount(<Row />)
    await commands.drag(trigger().offsetLeft + 5, topOf(trigger()) + 5, 40)
    expect([getSelection().isCollapsed, phase()]).toEqual([false, 'closed'])
    getSelection().empty()
    await userEvent.click(trigger())
    expect(phase()).toBe('open')
  })

  test('acts when Space is released, if it went down there', async () => {
    mount(<Row />)
    const send = (type) =>
      trigger().dispatchEvent(new KeyboardEvent(type, { key: ' ', bubbles: true, cancelable: true }))
    const phases = []
    for (const type of ['keyup', 'keydown', 'keyup']) {
      send(type)
      await settled()
      phases.push(phase())
    }
    expect(phases).toEqual(['closed', 'closed', 'open'])
  })
})

describe('Escape', () => {
  test('closes the panel though a manual popover is open in it', async () => {
    mount(
      <Item defaultOpen closeOnEscape>
        {input('field')}
        <div popover="manual">Saved</div>
      </Item>,
    )
    content().querySelector('[popover]').showPopover()
    $('field').focus()
    await userEvent.keyboard('{Escape}')
    expect(api.a.isOpen).toBe(false)
  })

  test('closes the panel from its own trigger, though that is a combobox', async () => {
    mount(<Item defaultOpen closeOnEscape triggerProps={{ role: 'combobox', 'aria-haspopup': 'listbox' }} />)
    trigger().focus()
    await userEvent.keyboard('{Escape}')
    expect(api.a.isOpen).toBe(false)
  })

  test('is heard on its way in, and goes no further than the panel', async () => {
    const heard = []
    const listener = ({ key }) => heard.push(key)
    for (const capture of [true, false]) document.addEventListener('keydown', listener, capture)
    onTestFinished(() =>
      [true, false].forEach((capture) => void document.removeEventListener('keydown', listener, capture)),
    )
    const inside = vi.fn(({ key }) => key)
    mount(
      <Item defaultOpen closeOnEscape>
        <input data-testid="field" onKeyDownCapture={inside} />
      </Item>,
    )
    $('field').focus()
    await userEvent.keyboard('{Escape}')
    expect([heard, inside.mock.results[0].value, api.a.isOpen]).toEqual([['Escape'], 'Escape', false])
  })
})

describe('appear', () => {
  const onPhaseChange = vi.fn()
  const added = {
    appear: true,
    defaultOpen: true,
    focusOnOpen: true,
    animate: slide(),
    onPhaseChange,
    children: input('field'),
  }
  beforeEach(() => void onPhaseChange.mockClear())

  test('a row that is added opens as if asked to, and one that returns does not', async () => {
    const ui = (keys) => <Group keys={keys} defaultValue={['a']} items={{ b: added }} />
    const { render } = mount(ui(['a']))
    const heights = await record(
      () => content('b')?.offsetHeight ?? 0,
      () => render(ui(['a', 'b'])),
    )
    expect(new Set(heights).size).toBeGreaterThan(3)
    expect([active(), phase('a'), onPhaseChange.mock.calls.flat()]).toEqual([$('field'), 'closed', ['opening', 'open']])
    render(ui(['a']))
    render(ui(['a', 'b']))
    expect([phase('b'), onPhaseChange.mock.calls.length]).toEqual(['open', 2])
  })

  test('one that mounts with its group is at rest', async () => {
    mount(<Group items={{ b: added }} />)
    await frames(2)
    expect([phase('b'), active(), onPhaseChange.mock.calls]).toEqual(['open', document.body, []])
  })

  test('a row can close before it is removed', async () => {
    function List() {
      const [keys, setKeys] = useState(['a', 'b'])
      const a = { animate: slide(), onPhaseChange: (it) => it === 'closed' && setKeys(['b']) }
      return <Group keys={keys} defaultValue={['a']} items={{ a }} />
    }
    mount(<List />)
    await userEvent.click($('a-close'))
    await until(() => !$('a'))
    await rests(() => trigger('b'))
  })
})
