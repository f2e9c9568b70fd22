import { within } from '@testing-library/dom'
import { page } from 'vitest/browser'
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
const follow = (name, around = document.body) => click(within(around).getByRole('link', { name }))
const SERVER = 'contacts-on-server'
const onServer = () => JSON.parse(localStorage.getItem(SERVER))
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

test("a new contact gets the schema's messages and the server's beside their fields, and is then added", async () => {
  await show('Contacts')
  await click('Add contact')
  await keys('  {Tab}', ' Hello@Juniper.example{Enter}')
  await expectFieldError('Name', 'Enter a name.')
  await expectAccessible()
  await until(() => active() === screen.getByLabelText('Name'))
  await keys('Atlas Maps{Enter}')
  await expectFieldError('Email', 'Juniper Coffee already has this address.')
  await fill('Email', 'maps@atlas.example{Enter}')
  await until(() => names()[0] === 'Atlas Maps' && active() === button('Add contact'))
  await click('Add contact')
  expect(active().value).toBe('')
})

test('lines are added, checked and removed, and focus stays among them', async () => {
  await show('Contacts')
  await click('Edit Harbour Books')
  await click('Add a phone')
  await keys('{Enter}')
  await expectFieldError('Phone 2', 'Enter a number')
  await keys('020 7946 0999')
  await click('Remove phone 1')
  await until(() => active().value === '020 7946 0999')
  await click('Save')
  await expectSaved('Harbour Books')
  expect(onServer()[0].phones.map((it) => it.number)).toEqual(['020 7946 0999'])
})

test('drafts outlast paging and the other route, where the bar leads to each, and saves them all', async () => {
  await show('Contacts')
  await click('Add contact')
  await keys('Atlas{Tab}maps@atlas.example')
  await click('Edit Harbour Books')
  await keys(' 2')
  await follow('Page 2')
  await click(await screen.findByRole('button', { name: 'Edit Meadow Bakery' }))
  await keys(' 2')
  await follow('Follow-ups')
  await expectAccessible()
  for (const [name, text] of [
    ['Harbour Books', 'Harbour Books 2'],
    ['Meadow Bakery', 'Meadow Bakery 2'],
    ['New contact', 'Atlas'],
  ]) {
    await follow(name, saveBar())
    await until(() => active().value === text)
  }
  await follow('Follow-ups')
  await click('Save all')
  await until(() => !saveBar())
  const saved = onServer().map((it) => it.name)
  expect(saved).toEqual(expect.arrayContaining(['Atlas', 'Harbour Books 2', 'Meadow Bakery 2']))
})

test('after a reload the bar leads to the draft of a row on another page', async () => {
  const { unmount } = await show('Contacts')
  await follow('Page 2')
  await click(await screen.findByRole('button', { name: 'Edit Meadow Bakery' }))
  await keys(' 2')
  await until(() => Object.values(localStorage).join().includes('Bakery 2'))
  unmount()
  await show('Contacts')
  await follow('Meadow Bakery', saveBar())
  await until(() => active().value === 'Meadow Bakery 2')
})

test('a contact that is deleted elsewhere keeps its text in reach, and stays deleted', async () => {
  await show('Contacts')
  await click('Edit Harbour Books')
  await keys(' 2{Enter}')
  await expectSaved('Harbour Books 2')
  await click('Edit Foundry Cycles')
  await keys(' 2')
  localStorage.setItem(SERVER, JSON.stringify(onServer().filter((it) => it.name !== 'Foundry Cycles')))
  await keys('{Enter}')
  await screen.findByText(/Someone has deleted this contact/, {}, { timeout: 5000 })
  await until(() => statusOf('Foundry Cycles') === 'Not saved')
  expect([active().value, onServer().length]).toEqual(['Foundry Cycles 2', 6])
  await click('Cancel')
  await until(() => !names().includes('Foundry Cycles') && !saveBar())
})

