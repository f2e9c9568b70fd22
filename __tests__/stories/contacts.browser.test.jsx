import { within } from '@testing-library/dom'
import { page, userEvent } from 'vitest/browser'
import { isChromium, settled, sleep, until } from '../support/browser'
import {
  active,
  button,
  click,
  expectAccessible,
  expectAlert,
  expectFieldError,
  fill,
  isExpanded,
  keys,
  screen,
  show,
} from '../support/stories'

const rowOf = (name) => screen.getByRole('heading', { name }).closest('li')
const statusOf = (name) => within(rowOf(name)).getByRole('status').textContent
const summaryOf = (name) => [...rowOf(name).lastChild.children].map((it) => it.textContent)
const names = () => screen.getAllByRole('heading', { level: 3 }).map((it) => it.textContent)
const saveBar = () => screen.queryByRole('region', { name: 'Unsaved contacts' })
const makeServer = (mood) => click(screen.getByRole('radio', { name: mood }))

async function expectSaved(name) {
  await until(() => screen.queryByRole('heading', { name }) && statusOf(name) === 'Saved')
  await settled()
}

async function choose(label, option) {
  await click(screen.getByRole('combobox', { name: label }))
  await click(await screen.findByRole('option', { name: option }))
  await until(() => !screen.queryByRole('listbox'))
}

beforeEach(async () => {
  await page.viewport(900, 1100)
  localStorage.clear()
  // This runs after the page has unmounted, which may write its drafts.
  onTestFinished(async () => {
    localStorage.clear()
    await page.viewport(900, 600)
  })
})

test('every widget keeps its edit while another row is open, and saves what it shows', async () => {
  await show('Contacts')
  await click('Edit Foundry Cycles')
  await choose('Stage', 'Customer')
  await click('Remove Overseas')
  await fill('Tags', 'Ref', '{Enter}')
  await click(screen.getByRole('switch'))
  await click(button(/^Follow up/))
  await click(await screen.findByRole('button', { name: /next month/i }))
  await expectAccessible()
  await click(screen.getAllByRole('button', { name: / 15, / }).find((it) => it.closest('[role=dialog]')))
  await until(() => !screen.queryByRole('dialog'))
  const day = button(/^Follow up/).textContent
  expect(day).toMatch(/ 15, /)

  await click('Edit Harbour Books')
  expect([statusOf('Foundry Cycles'), summaryOf('Foundry Cycles')[0]]).toEqual(['Unsaved', 'Lead'])
  await click('Edit Foundry Cycles')
  expect(screen.getByRole('switch').ariaChecked).toBe('true')
  await click('Save')
  await expectSaved('Foundry Cycles')
  expect(summaryOf('Foundry Cycles')).toEqual(['Customer', 'Online', 'Referral', `Follow up ${day}`])
  expect([active(), saveBar()]).toEqual([button('Edit Foundry Cycles'), null])
})

test('Enter after a tag that does not exist leaves the row open and unsaved', async () => {
  await show('Contacts')
  await click('Edit Foundry Cycles')
  await click('Remove Overseas')
  await fill('Tags', 'Zzz', '{Enter}')
  await until(() => !screen.queryByRole('listbox'))
  expect([statusOf('Foundry Cycles'), isExpanded('Edit Foundry Cycles')]).toEqual(['Unsaved', true])
})

test('Escape closes a popup first, and then the row', async () => {
  await show('Contacts')
  await click('Edit Harbour Books')
  await click(screen.getByRole('combobox', { name: 'Stage' }))
  await screen.findByRole('listbox')
  await keys('{Escape}')
  await until(() => !screen.queryByRole('listbox'))
  expect(isExpanded('Edit Harbour Books')).toBe(true)
  await keys('{Escape}')
  expect([isExpanded('Edit Harbour Books'), active()]).toEqual([false, button('Edit Harbour Books')])
})

test('Escape in the tags closes the row, and leaves the tags', async () => {
  await show('Contacts')
  await click('Edit Harbour Books')
  screen.getByLabelText('Tags').focus()
  await keys('{Escape}')
  expect([isExpanded('Edit Harbour Books'), statusOf('Harbour Books')]).toEqual([false, ''])
})

test("a colleague's changes are merged, and each conflict is settled beside its field", async () => {
  await show('Contacts')
  await makeServer('Colleague')
  await click('Edit Harbour Books')
  await fill('Name', 'Harbour Bookshop')
  await choose('Stage', 'Paused')
  await click('Save')
  await expectAlert('A colleague has just changed this contact')
  await expectAccessible()
  const conflict = (name) => within(screen.getByRole('group', { name }))
  await click(conflict(/to Harbour Books Ltd/).getByRole('button', { name: 'Keep mine' }))
  expect(active()).toBe(screen.getByLabelText('Name'))
  await click(conflict(/to Lead/).getByRole('button', { name: 'Use theirs' }))
  expect(screen.queryByRole('alert')).toBe(null)
  await click('Save')
  await expectSaved('Harbour Bookshop')
  expect(summaryOf('Harbour Bookshop').slice(0, 4)).toEqual(['Lead', 'Retail', 'Priority', 'Wholesale'])
})

test("a new row shows the server's messages beside their fields, and is then added", async () => {
  await show('Contacts')
  await click('Add contact')
  await keys('  {Tab}', ' Hello@Juniper.example{Enter}')
  await expectFieldError('Name', 'Enter a name.')
  await expectFieldError('Email', 'Juniper Coffee already has this address.')
  await expectAccessible()
  await until(() => active() === screen.getByLabelText('Name'))
  await keys('Atlas Maps')
  await fill('Email', 'maps@atlas.example{Enter}')
  await expectSaved('Atlas Maps')
  expect([names().length, names()[0], active()]).toEqual([5, 'Atlas Maps', button('Edit Atlas Maps')])
})

