import { heightOf, settled, until } from '../support/browser'
import { active, button, click, expectFieldError, fill, isExpanded, keys, screen, show } from '../support/stories'

const address = location.href
afterEach(() => history.replaceState(null, '', address))

test('the editor asks before it discards, and not when it saves', async () => {
  await show('GuardedEditor')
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
  expect(screen.getByRole('heading', { level: 2 }).textContent).toBe('Spring launch!')
})

test('the guarded editor says why it refuses an empty title', async () => {
  await show('GuardedEditor')
  await click('Edit')
  await fill('Title', ' {Enter}')
  await expectFieldError('Title', 'Give the campaign a title.')
})

test('what was discarded does not return, though Edit is pressed while it closes', async () => {
  await show('GuardedEditor')
  await click('Edit')
  await keys('{End}', 's', '{Escape}')
  button('Discard').click()
  await until(() => document.querySelector('[data-phase=closing]'))
  document.querySelector('[data-part=trigger]').click()
  await settled()
  expect([isExpanded('Edit'), screen.getByLabelText('Title').value]).toEqual([true, 'Spring launch'])
})

test('a stored reply outlasts its page, and is sent', async () => {
  const { unmount } = await show('StoredDraft')
  await click('Reply')
  await keys('Under Billing')
  await until(() => localStorage.getItem('reply-to-ticket-88')?.includes('Under Billing'))
  unmount()
  await show('StoredDraft')
  await until(() => screen.getByText('Draft').checkVisibility())
  expect(screen.getByText(/Draft restored from .*\d:\d\d/).contains(button('Discard the draft'))).toBe(true)
  await click('Reply')
  await keys(', on top')
  await click('Send')
  await until(() => screen.queryByText('You: Under Billing, on top'))
  expect(localStorage.getItem('reply-to-ticket-88')).toBe(null)
})

test('a reply takes its complaint back, keeps its lines, and returns focus when it is discarded', async () => {
  const { unmount } = await show('StoredDraft')
  await click('Reply')
  await click('Send')
  await until(() => screen.queryByText('Write something first.') && active() === screen.getByRole('textbox'))
  await keys('One{Enter}Two')
  expect(screen.queryByText('Write something first.')).toBe(null)
  await click('Send')
  getSelection().selectAllChildren(screen.getByText(/^You:/))
  expect(String(getSelection())).toBe('You: One\nTwo')
  await click('Reply')
  await keys('Three')
  await until(() => localStorage.getItem('reply-to-ticket-88')?.includes('Three'))
  unmount()
  await show('StoredDraft')
  const discard = await screen.findByRole('button', { name: 'Discard the draft' })
  discard.focus()
  await keys('{Enter}')
  expect([discard.isConnected, active()]).toEqual([false, button('Reply')])
})

test('the settings page validates, asks before a row or the page is left, and not after a save', async () => {
  const input = () => screen.getByRole('textbox')
  const answer = async (name) => {
    await until(() => screen.queryByRole('alertdialog'))
    await click(name)
    await until(() => !screen.queryByRole('alertdialog'))
  }
  await show('SettingsPage')
  await click('Edit Billing email')
  await keys('{End}', '@', '{Enter}')
  await until(() => screen.queryByText('That is not an email address.'))
  await click('Edit Display name')
  await answer('Keep editing')
  await until(() => active() === input())
  expect(input().value).toBe('billing@example.com@')
  await click(screen.getByRole('link'))
  await answer('Keep editing')
  await until(() => active() === screen.getByRole('link'))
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
  await click(screen.getByRole('link'))
  await until(() => screen.queryByText('Storefront 2'))
})

test('leaving the settings during a save goes on once that has succeeded', async () => {
  await show('SettingsPage')
  await click('Edit Display name')
  await keys('{End}', 's')
  button('Save').click()
  screen.getByRole('link').click()
  await until(() => active().textContent === 'Back to the settings')
  await keys('{Enter}')
  await until(() => active().textContent === 'Home')
  expect(screen.getByText('Storefronts').dataset.part).toBe('bottom')
})

test('a link opens its answer', async () => {
  await show('SearchableFaq')
  await click(screen.getByRole('link', { name: 'exports' }))
  expect(isExpanded(/take my data/)).toBe(true)
})

test('a failed submit opens each section with an error in turn', async () => {
  await show('LongForm')
  for (const field of ['Tax number', 'Account number']) {
    button('Submit').click()
    expect(active()).toBe(screen.getByLabelText(field))
    active().value = '1'
  }
  button('Submit').click()
  await until(() => screen.queryByText('Sent.'))
  screen.getByLabelText('Legal name').value = ''
  button('Submit').click()
  await until(() => screen.getByRole('status').textContent === 'Not sent. Fill in legal name.')
})

test('a step in a portal goes when its parent closes, and comes back with its text', async () => {
  await show('PortalStep')
  await click('Manage')
  await click('Add a webhook')
  await keys('https://example.com/a')
  button('Manage').click()
  await settled()
  expect([screen.getByLabelText('Endpoint').checkVisibility(), active()]).toEqual([false, button('Manage')])
  await click('Manage')
  await click('Add a webhook')
  await keys('{Enter}')
  await until(() => !screen.queryByLabelText('Endpoint'))
  expect([screen.getByText('https://example.com/a').checkVisibility(), active()]).toEqual([
    true,
    button('Add a webhook'),
  ])
})

test('only the long review has "Show more"', async () => {
  await show('ShowMore')
  await until(() => screen.getAllByRole('button').length === 1)
  await click('Show more')
  expect(heightOf(screen.getByRole('region', { name: 'A long review' }))).toBeGreaterThan(100)
})

test('notes save after a pause, and at once on closing', async () => {
  await show('Autosave')
  await click('Edit')
  await keys(' Bring samples.')
  await until(() => screen.getByRole('status').textContent === 'Saved')
  expect(isExpanded('Edit')).toBe(true)
  await keys(' And cake.{Escape}')
  await until(() => screen.queryByText(/Bring samples. And cake.$/, { selector: '.bottom' }))
  expect(isExpanded('Edit')).toBe(false)
})

test('a click elsewhere saves the name, and closes', async () => {
  await show('ClickAway')
  await click('Rename')
  await keys(' 2')
  await click(screen.getByRole('heading', { level: 1 }))
  expect([isExpanded('Rename'), screen.getByRole('heading', { level: 2 }).textContent]).toEqual([false, 'Roadmap 2'])
})
