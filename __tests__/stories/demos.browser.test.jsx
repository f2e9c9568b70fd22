import { commands, userEvent } from 'vitest/browser'
import { isChromium, settled, sleep } from '../support/browser'
import {
  active,
  button,
  click,
  expectFieldError,
  isExpanded,
  keys,
  screen,
  show as showStory,
} from '../support/stories'

describe.each(['Hooks', 'Components'])('from the %s', (source) => {
  const show = (name) => showStory(`${name}From${source}`)

  test.runIf(isChromium)('a double click on Back does not reach what slides under the pointer', async () => {
    await show('Delivery')
    await click('Change')
    await click('Use another')
    const { x, y, width, height } = button('Back').getBoundingClientRect()
    const point = [x + width / 2, y + height / 2]
    const express = screen.getByLabelText('Express delivery')
    // Tall enough to be under the pointer in every frame of the closing.
    express.closest('label').style.height = '20rem'
    await commands.clickAt(...point)
    await settled()
    expect(document.elementFromPoint(...point)).toBe(express.closest('label'))
    await commands.clickAt(...point)
    expect(express.checked).toBe(false)
  })

  test('an empty address is marked, until it is typed in', async () => {
    await show('Delivery')
    await click('Change')
    await click('Use another')
    await keys(' {Enter}')
    await expectFieldError('New address', 'Enter an address.')
    await keys('Pier 9')
    expect([screen.queryByText('Enter an address.'), active().ariaInvalid]).toEqual([null, null])
  })

  test('the plans are a single-open chooser, by mouse and by keyboard', async () => {
    await show('Plans')
    await click('Compare Starter')
    await click('Compare Team')
    expect(screen.getAllByRole('region')).toEqual([screen.getByRole('region', { name: 'Compare Team' })])
    await click('Choose Team')
    expect([screen.getByRole('status').textContent, active()]).toEqual(['You are on Team.', button('Compare Team')])
    await keys('{Tab}', '{Enter}', '{Tab}', '{Enter}')
    expect([screen.getByRole('status').textContent, active()]).toEqual(['You are on Scale.', button('Compare Scale')])
  })

  test.runIf(isChromium)('a double click on Deliver here leaves focus in the empty field', async () => {
    await show('Delivery')
    await click('Change')
    await click('Use another')
    await userEvent.dblClick(button('Deliver here'), { delay: 80 })
    await sleep(200)
    expect(active()).toBe(screen.getByRole('textbox'))
  })

  test('the nested flow closes all the way out, by mouse and by keyboard', async () => {
    await show('Delivery')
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
