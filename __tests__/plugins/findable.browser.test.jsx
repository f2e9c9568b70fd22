import { useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { findable, peek, revealElement, slide } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import {
  css,
  emulateMedia,
  expectNear,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  mount,
  record,
  settled,
  sleep,
  topOf,
  until,
} from '../support/browser'
import { $, api, Block, closer, content, deferred, Group, Item, openNames, phase, trigger } from '../support/fixtures'

const found = { plugins: [findable()], animate: slide() }
const Found = (props) => <Item {...found} {...props} />
const needle = (
  <p id="né edle" data-testid="needle" style={{ height: 100, margin: 0 }}>
    Needle
  </p>
)
const twoDeep = (outer, inner, children = needle) => (
  <>
    <Block height={1500} />
    <Found {...outer}>
      <Found name="b" {...inner}>
        {children}
      </Found>
    </Found>
    <Block height={1500} />
  </>
)

/** What the browser does for a match: the event, then the attribute, whatever the page has said. */
function find(element) {
  element.dispatchEvent(new Event('beforematch', { bubbles: true }))
  const seen = [openNames(), heightOf(content()), document.getAnimations().length]
  element.removeAttribute('hidden')
  return seen
}

afterEach(() => history.replaceState(null, '', location.href.split('#')[0]))

test('a match two panels deep opens both at full size during the event, past their guards, again and again', async () => {
  const [onBeforeChange, onOpenChange] = [vi.fn((open) => !open), vi.fn()]
  mount(twoDeep({ onBeforeChange, onOpenChange }))
  for (let i = 0; i < 2; i++) {
    expect([content('b').hidden, content('b').inert]).toEqual(['until-found', false])
    const during = find(content('b'))
    await settled()
    expect(during).toEqual([['a', 'b'], heightOf(content()), 0])
    api.b.close({ propagate: true })
    await settled()
  }
  expect(onOpenChange.mock.calls[0][1].reason).toBe('find')
  expect(onBeforeChange.mock.calls.map(([open]) => open)).toEqual([false, false])
})

test("the user's CSS transition does not run for a match", () => {
  css(
    '.x { display: grid; grid-template-rows: 1fr auto; opacity: 1; transition: all 5s } .x[data-state=closed] { grid-template-rows: 0fr auto; opacity: 0 }',
  )
  mount(
    <Found animate="css" contentProps={{ className: 'x' }}>
      {needle}
    </Found>,
  )
  heightOf(content())
  expect(find(content())).toEqual([['a'], 120, 0])
})

test('a find that the owner declines is hidden again, and a disabled panel is not findable', async () => {
  mount(
    <>
      <Found open={false}>{needle}</Found>
      <Found name="b" disabled />
    </>,
  )
  find(content())
  await frames(2)
  expect([content().hidden, heightOf(content())]).toEqual(['until-found', 0])
  expect([content('b').hidden, getComputedStyle(content('b')).display]).toEqual([true, 'none'])
})

test('a controlled panel opens during the event too', () => {
  function Owner() {
    const [open, setOpen] = useState(false)
    return (
      <Found open={open} onOpenChange={setOpen}>
        {needle}
      </Found>
    )
  }
  mount(<Owner />)
  expect(find(content())).toEqual([['a'], 120, 0])
})

test('in a single-open group the match shows, and a guarded item stays open until it agrees', async () => {
  const guard = deferred()
  mount(<Group defaultValue={['a']} each={found} items={{ a: { onBeforeChange: guard } }} />)
  expect(find(content('b'))[0]).toEqual(['a', 'b'])
  guard.calls[0].resolve(true)
  await settled()
  expect(openNames()).toEqual(['b'])
  expect(find(content('c'))[0]).toEqual(['c'])
})

test('closed content takes no space and no focus, even with padding, a border and a gap', async () => {
  const style = { display: 'flex', flexDirection: 'column', gap: 20 }
  mount(
    <>
      <Found
        rootProps={{ style }}
        contentProps={{ style: { display: 'flex', padding: 20, border: '2px solid', margin: 9 } }}
      />
      <Item name="b" rootProps={{ style }} />
    </>,
  )
  expect([heightOf($('a')), heightOf(content())]).toEqual([heightOf($('b')), 0])
  trigger().focus()
  await userEvent.tab()
  expect(document.activeElement).toBe(trigger('b'))
})

test.runIf(isChromium)('it is shown in print', async () => {
  mount(twoDeep())
  await emulateMedia({ media: 'print' })
  expect([$('needle').checkVisibility(), heightOf(content('b'))]).toEqual([true, 120])
})

describe('a #fragment', () => {
  const hash = `#${encodeURIComponent('né edle')}`
  const arrival = async () => {
    await until(() => openNames().length === 2 && Math.abs(topOf($('needle'))) < 2)
    expect(phase('b')).toBe('open')
  }

  test('opens and scrolls on a change, and when its link is followed twice', async () => {
    const onOpenChange = vi.fn()
    mount(
      <>
        <a href={hash} data-testid="link">
          Read the terms
        </a>
        {twoDeep({ onOpenChange }, { plugins: [], keepMounted: true })}
      </>,
    )
    location.hash = hash
    await arrival()
    api.b.close({ propagate: true })
    await settled()
    scrollTo(0, 0)
    await userEvent.click($('link'))
    await arrival()
    expect(onOpenChange.mock.calls.filter(([open]) => open).map(([, { reason }]) => reason)).toEqual(['hash', 'hash'])
  })

  test('opens and scrolls on load', async () => {
    history.replaceState(null, '', hash)
    mount(twoDeep())
    await arrival()
  })

  test('opens and scrolls after hydration', async () => {
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(twoDeep())
    history.replaceState(null, '', hash)
    const root = hydrateRoot(container, twoDeep())
    onTestFinished(() => {
      root.unmount()
      container.remove()
    })
    await arrival()
  })

  test('that is malformed does no harm', async () => {
    history.replaceState(null, '', '#%E0%A4%A')
    mount(twoDeep())
    await frames(2)
    expect(openNames()).toEqual([])
  })
})

test("a failed submit opens the first invalid field's panel, and focuses the field", async () => {
  const required = (name) => ({ children: <input required name={name} data-testid={`${name}-field`} /> })
  mount(
    <form>
      <Group each={found} items={{ b: required('b'), c: required('c') }} />
    </form>,
  )
  document.querySelector('form').requestSubmit()
  expect([openNames(), document.activeElement]).toEqual([['b'], $('b-field')])
  await sleep(20)
  $('c-field').reportValidity()
  expect([openNames(), document.activeElement]).toEqual([['c'], $('c-field')])
})

test('the second click on Submit does not hit what the opening for an invalid field has moved there', async () => {
  css('[data-testid$=trigger], [type=submit] { display: block; width: 200px; height: 30px }')
  mount(
    <form>
      <Found>
        <input required style={{ display: 'block', boxSizing: 'border-box', height: 10 }} />
      </Found>
      <Found name="b" />
      <button type="submit" data-testid="submit" />
    </form>,
  )
  await userEvent.dblClick($('submit'))
  await settled()
  expect(openNames()).toEqual(['a'])
})

describe('revealElement', () => {
  const kept = { plugins: [], keepMounted: true }
  const field = <input data-testid="field" />

  test('makes a field focusable at once, even from an effect', async () => {
    function Router() {
      useEffect(() => {
        revealElement($('field'))
        $('field').focus()
      }, [])
    }
    const { render } = mount(
      <>
        {twoDeep(kept, found, field)}
        {null}
      </>,
    )
    render(
      <>
        {twoDeep(kept, found, field)}
        <Router />
      </>,
    )
    await frames(2)
    expect([openNames(), document.activeElement, phase()]).toEqual([['a', 'b'], $('field'), 'open'])
  })

  test('opens nothing when a disabled panel is in the way', async () => {
    mount(twoDeep(kept, { disabled: true }, field))
    expect([await revealElement($('field')), await revealElement(null), openNames()]).toEqual([false, false, []])
  })
})

describe('peek', () => {
  const Peeking = (props) => <Item plugins={[peek(80)]} animate={slide({ durationMs: 400 })} {...props} />

  test('the first pixels stay in sight, and the rest slides from there', async () => {
    mount(
      <Peeking>
        <Block height={300} />
      </Peeking>,
    )
    const opening = await record(
      () => heightOf(content()),
      () => trigger().click(),
    )
    const closing = await record(
      () => heightOf(content()),
      () => trigger().click(),
    )
    for (const samples of [opening, closing]) expectSmooth(samples)
    expect([opening[0], opening.at(-1), closing.at(-1), api.a.fits]).toEqual([80, 320, 80, false])
  })

  test('it says when everything fits, does not pad short content, and notices a change', async () => {
    const { render } = mount(
      <Peeking>
        <Block height={30} />
      </Peeking>,
    )
    await until(() => api.a.fits)
    expect([heightOf(content()), trigger().dataset.fits, $('a').dataset.fits]).toEqual([50, '', ''])
    render(
      <Peeking>
        <Block height={300} />
      </Peeking>,
    )
    await until(() => !api.a.fits)
    expect(trigger().dataset.fits).toBeUndefined()
  })

  test('tabbing into the clipped part opens it, but not into the part in sight', async () => {
    mount(
      <Peeking>
        <input data-testid="field" />
        <Block height={300} />
      </Peeking>,
    )
    trigger().focus()
    await userEvent.tab()
    expect([document.activeElement, phase()]).toEqual([$('field'), 'closed'])
    await userEvent.tab()
    expect([document.activeElement, phase()]).toEqual([closer(), 'open'])
    expectNear(topOf($('field')), topOf(content()), 3)
    trigger().click()
    await settled()
    expectNear(topOf($('field')), topOf(content()), 3)
  })
})
