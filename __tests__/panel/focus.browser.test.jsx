import { createRef, useState } from 'react'
import { RevealClose, RevealPanel, RevealTrigger, slide, useReveal } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled, showDialog, topOf, until } from '../support/browser'
import { $, api, Block, closer, content, Group, Item, openNames, phase, trigger } from '../support/fixtures'

const active = () => document.activeElement
const field = <input data-testid="field" aria-label="Field" />
const ANIMATIONS = [
  ['no animation', false],
  ['slide()', slide({ durationMs: 80 })],
]

describe.each(ANIMATIONS)('with %s', (_, animate) => {
  test('focus returns to the trigger, and stays where the user has put it otherwise', async () => {
    mount(
      <>
        <Group defaultValue={['a']} each={{ animate }} />
        {field}
      </>,
    )
    await userEvent.click(closer('a'))
    await settled()
    expect(active()).toBe(trigger('a'))
    api.a.open()
    trigger('b').focus()
    await userEvent.keyboard('{Enter}')
    await settled()
    expect(active()).toBe(trigger('b'))
    $('field').focus()
    api.b.close()
    await settled()
    expect(active()).toBe($('field'))
  })

  test('a click that does not focus the button toggles, and the closing sibling does not take focus', async () => {
    mount(<Group defaultValue={['a']} each={{ animate }} />)
    trigger('b').click()
    await settled()
    expect([openNames(), active()]).toEqual([['b'], document.body])
    api.b.close()
    await settled()
    expect(active()).toBe(trigger('b'))
  })

  test('focus inside a panel that a sibling closes is not lost', async () => {
    mount(<Group defaultValue={['a']} each={{ animate }} />)
    closer('a').focus()
    api.b.open()
    await settled()
    expect(active()).toBe(trigger('a'))
  })

  test.each([
    ['opens a sibling', ['b']],
    ['opens a sibling, and leads to a second dialog', ['b', 'b']],
    ['opens a sibling, and a second opens the panel again', ['b', 'a']],
  ])('nor is focus that was lent to a dialog that %s', async (_, names) => {
    mount(<Group defaultValue={['a']} each={{ animate }} />)
    closer('a').focus()
    for (const name of names) {
      const dialog = showDialog()
      api[name].open()
      await settled()
      await frames(2)
      dialog.dismiss()
    }
    await until(() => active() === trigger('a'))
  })

  test('when the open row is deleted, focus goes to the next row, else the previous, else the parent', async () => {
    const ui = (keys) => (
      <Item name="outer" defaultOpen>
        <Group keys={keys} multiple defaultValue={['a', 'b', 'c']} each={{ animate }} />
      </Item>
    )
    const { render } = mount(ui(['a', 'b', 'c']))
    for (const [row, left, expected] of [
      ['b', ['a', 'c'], 'c'],
      ['c', ['a'], 'a'],
      ['a', [], 'outer'],
    ]) {
      closer(row).focus()
      render(ui(left))
      await frames(1)
      expect(active()).toBe(trigger(expected))
    }
  })

  test('so it does when a dialog deletes the row around the step that opened it', async () => {
    const items = { a: { children: <Item name="step" defaultOpen /> } }
    const ui = (keys) => <Group {...{ keys, items }} defaultValue={['a']} each={{ animate }} />
    const { render } = mount(ui(['a', 'b']))
    closer('step').focus()
    const dialog = showDialog()
    render(ui(['b']))
    await frames(2)
    dialog.dismiss()
    await until(() => active() === trigger('b'))
  })

  test.each(['isOpen', 'isMounted'])(
    'a trigger swapped for a label while %s hands focus on, and gets it back',
    async (swap) => {
      function Swapping() {
        const reveal = useReveal({ animate })
        return (
          <div>
            {reveal[swap] ? (
              <span>Editing</span>
            ) : (
              <button {...reveal.getTriggerProps({ 'data-testid': 'a-trigger' })}>Edit</button>
            )}
            {reveal.isMounted && (
              <div {...reveal.getContentProps({ 'data-testid': 'a-content' })}>
                {field}
                <button {...reveal.getCloseProps({ 'data-testid': 'a-close' })}>Done</button>
              </div>
            )}
          </div>
        )
      }
      mount(<Swapping />)
      trigger().focus()
      await userEvent.keyboard('{Enter}')
      await settled()
      expect([active(), content().getAttribute('aria-label')]).toEqual([$('field'), 'Revealed content'])
      await userEvent.click(closer())
      await settled()
      expect(active()).toBe(trigger())
    },
  )

  test('a save that disables everything while busy still ends with focus on the trigger', async () => {
    const ui = (isBusy) => <Item defaultOpen animate={animate} disabled={isBusy} />
    const { render } = mount(ui(false))
    closer().focus()
    render(ui(true))
    await frames(2)
    api.a.close()
    await settled()
    render(ui(false))
    await frames(1)
    expect(active()).toBe(trigger())
  })

  test('finalFocus, focusOnOpen and restoreFocus choose where focus goes', async () => {
    const final = createRef()
    mount(
      <>
        <Item animate={animate} focusOnOpen finalFocus={final}>
          <a href="#first">Read the terms</a>
          {field}
        </Item>
        <input ref={final} />
      </>,
    )
    await userEvent.click(trigger())
    expect(active()).toBe($('field'))
    api.a.close()
    await settled()
    expect(active()).toBe(final.current)
    api.a.open()
    await settled()
    api.a.close({ restoreFocus: false })
    await settled()
    expect(active()).toBe(document.body)
  })

  test('a submitting close button submits, waits for a valid form, and may be vetoed', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault())
    const onClick = vi.fn()
    const form = (
      <form onSubmit={onSubmit}>
        <input required data-testid="field" />
        <RevealClose type="submit" data-testid="save" onClick={onClick}>
          Save
        </RevealClose>
      </form>
    )
    mount(
      <RevealPanel defaultOpen animate={animate} content={form}>
        <RevealTrigger data-testid="a-trigger">Edit</RevealTrigger>
      </RevealPanel>,
    )
    await userEvent.click($('save'))
    $('field').value = 'filled'
    onClick.mockImplementationOnce((event) => event.preventDefault())
    $('save').focus()
    await userEvent.keyboard('{Enter}')
    await frames(2)
    expect([phase(), onSubmit.mock.calls.length]).toEqual(['open', 0])
    await userEvent.keyboard('{Enter}')
    await until(() => phase() === 'closed')
    expect(onSubmit).toHaveBeenCalledOnce()
  })
})

