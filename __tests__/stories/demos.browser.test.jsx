import { userEvent } from 'vitest/browser'
import { isChromium, settled, until } from '../support/browser'
import {
  active,
  button,
  click,
  expectAccessible,
  expectAlert,
  fill,
  isExpanded,
  keys,
  screen,
  show as showStory,
} from '../support/stories'

describe.each(['Hooks', 'Components'])('from the %s', (source) => {
  const show = (name) => showStory(`${name}From${source}`)

  test('the editor by mouse: a dropdown past the edge, a save that fails, one that works, and a delete', async () => {
    show('Editor')
    await click('Edit Staging')
    expect(screen.getByText(/Deploys from next/).checkVisibility()).toBe(true)
    await click(screen.getByRole('combobox'))
    const option = screen.getByRole('option', { name: 'São Paulo' })
    expect(option.getBoundingClientRect().top).toBeGreaterThan(
      screen.getByRole('region').getBoundingClientRect().bottom,
    )
    await expectAccessible()
    await click(option)
    const rename = async (name) => {
      await fill('Name', name)
      await click('Save')
    }
    await rename('Preview')
    await until(() => screen.queryByRole('alert'))
    expect([isExpanded('Edit Staging'), screen.getByLabelText('Name').value]).toEqual([true, 'Preview'])
    await rename('Canary')
    await until(() => !screen.queryByRole('region'))
    expect([active(), screen.getByText('São Paulo').tagName]).toEqual([button('Edit Canary'), 'P'])
    await click('Edit Canary')
    await click('Delete')
    await keys('{Enter}')
    expect([isExpanded('Delete'), active()]).toEqual([false, button('Delete')])
    await click('Delete')
    await expectAccessible()
    await click('Delete for good')
    expect([screen.queryByText('Canary'), active()]).toEqual([null, button('Edit Preview')])
  })

  test('a new row needs a name of its own, and one that is cancelled goes', async () => {
    show('Editor')
    await click('Add an environment')
    await click('Cancel')
    expect([screen.queryByText('New environment'), active()]).toEqual([null, button('Add an environment')])
    await keys('{Enter}')
    expect(active()).toBe(screen.getByLabelText('Name'))
    await keys('  {Enter}')
    await expectAlert('Give the environment a name.')
    await fill('Name', 'production {Enter}')
    await expectAlert('already an environment called Production.')
    await fill('Name', ' Canary {Enter}')
    await until(() => !screen.queryByRole('region'))
    expect(active().ariaLabel).toBe('Edit Canary')
  })

  test.runIf(isChromium)('a double click adds one row, and leaves focus in it', async () => {
    show('Editor')
    await userEvent.dblClick(button('Add an environment'))
    await settled()
    expect([screen.getAllByText('New environment').length, active()]).toEqual([1, screen.getByLabelText('Name')])
  })

  test('a save goes on when another row is opened, and a long name fits a phone', async () => {
    const name = 'W'.repeat(60)
    const { container } = show('Editor')
    container.style.width = '390px'
    await click('Edit Staging')
    await fill('Name', name)
    button('Save').click()
    button('Edit Preview').click()
    await until(() => screen.queryByRole('heading', { name }))
    expect([isExpanded('Edit Preview'), container.scrollWidth]).toEqual([true, 390])
  })

  test('the editor by keyboard', async () => {
    show('Editor')
    button('Edit Production').focus()
    await keys('{Enter}')
    expect(active()).toBe(screen.getByLabelText('Name'))
    await keys('{Tab}', '{ArrowDown}', '{ArrowDown}', '{Escape}')
    expect([isExpanded('Edit Production'), active().textContent]).toEqual([true, 'Virginia ▾'])
    await keys('{Tab}', '{Enter}')
    await until(() => !screen.queryByRole('region'))
    expect([active(), screen.getAllByText('Virginia').length]).toEqual([button('Edit Production'), 2])
    await keys(' ', '{Escape}')
    expect([isExpanded('Edit Production'), active()]).toEqual([false, button('Edit Production')])
  })

  test('a closed row says that it is unsaved, saving or failed, and keeps its text', async () => {
    const badges = () =>
      [...document.querySelectorAll('.badge')].filter((it) => it.checkVisibility()).map((it) => it.textContent)
    show('Editor')
    await click('Edit Staging')
    screen.getByLabelText('Name').select()
    await keys('Preview', '{Escape}')
    expect(badges()).toEqual(['Unsaved'])
    await click('Edit Staging')
    button('Save').click()
    button('Edit Production').click()
    await until(() => `${badges()}` === 'Saving…')
    await until(() => `${badges()}` === 'Not saved')
    expect([isExpanded('Edit Staging'), screen.getByRole('alert').textContent]).toEqual([
      false,
      expect.stringContaining('already'),
    ])
    await expectAccessible()
    await click('Edit Staging')
    expect(screen.getByLabelText('Name').value).toBe('Preview')
  })

  test('the plans are a single-open chooser, by mouse and by keyboard', async () => {
    show('Plans')
    await click('Compare Starter')
    await click('Compare Team')
    expect(screen.getAllByRole('region')).toEqual([screen.getByRole('region', { name: 'Compare Team' })])
    await click('Choose Team')
    expect([screen.getByRole('status').textContent, active()]).toEqual(['You are on Team.', button('Compare Team')])
    await keys('{Tab}', '{Enter}', '{Tab}', '{Enter}')
    expect([screen.getByRole('status').textContent, active()]).toEqual(['You are on Scale.', button('Compare Scale')])
  })

  test('the nested flow closes all the way out, by mouse and by keyboard', async () => {
    show('Delivery')
    await click('Change')
    await click('Use another')
    await userEvent.keyboard('Pier 9')
    await click('Deliver here')
    expect([screen.getByText('Pier 9').tagName, isExpanded('Change'), active()]).toEqual(['P', false, button('Change')])
    await keys('{Enter}', '{Tab}', '{Enter}', 'Quay 2', '{Escape}')
    expect([isExpanded('Change'), active()]).toEqual([true, button('Use another')])
    await keys('{Escape}', '{Enter}', '{Tab}', '{Enter}', '{Enter}')
    await settled()
    expect([screen.getByText('Quay 2').tagName, active()]).toEqual(['P', button('Change')])
  })
})
