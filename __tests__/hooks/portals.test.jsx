import { act, fireEvent, render } from '@testing-library/react'
import { useState } from 'react'
import { createPortal } from 'react-dom'
import { createRevealGroupStore, createRevealStore } from 'reveal-hooks'
import { api, deferred, Group, Item, openNames, trigger } from '../support/fixtures'

const Portal = ({ children }) => createPortal(children, document.body)
const click = (name) => act(async () => fireEvent.click(trigger(name)))

afterEach(() => vi.useRealTimers())

// In each, a click on `clicked` asks an owner to close `a`, and `isOpen` is that owner's answer.
describe.each([
  ['its own `open`', 'a', (isOpen, a) => <Item open={isOpen} {...a} />],
  ["its group's `value`", 'a', (isOpen, a) => <Group keys={['a']} value={isOpen ? ['a'] : []} items={{ a }} />],
  [
    "a sibling's `open`",
    'b',
    (isOpen, a) => <Group keys={['a', 'b']} defaultValue={['a']} items={{ a, b: { open: !isOpen } }} />,
  ],
])('a panel in a portal, whose parent depends on %s,', (_, clicked, owned) => {
  function setUp(childOptions, parentOptions = { keepMounted: true }) {
    const onOpenChange = vi.fn()
    const Child = () => <Item name="child" defaultOpen parent={api.a.store} {...{ onOpenChange }} {...childOptions} />
    const children = (
      <Portal>
        <Child />
      </Portal>
    )
    const ui = (isOpen) => owned(isOpen, { ...parentOptions, children })
    const { rerender } = render(ui(true))
    return { onOpenChange, closeByOwner: () => act(async () => rerender(ui(false))) }
  }
  const isChildOpen = () => openNames().includes('child')

  test('stays open if the owner refuses', async () => {
    const { onOpenChange } = setUp()
    await click(clicked)
    expect(openNames()).toEqual(['a', 'child'])
    expect(onOpenChange).not.toHaveBeenCalled()
  })

  test('closes when the owner agrees, and is not asked again', async () => {
    const onBeforeChange = vi.fn()
    const { onOpenChange, closeByOwner } = setUp({ onBeforeChange })
    await click(clicked)
    await closeByOwner()
    expect(isChildOpen()).toBe(false)
    expect(onBeforeChange).toHaveBeenCalledOnce()
    expect(onOpenChange).toHaveBeenCalledExactlyOnceWith(false, { reason: 'parent', event: expect.any(Event) })
  })

  test('hears of it even if that unmounts it at once', async () => {
    const { onOpenChange, closeByOwner } = setUp({ defaultOpen: undefined, open: true }, { animate: false })
    await click(clicked)
    await closeByOwner()
    expect(onOpenChange).toHaveBeenCalledExactlyOnceWith(false, { reason: 'parent', event: expect.any(Event) })
  })

  test('closes when the owner closes the parent unasked', async () => {
    const { onOpenChange, closeByOwner } = setUp()
    await closeByOwner()
    expect(isChildOpen()).toBe(false)
    expect(onOpenChange).toHaveBeenCalledExactlyOnceWith(false, { reason: 'parent' })
  })

  test('may refuse a close that comes after the second of grace', async () => {
    vi.useFakeTimers()
    const onBeforeChange = vi.fn(() => false).mockReturnValueOnce(true)
    const { closeByOwner } = setUp({ onBeforeChange })
    await click(clicked)
    act(() => vi.advanceTimersByTime(1001))
    await closeByOwner()
    expect(isChildOpen()).toBe(true)
    expect(onBeforeChange).toHaveBeenCalledTimes(2)
  })
})

describe('panels in a portal', () => {
  const parent = () => createRevealStore({ defaultOpen: true })

  test("leave an outer group's value when the owner answers by unmounting their parent", async () => {
    const store = parent()
    function Owner({ group }) {
      const [isShown, setShown] = useState(true)
      const child = <Item name="child" value="child" parent={store} group={group} />
      return (
        isShown && (
          <Item open store={store} onOpenChange={setShown}>
            <Portal>{child}</Portal>
          </Item>
        )
      )
    }
    const group = createRevealGroupStore({ defaultValue: ['child'] })
    render(<Owner group={group} />)
    await click('a')
    expect([trigger('a'), group.getState().value]).toEqual([null, []])
  })

  test('are not asked when an owner closes a parent that takes them away', async () => {
    const [store, onBeforeChange] = [parent(), vi.fn()]
    const ui = (open) => (
      <Item {...{ open, store }}>
        <Portal>
          <Item name="child" defaultOpen parent={store} {...{ onBeforeChange }} />
        </Portal>
      </Item>
    )
    const { rerender } = render(ui(true))
    await act(async () => rerender(ui(false)))
    expect(trigger('child')).toBeNull()
    expect(onBeforeChange).not.toHaveBeenCalled()
  })

  test('are each asked once when one is in another, and one whose owner refuses is told once', async () => {
    const [outer, middle, guard, onOpenChange] = [parent(), parent(), deferred(), vi.fn()]
    const ui = (open) => (
      <Item open={open} store={outer} keepMounted>
        <Portal>
          <Item name="middle" store={middle} parent={outer} keepMounted>
            <Portal>
              <Item name="inner" open parent={middle} onBeforeChange={guard} {...{ onOpenChange }} />
            </Portal>
          </Item>
        </Portal>
      </Item>
    )
    const { rerender } = render(ui(true))
    await act(async () => rerender(ui(false)))
    await act(async () => guard.calls[0].resolve(true))
    expect([openNames(), guard.calls.length]).toEqual([['inner'], 1])
    expect(onOpenChange).toHaveBeenCalledOnce()
  })
})
