import { heightOf, until } from '../support/browser'
import { active, button, click, fill, isExpanded, screen, show } from '../support/stories'

test("the front page's editor keeps its draft, and saves it", async () => {
  await show('Welcome')
  await click('Edit')
  await fill('Name', 'Outlet', '{Escape}', '{Enter}')
  expect(screen.getByLabelText('Name').value).toBe('Outlet')
  await click('Save')
  await until(() => !screen.queryByRole('region'))
  expect(active().parentElement.textContent).toBe('Outlet Edit')
})

test("the front page's small editor refuses a name of spaces, and trims a good one", async () => {
  await show('Welcome')
  await click('Edit')
  await fill('Name', '   {Enter}')
  expect([isExpanded('Edit'), screen.getByText('Storefront').checkVisibility()]).toEqual([true, true])
  await fill('Name', ' Outlet {Enter}')
  expect(button('Edit').parentElement.firstChild.textContent).toBe('Outlet')
})

test('the panel with options saves, and its footer follows it', async () => {
  await show('Options')
  await click('Edit')
  expect(screen.getByText(/^This panel/).textContent).toBe('This panel is open, and its content is in the DOM.')
  await fill('Project name', 'Outlet{Enter}')
  await until(() => screen.queryByText('This panel is closed, and its content is not in the DOM.'))
  expect(screen.getByRole('heading', { level: 2 }).textContent).toBe('Outlet')
})

test('a whole header loads its log, and then opens it', async () => {
  await show('LoadFirst')
  await until(() => screen.queryByRole('button'))
  button(/Show the log/).click()
  await until(() => screen.queryByText('Loading…'))
  expect(screen.queryByRole('region')).toBe(null)
  await until(() => screen.queryAllByRole('listitem').length === 3)
})

test('the album opens, and grows with its notes', async () => {
  await show('MagicMotion')
  await click('Details')
  const before = heightOf(screen.getByRole('region'))
  await click('More notes')
  await until(() => heightOf(screen.getByRole('region')) > before + 20)
  expect(screen.getByText(/made at dawn/).checkVisibility()).toBe(true)
})
