import { findable, keepInPlace, RevealPanel, RevealTrigger, revealElement, slide } from 'reveal-hooks'
import { css, expectSmooth, frames, heightOf, mount, record, spread, topOf, until } from '../support/browser'
import { $, api, Block, Group, Item, phase, trigger } from '../support/fixtures'

function attach(element) {
  onTestFinished(() => element.remove())
  return document.body.appendChild(element)
}

const HOSTS = {
  'a shadow root': () => attach(document.createElement('div')).attachShadow({ mode: 'open' }),
  'an iframe': async () => {
    const frame = attach(
      Object.assign(document.createElement('iframe'), { height: 400, srcdoc: '<!doctype html><body>' }),
    )
    await new Promise((resolve) => frame.addEventListener('load', resolve))
    return frame.contentDocument.body
  },
  'a modal dialog': () => {
    const dialog = attach(document.createElement('dialog'))
    dialog.showModal()
    return dialog
  },
}

describe.each(Object.entries(HOSTS))('in %s', (_, createHost) => {
  test('it animates, keeps the trigger in place, returns focus, and answers keys and searches', async () => {
    const host = await createHost()
    const each = { animate: slide(), plugins: [keepInPlace(), findable()], children: <Block height={500} /> }
    mount(
      <>
        <Block height={900} />
        <Group arrowKeys defaultValue={['a']} each={each} />
        <Block height={900} />
      </>,
      host,
    )
    const part = (name) => $(name, host)
    const active = () => host.getRootNode().activeElement
    const isStill = () => !host.querySelector('[data-phase$=ing]')
    part('b-trigger').scrollIntoView({ block: 'center' })
    const samples = await record(
      () => [topOf(part('b-trigger')), heightOf(part('a-content'))],
      () => part('b-trigger').click(),
      isStill,
    )
    expect(spread(samples.map(([top]) => top))).toBeLessThanOrEqual(1)
    expect(new Set(samples.map(([, height]) => height)).size).toBeGreaterThan(3)

    part('b-close').focus()
    await record(
      () => 0,
      () => part('b-close').click(),
      isStill,
    )
    expect(active()).toBe(part('b-trigger'))
    active().dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, composed: true }))
    expect(active()).toBe(part('c-trigger'))
    expect(getComputedStyle(part('a-content')).display).toBe('block')
    part('a-content').dispatchEvent(new Event('beforematch', { bubbles: true }))
    expect(heightOf(part('a-content'))).toBe(520)
  })

  test('delegated triggers are wired', async () => {
    const host = await createHost()
    mount(
      <RevealPanel content="Body">
        <i data-trigger-collapse>Open</i>
      </RevealPanel>,
      host,
    )
    host.querySelector('[role=button]').click()
    await until(() => host.querySelector('[role=button]').ariaExpanded === 'true')
  })
})

test('a propagated close crosses a shadow boundary between two React roots', async () => {
  mount(
    <Item defaultOpen>
      <div data-testid="host" />
    </Item>,
  )
  mount(<Item name="b" defaultOpen />, $('host').attachShadow({ mode: 'open' }))
  api.b.close({ propagate: true })
  await until(() => phase() === 'closed')
})

test('in a background tab, where no frame comes, phases end and deferred content mounts', async () => {
  css('.x { transition: opacity 60s } .x[data-state=closed] { opacity: 0 }')
  mount(
    <>
      <Item deferContent animate={slide({ durationMs: 60_000 })} />
      <Item name="b" contentProps={{ className: 'x' }} />
    </>,
  )
  trigger('b').click()
  await frames(2)
  // A driven browser keeps every tab visible, so the two things that a hidden one does are staged.
  vi.spyOn(Document.prototype, 'hidden', 'get').mockReturnValue(true)
  vi.stubGlobal('requestAnimationFrame', () => 0)
  trigger('a').click()
  await until(() => phase('a') === 'open' && phase('b') === 'open')
})

test("content that is a form works though its fields' names hide its properties", async () => {
  const fields = ['id', 'children', 'dataset', 'hidden', 'contains'].map((name) => <input key={name} name={name} />)
  mount(
    <RevealPanel findable contentProps={{ as: 'form', 'data-testid': 'a-content' }} content={fields}>
      <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
      <i data-trigger-collapse data-testid="b-trigger" />
    </RevealPanel>,
  )
  const form = $('a-content')
  expectSmooth(
    await record(
      () => heightOf(form),
      () => trigger().click(),
    ),
  )
  expect(['a', 'b'].map((name) => trigger(name).getAttribute('aria-controls'))).toEqual(
    Array(2).fill(form.getAttribute('id')),
  )
  trigger().click()
  await until(() => phase() === 'closed')
  revealElement(form.firstChild)
  expect(form.firstChild.checkVisibility()).toBe(true)
})
