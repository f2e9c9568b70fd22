import { fireEvent, render, screen } from '@testing-library/react'
import { RevealAccordion } from 'reveal-hooks'
import { $ } from '../support/fixtures'

const items = [
  { value: 1, label: 'Number', content: <input data-testid="field" />, icon: '#' },
  { value: '1', label: 'Text', content: ({ phase }) => phase, actions: <a href="#edit">Edit</a> },
  { value: 0, label: 'Off', content: 'Never', disabled: true },
]

test('it builds headings, triggers and groups from its items', () => {
  const onValueChange = vi.fn()
  render(<RevealAccordion as="ul" items={items} headingLevel={2} defaultValue={[1]} onValueChange={onValueChange} />)
  expect(screen.getAllByRole('listitem')).toHaveLength(3)
  expect(screen.getAllByRole('heading', { level: 2 }).map((it) => it.textContent)).toEqual(['#Number', 'Text', 'Off'])
  expect(screen.getByRole('link').closest('h2')).toBeNull()
  expect(screen.getByRole('button', { name: 'Off' }).disabled).toBe(true)
  fireEvent.click(screen.getByRole('button', { name: 'Text' }))
  expect(screen.getByRole('group', { name: 'Text' }).textContent).toBe('open')
  expect(onValueChange.mock.calls[0][0]).toEqual(['1'])
})

test('while it loads it shows a skeleton, and loading again loses no typed text', () => {
  const ui = (loading) => <RevealAccordion items={items} defaultValue={[1]} loading={loading} />
  const { container, rerender } = render(ui(true))
  expect(screen.getByRole('status', { name: 'Loading' }).querySelectorAll('div')).toHaveLength(3)
  expect([container.firstChild.getAttribute('aria-busy'), screen.queryByText('Number')]).toEqual(['true', null])
  rerender(ui(false))
  $('field').value = 'draft'
  rerender(ui(true))
  expect(screen.queryAllByRole('button')).toEqual([])
  rerender(ui(false))
  expect([$('field').value, screen.queryByRole('status')]).toEqual(['draft', null])
})

test('a controlled accordion renders only the items that change', () => {
  const content = vi.fn(() => 'Text')
  const list = ['a', 'b', 'c'].map((value) => ({ value, label: value, content: value === 'c' ? content : value }))
  const ui = (value) => <RevealAccordion keepMounted items={list} value={[value]} />
  render(ui('a')).rerender(ui('b'))
  expect([screen.getByRole('group').textContent, content.mock.calls.length]).toEqual(['b', 1])
})

test('asChild puts the items in the child', () => {
  render(
    <RevealAccordion asChild items={items}>
      <ol className="steps" />
    </RevealAccordion>,
  )
  expect(document.querySelectorAll('ol.steps[data-part=group] > li')).toHaveLength(3)
})
