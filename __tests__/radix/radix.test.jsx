import { act, fireEvent, render, screen } from '@testing-library/react'
import { createRef, forwardRef } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { RevealGroup, RevealPanel } from 'reveal-hooks'
import { Accordion, Collapsible } from 'reveal-hooks/radix'
import { deferred } from '../support/fixtures'

const Faq = ({ items = {}, children, ...props }) => (
  <Accordion.Root type="single" {...props}>
    {['a', 'b', 'c'].map((key) => (
      <Accordion.Item key={key} value={key} {...items[key]}>
        <Accordion.Header>
          <Accordion.Trigger>{key}</Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Content>{children ?? `Text ${key}`}</Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
)
const more = (props) => (
  <Collapsible.Root {...props}>
    <Collapsible.Trigger>more</Collapsible.Trigger>
    <Collapsible.Content>Details</Collapsible.Content>
  </Collapsible.Root>
)
const click = (name) => fireEvent.click(screen.getByText(name))
const expanded = () => screen.queryAllByRole('button', { expanded: true }).map((it) => it.textContent)

test('each part has its short and its long name', () => {
  const shortNames = { Accordion: ['Item', 'Header', 'Trigger', 'Content'], Collapsible: ['Trigger', 'Content'] }
  for (const [name, parts] of Object.entries({ Accordion, Collapsible })) {
    expect([parts.Root, parts.Root.displayName]).toEqual([parts[name], name])
    for (const part of shortNames[name])
      expect([parts[part], parts[part].displayName]).toEqual([parts[name + part], name + part])
  }
})

test('values are strings, callbacks get nothing else, and the open item does not collapse', () => {
  const [onValueChange, onOpenChange] = [vi.fn(), vi.fn()]
  render(<Faq onValueChange={onValueChange}>{more({ onOpenChange })}</Faq>)
  for (const name of ['a', 'a', 'more']) click(name)
  expect([expanded(), onValueChange.mock.calls, onOpenChange.mock.calls]).toEqual([['a', 'more'], [['a']], [[true]]])
})

test('neither joins a RevealGroup around it', () => {
  render(
    <RevealGroup>
      <RevealPanel defaultOpen content="Text">
        <RevealPanel.Trigger>panel</RevealPanel.Trigger>
      </RevealPanel>
      {more()}
      <Faq />
    </RevealGroup>,
  )
  for (const name of ['more', 'b']) click(name)
  expect(expanded()).toEqual(['panel', 'more', 'b'])
})

test("an item's guard holds back the sibling that would close it", async () => {
  const [guard, onValueChange] = [deferred(), vi.fn()]
  render(<Faq defaultValue="a" onValueChange={onValueChange} items={{ a: { onBeforeChange: guard } }} />)
  for (const answer of [false, true]) {
    click('b')
    expect([expanded(), screen.getByText('b').getAttribute('aria-busy')]).toEqual([['a'], 'true'])
    await act(async () => guard.calls.at(-1).resolve(answer))
  }
  expect([expanded(), onValueChange.mock.calls]).toEqual([['b'], [['b']]])
})

test('a driver holds closing content until it ends', async () => {
  const animate = deferred()
  render(more({ defaultOpen: true, animate }))
  click('more')
  expect(screen.getByText('Details').hidden).toBe(false)
  await act(async () => animate.calls[0].resolve())
  expect(screen.queryByText('Details')).toBe(null)
})

test('a toggle renders no other item', () => {
  const rendered = []
  const Probe = forwardRef((props, ref) => rendered.push(props.id) && <button {...props} ref={ref} />)
  const keys = Array.from({ length: 20 }, (_, i) => `k${i}`)
  render(
    <Accordion.Root type="single" defaultValue="k0">
      {keys.map((key) => (
        <Accordion.Item key={key} value={key}>
          <Accordion.Trigger id={key} asChild>
            <Probe>{key}</Probe>
          </Accordion.Trigger>
        </Accordion.Item>
      ))}
    </Accordion.Root>,
  )
  rendered.length = 0
  click('k7')
  expect([...new Set(rendered)].sort()).toEqual(['k0', 'k7'])
})

test('it hydrates with no mismatch, and every ref arrives', async () => {
  const refs = Array.from({ length: 5 }, createRef)
  const ui = (
    <Accordion.Root type="multiple" defaultValue={['a']} ref={refs[0]}>
      <Accordion.Item value="a" ref={refs[1]}>
        <Accordion.Header ref={refs[2]}>
          <Accordion.Trigger ref={refs[3]}>a</Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Content ref={refs[4]}>Text</Accordion.Content>
      </Accordion.Item>
    </Accordion.Root>
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(ui)
  expect(container.textContent).toBe('aText')
  const root = await act(async () => hydrateRoot(container, ui))
  expect(refs.map((it) => it.current)).toEqual([...container.querySelectorAll('*')])
  act(() => root.unmount())
})

test('a part outside its owner says where it belongs', () => {
  expect(() => renderToString(<Accordion.Trigger />)).toThrow('<AccordionTrigger> is outside any <AccordionItem>')
  expect(() => renderToString(<Collapsible.Content />)).toThrow('<CollapsibleContent> is outside any <Collapsible>')
})
