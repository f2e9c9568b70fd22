import { act, fireEvent, render, screen } from '@testing-library/react'
import { RevealAccordion, RevealContent, RevealPanel, RevealRoot, RevealTrigger, useRevealGroup } from 'reveal-hooks'
import { api, content, Group, Item, openNames, phase, takeLogs, trigger } from '../support/fixtures'

describe('what JavaScript makes of a condition', () => {
  test.each([
    ['alone', (open) => <Item open={open} />],
    ['in a group', (open) => <Group items={{ a: { open } }} />],
  ])('`open` is read as true or false, %s', (_, ui) => {
    const { rerender } = render(ui(0))
    const phases = [1, 0, 'yes', null, {}, ''].map((open) => rerender(ui(open)) ?? `${phase()} ${api.a.isOpen}`)
    expect(phases).toEqual(Array(3).fill(['open true', 'closed false']).flat())
    expect(api.a.store.getState()).toEqual({ isOpen: false, phase: 'closed', isPending: false })
  })

  test.each([false, null, 0, ''])('%j stands for a callback, a store or a list that is not given', async (none) => {
    const each = { onBeforeChange: none, onOpenChange: none, onPhaseChange: none, plugins: none, store: none }
    render(
      <>
        <Group onValueChange={none} onBeforeChange={none} onFocusChange={none} store={none} each={each} />
        <Item name="alone" group={none} parent={none} finalFocus={none} defaultOpen />
      </>,
    )
    act(() => trigger().focus())
    fireEvent.click(trigger())
    await act(() => api.alone.close({ propagate: true }))
    expect(openNames()).toEqual(['a'])
  })

  test.each([false, null])('peek={%j} is no peek', (peek) => {
    expect(render(<RevealPanel peek={peek} plugins={peek} content="Body" />).container.textContent).toBe('')
  })

  test('a number is an id', () => {
    render(<Item id={7} defaultOpen />)
    expect([trigger().id, trigger().getAttribute('aria-controls')]).toEqual(['7-trigger', '7-content'])
  })

  test.each([undefined, null])('an accordion whose items are %s loads, and is then empty', (items) => {
    const { container, rerender } = render(<RevealAccordion loading items={items} />)
    expect(screen.getByRole('status')).toBeTruthy()
    rerender(<RevealAccordion items={items} />)
    expect(container.firstChild.childElementCount).toBe(0)
  })
})

test.each([
  ["a plugin of the caller's", { plugins: [{ name: 'mine', view: JSON.parse, props: JSON.parse }] }, /keepInPlace\(\)/],
  ['a guard that has been called', { onBeforeChange: true }, /`onBeforeChange` is not a function.*Pass/],
  ['a selector for focus', { focusOnOpen: '#name' }, /`focusOnOpen` is not a ref.*Pass a ref/],
])('%s is passed over, with the cure', (_, options, message) => {
  render(<Item {...options} />)
  fireEvent.click(trigger())
  expect(content()).not.toBeNull()
  expect(takeLogs()).toMatch(message)
})

test.each([
  [<Group key="" disabled={new Set()} />, /every item is disabled.*\[\.\.\.keys\]/],
  [<Item key="" disabled={new Set()} />, /always counts as true.*boolean/],
])('a Set for `disabled` is explained (%#)', (ui, message) => {
  render(ui)
  expect(takeLogs()).toMatch(message)
})

test("a group's whole result as its `store` throws with the cure", () => {
  const Wrong = () => useRevealGroup({ store: useRevealGroup() }) && null
  expect(() => render(<Wrong />)).toThrow(/`store` is not a group's store/)
  takeLogs()
})

test('deferred content lets fake timers run out', () => {
  vi.useFakeTimers()
  onTestFinished(vi.useRealTimers)
  render(
    <RevealRoot deferContent>
      <RevealTrigger />
      <RevealContent>Late</RevealContent>
    </RevealRoot>,
  )
  fireEvent.click(screen.getByRole('button'))
  act(() => vi.runAllTimers())
  expect([screen.getByRole('region').dataset.phase, vi.getTimerCount()]).toEqual(['open', 0])
})
