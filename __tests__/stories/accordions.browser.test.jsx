import { page } from 'vitest/browser'
import { InTheUrl } from '../../stories/accordions/in-the-url'
import {
  emulateMedia,
  expectSmooth,
  heightOf,
  isChromium,
  mount,
  painted,
  record,
  topOf,
  until,
} from '../support/browser'
import { active, button, click, expectFieldError, fill, isExpanded, keys, screen, show } from '../support/stories'

test('the FAQ moves by arrows and opens by Enter', async () => {
  await show('Faq')
  button(/free trial/).focus()
  await keys('{ArrowUp}', '{Enter}')
  expect(screen.getByRole('group', { name: /data kept/ }).textContent).toContain('backups')
})

test('the checkout refuses an empty step, sums up the finished ones, and ends in an order', async () => {
  await show('Checkout')
  expect(button(/Delivery/).disabled).toBe(true)
  await click('Continue')
  await expectFieldError('Email', 'Enter an email address')
  await fill('Email', 'orders@example.com')
  expect([screen.queryByText(/Enter an email/), active().ariaInvalid]).toEqual([null, null])
  await keys('{Enter}')
  await until(() => active() === screen.queryByLabelText('Address'))
  await keys('Pier')
  await click(button(/Contact orders@example.com/))
  expect([button(/Contact/).ariaDisabled, screen.getByLabelText('Email').value]).toEqual(['true', 'orders@example.com'])
  await click('Continue')
  await until(() => active() === screen.queryByLabelText('Address'))
  await keys('{End} 9{Enter}')
  await until(() => active() === screen.queryByLabelText('Gift card number'))
  await keys('1234 5678{Enter}')
  await until(() => active() === screen.queryByText(/desk lamp/))
  await keys('{Enter}', '{Tab}', '{Enter}')
  expect(active().parentElement.textContent).toBe(
    'Your order is placedIt goes to Pier 9, and the receipt to orders@example.com.',
  )
})

test('nested settings are counted, and remembered after Done has closed them', async () => {
  await show('NestedSettings')
  await click('Notifications 2 on')
  await click('Email')
  await click(screen.getByRole('checkbox'))
  await click('Done')
  expect([isExpanded(/Notifications/), active()]).toEqual([false, button('Notifications 1 on')])
  await click('Notifications 1 on')
  await click('Email')
  expect(screen.getByRole('checkbox').checked).toBe(false)
  await click('Mute')
  expect(isExpanded('Notifications 0 on')).toBe(true)
})

test("Radix's markup opens by its own keyframes", async () => {
  await show('FromRadix')
  const next = button(/cancel/)
  expectSmooth(
    await record(
      () => heightOf(next.closest('.radix-item')),
      () => next.click(),
      () => !document.getAnimations().length,
    ),
  )
  expect(screen.getByRole('region').textContent).toContain('refunded')
})

test.each([
  ['Horizontal', '{ArrowRight}', 1],
  ['RightToLeft', '{ArrowLeft}', -1],
])('%s has its labels on top, moves by %s, and opens sideways', async (name, arrow, direction) => {
  await show(name)
  const [first, second] = screen.getAllByRole('button')
  expect(topOf(first.firstChild)).toBeLessThan(topOf(first.lastChild))
  first.focus()
  await keys(arrow)
  expect([active(), Math.sign(second.getBoundingClientRect().x - first.getBoundingClientRect().x)]).toEqual([
    second,
    direction,
  ])
  expectSmooth(
    await record(
      () => second.closest('[data-part=root]').offsetWidth,
      () => second.click(),
    ),
  )
})

test('a toolbar outside the accordion expands and collapses all', async () => {
  await show('ExpandAll')
  await click('Expand all')
  expect([screen.getAllByRole('group').length, screen.getByRole('status').textContent]).toEqual([200, '200 open'])
  await click('Collapse all')
  expect(screen.queryAllByRole('group')).toEqual([])
})

test.runIf(isChromium)('it is plain sections on a desktop, and an accordion on a phone', async () => {
  await show('PhoneAndDesktop')
  expect(screen.queryAllByRole('button')).toEqual([])
  onTestFinished(() => page.viewport(900, 600))
  await page.viewport(375, 600)
  await until(() => screen.queryAllByRole('button').length === 4)
})

test('every open item is kept in the URL', async () => {
  // In its own window, as WebKit's driver loses a page whose address changes.
  const address = location.href
  onTestFinished(() => history.replaceState(null, '', address))
  const { unmount } = mount(<InTheUrl />)
  for (const name of [/trial/, /cancel/, /data kept/]) await click(button(name))
  unmount()
  mount(<InTheUrl />)
  expect(new URLSearchParams(location.search).get('open')).toBe('trial,cancel,regions')
  expect(screen.getAllByRole('group')).toHaveLength(3)
})

test('a table row expands smoothly', async () => {
  await show('TableRows')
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
  const { container } = await show('FourWays')
  const [still, ...moving] = screen.getAllByRole('button')
  const heights = (it) =>
    record(
      () => heightOf(container),
      () => it.click(),
    )
  expect(new Set(await heights(still)).size).toBe(2)
  for (const it of [...moving, ...moving]) expectSmooth(await heights(it))
})

test('the custom driver turns round where it is', async () => {
  const { container } = await show('FourWays')
  const closed = heightOf(container)
  button('A custom driver').click()
  await until(() => document.getAnimations().some(({ effect }) => effect.target.dataset.part === 'content'))
  const [animation] = screen.getByRole('region').getAnimations()
  animation.pause()
  animation.currentTime = 60
  const reached = heightOf(container)
  expect(reached).toBeGreaterThan(closed + 2)
  button('A custom driver').click()
  expect(await painted(() => heightOf(container))).toBeLessThanOrEqual(reached + 1)
})

test.runIf(isChromium)('the stylesheet shows the open step in forced colours', async () => {
  await show('Checkout')
  await emulateMedia({ forcedColors: 'active' })
  const outline = (name) => getComputedStyle(button(name), '::before').outlineStyle
  expect([outline(/Contact/), outline(/^\d? ?Delivery/)]).toEqual(['solid', 'none'])
})
