import { fireEvent, render, screen } from '@testing-library/react'
import { Accordion, Row } from '../support/accordion.compiled'

test('components that the React Compiler has memoised still follow every change', () => {
  for (const Component of [Accordion, Row]) expect(`${Component}`).toMatch(/\$\[\d+\] !==/)
  const { rerender } = render(<Accordion />)
  for (const name of ['a', 'b', 'a']) {
    fireEvent.click(screen.getByRole('button', { name }))
    expect(screen.getByRole('button', { expanded: true }).textContent).toBe(name)
    expect([screen.getByRole('region').textContent, screen.getByRole('status').textContent]).toEqual([
      `Text ${name}`,
      name,
    ])
  }
  rerender(<Accordion disabled />)
  expect(screen.getAllByRole('button').map((it) => it.disabled)).toEqual([true, true])
})
