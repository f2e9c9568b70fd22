// Escape and focus among widgets that have their own ideas of both.
import { Command } from 'cmdk'
import { Dialog, HoverCard } from 'radix-ui'
import { useState } from 'react'
import { RevealGroup, slide } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled, sleep, until } from '../support/browser'
import { field, Row } from '../support/editor'
import { $, phase, trigger } from '../support/fixtures'
import { toggle } from '../support/plain'
import { MORE_WIDGETS } from './mantine-antd'
import { AriaNumber, WIDGETS } from './widgets'

const panel = { animate: slide({ durationMs: 40 }), focusOnOpen: true }
const active = () => document.activeElement

async function pressEscape() {
  await userEvent.keyboard('{Escape}')
  await sleep(30)
  await settled()
}

function InDialog({ children }) {
  const [isOpen, setOpen] = useState(true)
  return (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Title</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Root>
  )
}

const commandList = (
  <Command>
    <Command.Input />
    <Command.List>
      <Command.Item>One</Command.Item>
    </Command.List>
  </Command>
)

test.each([
  ['Tiptap', WIDGETS.Tiptap.render('<p>old</p>'), '[contenteditable]'],
  ['a closed react-select', WIDGETS['react-select'].render('free'), '[role=combobox]'],
  ['an inline command list', commandList, '[cmdk-input]'],
])(
  "%s takes focus on opening, and Escape in it closes the panel unless the caller's handler vetoes",
  async (_, widget, selector) => {
    let vetoes = true
    function onKeyDown(event) {
      if (vetoes) event.preventDefault()
    }
    mount(<Row {...{ panel, onKeyDown }}>{widget}</Row>)
    await toggle()
    await until(() => active().matches(selector))
    await pressEscape()
    expect(phase()).toBe('open')
    vetoes = false
    await pressEscape()
    expect([phase(), active()]).toEqual(['closed', trigger()])
  },
)

test('on a plain page, a handler that captures on the root sees Escape', async () => {
  const keys = []
  mount(<Row panel={{ ...panel, onKeyDownCapture: ({ key }) => keys.push(key) }} />)
  await toggle()
  await pressEscape()
  expect([keys, phase()]).toEqual([['Escape'], 'closed'])
})

test.each([
  ['on a plain page', ({ children }) => children],
  ['in a dialog', InDialog],
])('a hover card closes first, %s', async (_, Around) => {
  const card = (
    <HoverCard.Root defaultOpen closeDelay={60_000}>
      <HoverCard.Trigger href="#ada">Ada</HoverCard.Trigger>
      <HoverCard.Portal>
        <HoverCard.Content data-testid="card">Mathematician</HoverCard.Content>
      </HoverCard.Portal>
    </HoverCard.Root>
  )
  mount(
    <Around>
      <Row panel={panel} extra={card} />
    </Around>,
  )
  await toggle()
  await until(() => $('card'))
  await pressEscape()
  expect([$('card'), phase()]).toEqual([null, 'open'])
  await pressEscape()
  expect(phase()).toBe('closed')
})

test.each([
  ['on a plain page', ({ children }) => children],
  ['in a dialog', InDialog],
])("Mantine's calendar closes first, %s", async (_, Around) => {
  mount(
    <Around>
      <Row panel={panel}>{MORE_WIDGETS['Mantine DateInput'].render('2026-03-09')}</Row>
    </Around>,
  )
  const calendar = () => document.querySelector('[data-dates-dropdown]')
  await toggle()
  await until(calendar)
  await pressEscape()
  expect([calendar(), phase()]).toEqual([null, 'open'])
  await pressEscape()
  expect(phase()).toBe('closed')
})

test('focusOnOpen goes to the checked radio button after a select that a widget hides', async () => {
  mount(
    <Row panel={panel}>
      <select aria-hidden tabIndex={-1} />
      {['x', 'y'].map((it) => (
        <input key={it} type="radio" name="size" value={it} defaultChecked={it === 'y'} />
      ))}
    </Row>,
  )
  await toggle()
  expect(active().value).toBe('y')
})

test('an item that may not collapse leaves Escape to its dialog', async () => {
  mount(
    <InDialog>
      <RevealGroup collapsible={false} defaultValue={['a']}>
        <Row />
      </RevealGroup>
    </InDialog>,
  )
  await frames(2)
  field().focus()
  await pressEscape()
  expect($('a')).toBeNull()
})

test('focusOnOpen goes to the chosen radio of a Radix RadioGroup', async () => {
  mount(<Row panel={panel}>{WIDGETS['Radix RadioGroup'].render('team')}</Row>)
  await toggle()
  expect(active().ariaLabel).toBe('team')
})

test.each(['{Enter}', '{Escape}'])('%s in a React Aria NumberField closes, with no error from React', async (key) => {
  mount(
    <Row panel={panel}>
      <AriaNumber defaultValue={3} />
    </Row>,
  )
  await toggle()
  await userEvent.keyboard(`4${key}`)
  await until(() => phase() === 'closed')
  expect(active()).toBe(trigger())
})
