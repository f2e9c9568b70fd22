import { page } from 'vitest/browser'
import {
  emulateMedia,
  expectNear,
  expectSmooth,
  frames,
  heightOf,
  isChromium,
  mount,
  record,
  settled,
  spread,
  topOf,
  until,
} from '../support/browser'
import { button, click, isExpanded, keys, screen, stories } from '../support/stories'

const active = () => document.activeElement
const show = (name) => {
  const Story = stories[name]
  return mount(<Story />)
}
const scrollers = () => [...document.querySelectorAll('.scroller')]
const address = location.href
afterEach(() => history.replaceState(null, '', address))

describe('scrolling', () => {
  test('side by side, the trigger stays with keepInPlace and jumps without', async () => {
    show('KeepInPlace')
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
    show('StickyHeader')
    await click('View Cellar')
    await until(() => !scrollers()[0].style.overflowAnchor)
    await until(() => Math.abs(topOf(button('View Cellar').closest('.card')) - topOf(scrollers()[0]) - 61) <= 1)
  })

  test('the cascade brings a panel into sight through three scrollers', async () => {
    show('Cascade')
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
})

describe('accordions', () => {
  test('the FAQ moves by arrows and opens by Enter', async () => {
    show('Faq')
    button(/free trial/).focus()
    await keys('{ArrowUp}', '{Enter}')
    expect(screen.getByRole('group', { name: /data kept/ }).textContent).toContain('backups')
  })

  test('the checkout always has one step open, and keeps what was typed', async () => {
    show('Checkout')
    screen.getByLabelText('Email').value = 'orders@example.com'
    button(/Contact/).click()
    await click('Continue to Delivery')
    expect([isExpanded(/Contact/), active()]).toEqual([false, screen.getByLabelText('Address')])
    await click(button(/Contact/))
    expect([button(/Contact/).ariaDisabled, screen.getByLabelText('Email').value]).toEqual([
      'true',
      'orders@example.com',
    ])
  })

  test('nested settings keep their parent open, and Done closes it', async () => {
    show('NestedSettings')
    await click(button(/Notifications/))
    await click('Email')
    await click('Done')
    expect([isExpanded(/Notifications/), active()]).toEqual([false, button(/Notifications/)])
  })

  test.each([
    ['Horizontal', '{ArrowRight}', 1],
    ['RightToLeft', '{ArrowLeft}', -1],
  ])('%s moves by %s, and opens sideways', async (name, arrow, direction) => {
    show(name)
    const [first, second] = screen.getAllByRole('button')
    first.focus()
    await keys(arrow)
    expect([active(), Math.sign(second.offsetLeft - first.offsetLeft)]).toEqual([second, direction])
    expectSmooth(
      await record(
        () => second.closest('[data-part=root]').offsetWidth,
        () => second.click(),
      ),
    )
  })

  test('a toolbar outside the accordion expands and collapses all', async () => {
    show('ExpandAll')
    await click('Expand all')
    expect([screen.getAllByRole('group').length, screen.getByRole('status').textContent]).toEqual([4, '4 open'])
    await click('Collapse all')
    expect(screen.queryAllByRole('group')).toEqual([])
  })

  test.runIf(isChromium)('it is plain sections on a desktop, and an accordion on a phone', async () => {
    show('PhoneAndDesktop')
    expect(screen.queryAllByRole('button')).toEqual([])
    onTestFinished(() => page.viewport(900, 600))
    await page.viewport(375, 600)
    await until(() => screen.queryAllByRole('button').length === 4)
  })

  test('open items are kept in the URL', async () => {
    const { unmount } = show('InTheUrl')
    await click(button(/cancel/))
    unmount()
    show('InTheUrl')
    expect([new URLSearchParams(location.search).getAll('open'), isExpanded(/cancel/)]).toEqual([['cancel'], true])
  })

  test('a table row expands smoothly', async () => {
    show('TableRows')
    const [next, own] = [button('Order 1042'), button('Order 1041')]
    expectSmooth(
      await record(
        () => topOf(next),
        () => own.click(),
      ),
    )
    expect(screen.getByRole('region', { name: 'Order 1041' }).parentElement.tagName).toBe('TD')
  })

  test('one look animates in three ways, and not at all in the fourth', async () => {
    const { container } = show('FourWays')
    const [still, ...moving] = screen.getAllByRole('button')
    const heights = (it) =>
      record(
        () => heightOf(container),
        () => it.click(),
      )
    expect(new Set(await heights(still)).size).toBe(2)
    for (const it of [...moving, ...moving]) expectSmooth(await heights(it))
  })

  test.runIf(isChromium)('the stylesheet shows the open step in forced colours', async () => {
    show('Checkout')
    await emulateMedia({ forcedColors: 'active' })
    const outline = (name) => getComputedStyle(button(name), '::before').outlineStyle
    expect([outline(/Contact/), outline(/^\d? ?Delivery/)]).toEqual(['solid', 'none'])
  })
})

describe('nothing lost', () => {
  test('the editor asks before it discards, and not when it saves', async () => {
    show('GuardedEditor')
    await click('Edit')
    await keys('{End}', 's', '{Escape}')
    await click('Keep editing')
    await until(() => !button('Edit').ariaBusy)
    expect(screen.getByLabelText('Title').value).toBe('Spring launchs')
    await click('Cancel')
    await click('Discard')
    await until(() => !screen.queryByRole('region'))
    expect(active()).toBe(button('Edit'))
    await click('Edit')
    await keys('{End}', '!', '{Enter}')
    await until(() => !screen.queryByRole('region'))
    expect(screen.getByRole('heading').textContent).toBe('Spring launch!')
  })

  test('the settings page validates, asks before a row or the page is left, and not after a save', async () => {
    const input = () => screen.getByRole('textbox')
    const answer = async (name) => {
      await until(() => screen.queryByRole('alertdialog'))
      await click(name)
      await until(() => !screen.queryByRole('alertdialog'))
    }
    show('SettingsPage')
    await click('Edit Billing email')
    await keys('{End}', '@', '{Enter}')
    await until(() => screen.queryByText('That is not an email address.'))
    await click('Edit Display name')
    await answer('Keep editing')
    await until(() => active() === input())
    expect(input().value).toBe('billing@example.com@')
    await click(screen.getByRole('link'))
    await answer('Keep editing')
    await click('Edit Display name')
    await answer('Discard')
    await until(() => input().value === 'Storefront' && active() === input())
    await keys('{End}', ' admin', '{Enter}')
    await until(() => screen.queryByRole('alert'))
    await keys(...Array(5).fill('{Backspace}'), '2', '{Enter}')
    await until(() => !screen.queryByRole('region'))
    expect([active(), screen.getByText('Storefront 2').dataset.part]).toEqual([button('Edit Display name'), 'bottom'])
    await click(screen.getByRole('link'))
    await until(() => screen.queryByText('Back to the settings'))
  })

  test('a link opens its answer', async () => {
    show('SearchableFaq')
    await click(screen.getByRole('link', { name: 'exports' }))
    expect(isExpanded(/take my data/)).toBe(true)
  })

  test('a failed submit opens each section with an error in turn', async () => {
    show('LongForm')
    for (const field of ['Tax number', 'Account number']) {
      button('Submit').click()
      expect(active()).toBe(screen.getByLabelText(field))
      active().value = '1'
    }
    button('Submit').click()
    await until(() => screen.queryByText('Sent.'))
  })

  test('a step in a portal goes when its parent closes', async () => {
    show('PortalStep')
    await click('Manage')
    await click('Add a webhook')
    expect(active()).toBe(screen.getByLabelText('Endpoint'))
    button('Manage').click()
    await settled()
    expect([screen.queryByLabelText('Endpoint'), active()]).toEqual([null, button('Manage')])
  })

  test('only the long review has "Show more"', async () => {
    show('ShowMore')
    await until(() => screen.getAllByRole('button').length === 1)
    await click('Show more')
    expect(heightOf(screen.getByRole('region', { name: 'A long review' }))).toBeGreaterThan(100)
  })
})

describe('scale', () => {
  test('among 100,000 virtual rows, one that scrolls back in is open, has its draft, and does not animate', async () => {
    show('VirtualRows')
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
    show('RenderCount')
    const triggers = document.querySelectorAll('[data-part=trigger]')
    for (const i of [1, 9000]) {
      triggers[i].click()
      await frames(2)
    }
    expect([triggers.length, document.querySelector('output').value]).toEqual([10_000, '2'])
  })
})
