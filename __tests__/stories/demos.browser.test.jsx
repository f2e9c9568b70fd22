import { userEvent } from 'vitest/browser'
import { mount, settled, until } from '../support/browser'
import { button, click, expectAccessible, isExpanded, keys, screen, stories } from '../support/stories'

const active = () => document.activeElement

describe.each(['Hooks', 'Components'])('from the %s', (source) => {
  const show = (name) => {
    const Story = stories[`${name}From${source}`]
    mount(<Story />)
  }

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
      screen.getByLabelText('Name').focus()
      screen.getByLabelText('Name').select()
      await userEvent.keyboard(name)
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
    expect([screen.queryByText('Canary'), active()]).toEqual([null, button('Edit Preview')])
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
    await keys('{Enter}', '{Tab}', '{Enter}', '{Escape}')
    expect([isExpanded('Change'), active()]).toEqual([true, button('Use another')])
    await keys('{Enter}', 'Quay 2', '{Enter}')
    await settled()
    expect([screen.getByText('Quay 2').tagName, active()]).toEqual(['P', button('Change')])
  })
})