test('a row that is deleted while its autosave is due stays deleted', async () => {
  await show('Contacts')
  await makeServer('Slow')
  await click('Edit Juniper Coffee')
  await click('Delete')
  await fill('Name', 'J')
  button('Delete for good').click()
  await until(() => !names().includes('Juniper Coffee'))
  await sleep(1500)
  expect([onServer().length, saveBar()]).toEqual([6, null])
})

test('the bar counts a failed autosave, and a failed delete is no failed save', async () => {
  await show('Contacts')
  await makeServer('Failing')
  await click('Edit Lumen Studio')
  await click('Delete')
  await click('Delete for good')
  await expectAlert('It was not deleted')
  expect(statusOf('Lumen Studio')).toBe('')
  await click('Edit Juniper Coffee')
  await keys(' 2')
  await until(() => saveBar()?.textContent.includes('Juniper Coffee (not saved)'))
})

test('a save says that it waits for the connection, and then goes', async () => {
  await show('Contacts')
  await click('Edit Harbour Books')
  dispatchEvent(new Event('offline'))
  await keys(' 2{Enter}')
  const waiting = statusOf('Harbour Books')
  dispatchEvent(new Event('online'))
  await expectSaved('Harbour Books 2')
  expect(waiting).toBe('Waiting for a connection')
})

test('focus lands when the last contact is deleted', async () => {
  const only = { id: 1, version: 1, name: 'Atlas', email: '', stage: 'Lead', tags: [], followUp: '', phones: [] }
  localStorage.setItem(SERVER, JSON.stringify([{ ...only, getsNewsletter: false }]))
  await show('Contacts')
  await click('Edit Atlas')
  await click('Delete')
  await keys('{Tab}{Enter}')
  await screen.findByText('You have no contacts yet.', {}, { timeout: 5000 })
  await until(() => active() === button('Add contact'))
})

test('choosing the chosen day or tag again removes nothing', async () => {
  await show('Contacts')
  await click('Edit Harbour Books')
  await fill('Tags', 'Retail', '{Enter}')
  await until(() => !screen.queryByRole('listbox'))
  await click(button(/^Follow up/))
  await until(() => active().parentElement.ariaSelected === 'true')
  await keys('{Enter}')
  await until(() => !screen.queryByRole('dialog'))
  expect(statusOf('Harbour Books')).toBe('')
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
  expect(saveBar().querySelector('p').textContent).toBe('2 unsaved contacts')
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
  expect([saveBar(), active()]).toEqual([null, screen.getByRole('link', { name: 'All contacts' })])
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
  expect([screen.getAllByText('Draft restored').length, statusOf('Lumen Studio')]).toEqual([2, 'Draft restored'])
  await click('Edit Lumen Studio')
  expect(screen.getByRole('combobox', { name: 'Stage' }).textContent).toBe('Trial')
  expect(screen.getAllByText(/Draft restored from .*\d:\d\d/).filter((it) => it.checkVisibility())).toHaveLength(1)
  await expectAccessible()
  await click('Discard')
  await click('Discard all')
  expect([screen.queryByText('Draft restored'), saveBar()]).toEqual([null, null])
})

test("Delete's question describes the button that takes focus, and a deleted row takes its draft along", async () => {
  await show('Contacts')
  await click('Edit Foundry Cycles')
  await keys(' 2')
  await click('Delete')
  expect(active()).toBe(screen.getByRole('button', { name: 'Keep it', description: /^Delete Foundry Cycles\?/ }))
  await expectAccessible()
  await click('Delete for good')
  await until(() => !names().includes('Foundry Cycles') && !saveBar())
  await until(() => active() === button('Edit Lumen Studio'))
  expect(Object.keys(localStorage)).toEqual([SERVER])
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
  const name = screen.getByRole('heading', { name: 'Harbour Books' })
  expect(name.scrollWidth).toBe(name.clientWidth)
  await makeServer('Normal')
  await click('Save all')
  await expectSaved('W'.repeat(60))
  // Firefox and WebKit keep their windows wider than was asked.
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(isChromium ? 390 : innerWidth)
})