test("a keyboard user's focus ends in sight after a tall panel closes", async () => {
  mount(
    <>
      <Item defaultOpen>
        <Block height={2000} />
      </Item>
      <Block height={4000} />
    </>,
  )
  trigger().focus()
  await userEvent.tab()
  await userEvent.keyboard('{Enter}')
  await settled()
  expect(active()).toBe(trigger())
  expect(topOf(trigger())).toBeGreaterThanOrEqual(-1)
})

describe('triggers', () => {
  test('a click counts though the handler before ours removes what was clicked', async () => {
    mount(<Item triggerProps={{ onClick: (event) => event.target.remove() }} />)
    trigger().appendChild(document.createElement('i')).click()
    await until(() => phase() === 'open')
  })
  test('one in a form does not submit it, but a delegated submit button does', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault())
    mount(
      <form onSubmit={onSubmit}>
        <Item />
        <RevealPanel content="Body">
          <button type="submit" data-trigger-collapse data-testid="b-trigger">
            Send
          </button>
        </RevealPanel>
      </form>,
    )
    await userEvent.click(trigger('a'))
    expect(onSubmit).not.toHaveBeenCalled()
    await userEvent.click(trigger('b'))
    expect([openNames(), onSubmit.mock.calls.length]).toEqual([['a', 'b'], 1])
  })

  test('a div is a button to the keyboard, and leaves the controls inside it alone', async () => {
    function Row({ disabled }) {
      const reveal = useReveal({ disabled })
      return (
        <div {...reveal.getTriggerProps({ 'data-testid': 'a-trigger' })}>
          {field}
          <label data-testid="label">
            <input type="checkbox" /> Done
          </label>
          <a href="#nowhere" data-testid="link">
            Read the terms
          </a>
        </div>
      )
    }
    const { render } = mount(<Row />)
    expect([trigger().role, trigger().tabIndex, trigger().hasAttribute('type')]).toEqual(['button', 0, false])
    await userEvent.click($('field'))
    await userEvent.keyboard('a b{Enter}')
    await userEvent.click($('label'))
    await userEvent.click($('link'))
    expect([$('field').value, $('label').control.checked, location.hash, phase()]).toEqual([
      'a b',
      true,
      '#nowhere',
      'closed',
    ])
    trigger().focus()
    await userEvent.keyboard(' ')
    expect(phase()).toBe('open')
    await userEvent.keyboard('{Enter}')
    expect(phase()).toBe('closed')
    render(<Row disabled />)
    expect([trigger().tabIndex, trigger().ariaDisabled]).toEqual([-1, 'true'])
    render(<Row />)
    expect(trigger().tabIndex).toBe(0)
  })
})

describe('Escape', () => {
  const pressEscape = () => userEvent.keyboard('{Escape}')

  test('closes the innermost panel only, and not the dialog around it', async () => {
    mount(
      <dialog>
        <Item defaultOpen closeOnEscape>
          <Item name="b" defaultOpen closeOnEscape />
        </Item>
      </dialog>,
    )
    const dialog = document.querySelector('dialog')
    dialog.showModal()
    closer('b').focus()
    await pressEscape()
    expect([openNames(), active()]).toEqual([['a'], trigger('b')])
    await pressEscape()
    expect([openNames(), dialog.open]).toEqual([[], true])
  })

  test('is left to a composition', () => {
    mount(
      <Item defaultOpen closeOnEscape>
        {field}
      </Item>,
    )
    $('field').dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }))
    expect(api.a.store.getState().isOpen).toBe(true)
  })

  function Menu() {
    const [isOpen, setOpen] = useState(true)
    const onKeyDown = (event) => {
      event.stopPropagation()
      setOpen(false)
    }
    return isOpen && <input data-testid="field" onKeyDown={onKeyDown} />
  }

  test.each([
    ["a menu that stops React's event", <Menu key="" />, () => {}],
    ['an open combobox', <input key="" data-testid="field" role="combobox" aria-expanded />, () => {}],
    [
      'a native popover',
      <div key="">
        {field}
        <div popover="auto">Tip</div>
      </div>,
      () => document.querySelector('[popover]').showPopover(),
    ],
    ['a native dialog', <dialog key="">{field}</dialog>, () => document.querySelector('dialog').showModal()],
  ])('is left to %s inside', async (_, layer, show) => {
    mount(
      <Item defaultOpen closeOnEscape>
        {layer}
      </Item>,
    )
    show()
    $('field').focus()
    await pressEscape()
    expect(phase()).toBe('open')
  })
})

test.each([['input'], ['textarea']])('typing goes on at the end of the text in its %s', async (Field) => {
  mount(
    <Item focusOnOpen>
      <Field data-testid="field" defaultValue="Hello" />
    </Item>,
  )
  trigger().click()
  await settled()
  await userEvent.keyboard('!')
  expect($('field').value).toBe('Hello!')
})
