// @vitest-environment jsdom
// What users' own tests run in. Its selector engine is held at a version that throws at what it does not know.
import { act, fireEvent, render, screen } from '@testing-library/react'
import { RevealPanel, RevealTrigger } from 'reveal-hooks'

const Card = (props) => (
  <RevealPanel content={<input />} {...props}>
    <RevealTrigger>Edit</RevealTrigger>
  </RevealPanel>
)

test.each([{}, { scrollOnOpen: true, restoreScrollOnClose: true }, { peek: 10 }, { findable: true }])(
  'with its geometry mocked, a panel with %j opens and closes',
  async (props) => {
    vi.spyOn(Element.prototype, 'getBoundingClientRect').mockReturnValue({ top: 9, bottom: 99, height: 90, width: 90 })
    for (const name of ['offsetHeight', 'offsetWidth']) vi.spyOn(HTMLElement.prototype, name, 'get').mockReturnValue(90)
    vi.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(90)
    render(<Card {...props} />)
    for (const phase of ['open', 'closed']) {
      fireEvent.click(screen.getByRole('button'))
      await act(() => new Promise((resolve) => setTimeout(resolve, 60)))
      expect(screen.getByRole('button').dataset.phase).toBe(phase)
    }
  },
)

test('Escape closes', () => {
  render(<Card defaultOpen closeOnEscape />)
  screen.getByRole('textbox').focus()
  fireEvent.keyDown(document.activeElement, { key: 'Escape' })
  expect([screen.queryByRole('textbox'), document.activeElement]).toEqual([null, screen.getByRole('button')])
})
