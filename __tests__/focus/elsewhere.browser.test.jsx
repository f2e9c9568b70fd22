// Focus in the less usual places: server HTML, portals, legends, and rows that go from under the user.
import { useState } from 'react'
import { createPortal } from 'react-dom'
import { RevealForm, RevealGroup, RevealPanel, slide } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled, sleep, until } from '../support/browser'
import { field, Row } from '../support/editor'
import { $, api, closer, Item, openNames, phase, trigger } from '../support/fixtures'
import { control, hydrate, toggle, typeIn } from '../support/plain'

const active = () => document.activeElement

test.each(['text', 'email'])('the caret goes after the text of a %s field that has hydrated', async (type) => {
  hydrate(
    <Item keepMounted focusOnOpen>
      <input type={type} name="f" defaultValue="a@b" />
    </Item>,
  )
  await frames(3)
  await toggle()
  await userEvent.keyboard('c')
  expect(control('f').value).toBe('a@bc')
})

test.each([
  ['an email field', { type: 'email' }, 'a@bc'],
  ['an email field with autoFocus', { type: 'email', autoFocus: true }, 'a@bc'],
  ['a field that selects itself on focus', { onFocus: (event) => event.target.select() }, 'c'],
])('typing goes on where it should in %s', async (_, props, expected) => {
  mount(
    <Item focusOnOpen>
      <input name="f" defaultValue="a@b" {...props} />
    </Item>,
  )
  await toggle()
  await userEvent.keyboard('c')
  expect(control('f').value).toBe(expected)
})

test('with no field to focus, the page is not watched for long', async () => {
  let looks = 0
  const focusOnOpen = {
    get current() {
      looks++
      return null
    },
  }
  mount(<Item focusOnOpen={focusOnOpen} />)
  await toggle()
  const looksAt = async () => {
    const before = looks
    document.body.toggleAttribute('data-changed')
    await frames(1)
    return looks > before
  }
  expect(await looksAt()).toBe(true)
  await sleep(1100)
  expect(await looksAt()).toBe(false)
})

test.each([
  ['key', () => userEvent.keyboard('{Shift}')],
  ['pointer', () => userEvent.click($('a-content'), { position: { x: 200, y: 2 } })],
  ['wheel', async () => $('a-content').dispatchEvent(new WheelEvent('wheel', { bubbles: true }))],
  ['nothing', undefined],
])("a pursuit of focus gives way to the user's %s", async (_, interrupt) => {
  const ui = (children) => <Item focusOnOpen>{children}</Item>
  const { render } = mount(ui())
  await toggle()
  await interrupt?.()
  render(ui(<input name="late" />))
  await frames(3)
  expect(active() === control('late')).toBe(!interrupt)
})

test('focus returns to a trigger in the legend of a disabled fieldset', async () => {
  mount(
    <RevealPanel defaultOpen content={<RevealPanel.Close data-testid="a-close">Done</RevealPanel.Close>}>
      <fieldset disabled>
        <legend>
          <RevealPanel.Trigger data-testid="a-trigger">Edit</RevealPanel.Trigger>
        </legend>
      </fieldset>
    </RevealPanel>,
  )
  closer().focus()
  await userEvent.keyboard('{Enter}')
  await settled()
  expect(active()).toBe(trigger())
})

test('focus returns to the trigger from a form that the content has put in a portal', async () => {
  const form = (
    <RevealForm onSave={() => {}}>
      <input name="name" />
    </RevealForm>
  )
  const content = <p>Below {createPortal(form, document.body)}</p>
  mount(
    <RevealPanel defaultOpen content={content} animate={slide({ durationMs: 200 })}>
      <RevealPanel.Trigger data-testid="a-trigger">Edit</RevealPanel.Trigger>
    </RevealPanel>,
  )
  await typeIn(control('name'), 'x{Enter}')
  await until(() => phase() !== 'open')
  await frames(2)
  expect(active()).toBe(trigger())
})

test('when a row is deleted from elsewhere, what the user goes on typing does not open the next', async () => {
  function Rows() {
    const [names, setNames] = useState(['a', 'b'])
    api.remove = () => setNames(['b'])
    const rows = names.map((name) => <Row key={name} name={name} panel={{ focusOnOpen: true, animate: false }} />)
    return <RevealGroup defaultValue={['a']}>{rows}</RevealGroup>
  }
  mount(<Rows />)
  await typeIn(field(), '12')
  api.remove()
  await until(() => !$('a'))
  await userEvent.keyboard(' High St')
  expect([openNames(), active()]).toEqual([[], trigger('b')])
  await sleep(1100)
  await userEvent.keyboard(' ')
  expect(openNames()).toEqual(['b'])
})

test('arrow keys go on from a delegated trigger', async () => {
  const rows = ['a', 'b', 'c'].map((name) => (
    <RevealPanel key={name} value={name} content="Body">
      <span data-trigger-collapse data-testid={`${name}-trigger`}>
        {name}
      </span>
    </RevealPanel>
  ))
  mount(<RevealGroup arrowKeys>{rows}</RevealGroup>)
  await frames(1)
  trigger().focus()
  await userEvent.keyboard('{ArrowDown}{ArrowDown}')
  expect(active()).toBe(trigger('c'))
})