test('a new row goes if it is left empty or cancelled, and otherwise says that it is unsaved', async () => {
  await show('Contacts')
  await click('Add contact')
  await click('Edit Lumen Studio')
  await until(() => names().length === 4)
  await click('Add contact')
  await keys('Atlas{Escape}')
  expect([
    statusOf('Atlas'),
    within(rowOf('Atlas'))
      .getByText(/Not in your/)
      .checkVisibility(),
  ]).toEqual(['Unsaved', true])
  await click('Edit Atlas')
  await click('Cancel')
  await until(() => names().length === 4)
  await until(() => active() === button('Edit Harbour Books'))
})

test.runIf(isChromium)('a double click adds one row, and leaves focus in it', async () => {
  await show('Contacts')
  await userEvent.dblClick(button('Add contact'))
  await settled()
  expect([names().length, active()]).toEqual([5, screen.getByLabelText('Name')])
})

test('one row saves as it is typed in, and stays open', async () => {
  await show('Contacts')
  await click('Edit Juniper Coffee')
  await keys(' Roasters ')
  await expectSaved('Juniper Coffee Roasters')
  await keys('Co')
  await expectSaved('Juniper Coffee Roasters Co')
  expect([active(), saveBar()]).toEqual([screen.getByLabelText('Name'), null])
})

test('a slow save cannot be cancelled, and goes on while another row is edited', async () => {
  await show('Contacts')
  await makeServer('Slow')
  await click('Edit Harbour Books')
  await keys(' 2{Enter}')
  for (const name of ['Discard all', 'Cancel']) {
    button(name).focus()
    await keys('{Enter}')
    expect([statusOf('Harbour Books'), active().textContent, active().ariaDisabled]).toEqual(['Saving…', name, 'true'])
  }
  await click('Edit Lumen Studio')
  await expectSaved('Harbour Books 2')
  expect([isExpanded('Edit Lumen Studio'), active().value]).toEqual([true, 'Lumen Studio'])
})

test('Save all leaves each failure in its row, and then saves them all', async () => {
  await show('Contacts')
  for (const name of ['Harbour Books', 'Lumen Studio']) {
    await click(`Edit ${name}`)
    await keys(' 2{Escape}')
  }
  expect(saveBar().firstChild.textContent).toBe('2 unsaved contacts')
  await makeServer('Failing')
  await click('Save all')
  await until(() => screen.queryAllByRole('alert').length === 2)
  expect([statusOf('Harbour Books'), summaryOf('Lumen Studio')[0]]).toEqual([
    'Not saved',
    'The server is not answering. Try again in a moment.',
  ])
  await expectAccessible()
  await makeServer('Normal')
  await click('Save all')
  await expectSaved('Harbour Books 2')
  await expectSaved('Lumen Studio 2')
  expect([saveBar(), active()]).toEqual([null, screen.getByRole('heading', { level: 2 })])
})

test('drafts come back on a new page, that of a new row too, and can be discarded', async () => {
  const { unmount } = await show('Contacts')
  await click('Edit Lumen Studio')
  await choose('Stage', 'Trial')
  await click('Add contact')
  await keys('Atlas')
  await until(() => Object.values(localStorage).join().includes('Atlas'))
  unmount()

  await show('Contacts')
  await sleep(100)
  expect([statusOf('Atlas'), statusOf('Lumen Studio')]).toEqual(['Draft restored', 'Draft restored'])
  await click('Edit Lumen Studio')
  expect(screen.getByRole('combobox', { name: 'Stage' }).textContent).toBe('Trial')
  expect(screen.getAllByText(/Draft restored from .*\d:\d\d/).filter((it) => it.checkVisibility())).toHaveLength(1)
  await expectAccessible()
  await click('Discard')
  await click('Discard all')
  await until(() => names().length === 4)
  expect([statusOf('Lumen Studio'), saveBar()]).toEqual(['', null])
})

test("Delete's question describes the button that takes focus, and a deleted row takes its draft along", async () => {
  await show('Contacts')
  await click('Edit Foundry Cycles')
  await keys(' 2')
  await click('Delete')
  expect(active()).toBe(screen.getByRole('button', { name: 'Keep it', description: /^Delete Foundry Cycles\?/ }))
  await expectAccessible()
  await click('Delete for good')
  await until(() => names().length === 3 && !saveBar())
  await until(() => active() === button('Edit Lumen Studio'))
  expect(Object.keys(localStorage)).toEqual(['contacts-server'])
})

test('on a phone a failure is in sight, above the Save all bar, and a long name fits', async () => {
  await page.viewport(390, 600)
  await show('Contacts')
  await makeServer('Failing')
  await click('Edit Harbour Books')
  rowOf('Harbour Books').scrollIntoView({ block: 'start' })
  scrollBy(0, -150)
  await fill('Name', `${'W'.repeat(60)}{Enter}`)
  await expectAlert('not answering')
  const { top, bottom } = screen.getByRole('alert').getBoundingClientRect()
  expect(button('Save').getBoundingClientRect().top).toBeGreaterThan(600)
  expect([top > 0, bottom <= saveBar().getBoundingClientRect().top]).toEqual([true, true])
  await makeServer('Normal')
  await click('Save all')
  await expectSaved('W'.repeat(60))
  // Firefox and WebKit keep their windows wider than was asked.
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(isChromium ? 390 : innerWidth)
})
