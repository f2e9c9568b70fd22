import { act, fireEvent, render } from '@testing-library/react'
import { StrictMode, Suspense } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createRevealGroupStore, Hide, RevealAccordion, RevealPanel, Show, useRevealGroup } from 'reveal-hooks'
import { $, content, Group, Item, openNames, phase, takeLogs, trigger } from '../support/fixtures'

function hydrate(ui, beforeHydration) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(<StrictMode>{ui}</StrictMode>)
  const html = container.innerHTML
  beforeHydration?.()
  let root
  act(() => {
    root = hydrateRoot(container, <StrictMode>{ui}</StrictMode>)
  })
  onTestFinished(() => {
    act(() => root.unmount())
    container.remove()
  })
  return { html, container }
}

test.each([true, false])('with defaultOpen=%s the server and the client agree, and nothing animates', (defaultOpen) => {
  const animate = vi.fn()
  const { html, container } = hydrate(
    <>
      <Item {...{ defaultOpen, animate }} />
      <RevealPanel {...{ defaultOpen, animate }} keepMounted content="Body">
        <RevealPanel.Trigger as="div">Edit</RevealPanel.Trigger>
      </RevealPanel>
      <RevealAccordion
        {...{ animate }}
        defaultValue={defaultOpen ? [0] : []}
        items={[{ value: 0, label: 'Q', content: 'A' }]}
      />
    </>,
  )
  const attributes = (text) => text.replace(/ style="[^"]*"/g, '')
  expect(attributes(container.innerHTML)).toBe(attributes(html))
  expect(phase()).toBe(defaultOpen ? 'open' : 'closed')
  expect(animate).not.toHaveBeenCalled()
  fireEvent.click(trigger())
  expect(content() === null).toBe(defaultOpen)
})

test("a group's items are open in the server's HTML, however it was told", () => {
  const { html } = hydrate(
    <>
      <Group keys={['a', 'b']} value={['b']} />
      <Group keys={['c', 'd']} items={{ c: { defaultOpen: true } }} />
    </>,
  )
  expect([html.match(/(?<=testid=")\w(?=-content)/g), openNames()]).toEqual([
    ['b', 'c'],
    ['b', 'c'],
  ])
})

test('a store that changed before hydration causes no mismatch', () => {
  const store = createRevealGroupStore({ defaultValue: ['a'] })
  const Count = () => useRevealGroup({ store }).value.join()
  const { container } = hydrate(
    <>
      <Count />
      <Item group={store} value="a" />
    </>,
    () => store.open('b'),
  )
  expect([container.firstChild.textContent, openNames()]).toEqual(['b', []])
})

test("the server goes by the options beside a group's store, and leaves the store as it is", () => {
  const store = createRevealGroupStore({ defaultValue: ['a'] })
  const onPhaseChange = vi.fn()
  const ui = <Group store={store} value={['b']} disabled={['c']} each={{ onPhaseChange }} />
  const { html } = hydrate(ui, () => expect(store.getState().value).toEqual(['a']))
  expect(html.match(/(?<=testid=")\w(?=-content)/g)).toEqual(['b'])
  expect(html.match(/(?<=<button[^>]* disabled=""[^>]*>)\w/g)).toEqual(['c'])
  expect([openNames(), onPhaseChange.mock.calls]).toEqual([['b'], []])
})

test('two requests that share a store do not see the options of each other', () => {
  vi.stubGlobal('document', undefined)
  const store = createRevealGroupStore()
  const OtherRequest = () => renderToString(<Group store={store} value={['b']} />) && null
  const html = renderToString(<Group store={store} value={['c']} items={{ a: { top: <OtherRequest /> } }} />)
  vi.unstubAllGlobals()
  expect(html.match(/(?<=testid=")\w(?=-content)/g)).toEqual(['c'])
})

test('a defaultOpen item that hydrates late does not take over from the one that the user is typing in', async () => {
  let arrival
  const Late = ({ children }) => {
    if (arrival) throw arrival.promise
    return children
  }
  function List() {
    const { store } = useRevealGroup()
    return (
      <>
        <Item group={store} value="a">
          <input data-testid="field" />
        </Item>
        <Suspense>
          <Late>
            <Item name="b" group={store} value="b" defaultOpen />
          </Late>
        </Suspense>
      </>
    )
  }
  hydrate(<List />, () => {
    arrival = {}
    arrival.promise = new Promise((resolve) => Object.assign(arrival, { resolve }))
  })
  fireEvent.click(trigger('a'))
  $('field').value = 'typed'
  await act(async () => {
    arrival.resolve()
    arrival = undefined
  })
  expect([openNames(), $('field').value]).toEqual([['a'], 'typed'])
})

test('findable content is in the HTML, hidden, and searchable once hydrated', () => {
  const { html, container } = hydrate(<RevealPanel findable content="Needle" />)
  expect(html).toMatch(/hidden=""[^>]*>Needle/)
  expect(container.querySelector('[hidden]').getAttribute('hidden')).toBe('until-found')
})

test('Show and Hide hydrate at `serverWidth`, and then follow the real width', () => {
  const { html, container } = hydrate(
    <>
      <Show below="md" serverWidth={400}>
        phone
      </Show>
      <Hide below="md" serverWidth={400}>
        desktop
      </Hide>
    </>,
  )
  expect([html, container.textContent]).toEqual(['phone', 'desktop'])
})

test.each(['tablet', 'toString', Number.NaN, -1])(
  'the breakpoint %s is an error that lists the known ones',
  (above) => {
    expect(() => render(<Show above={above} />)).toThrow('sm, md, lg, xl, 2xl')
    takeLogs()
  },
)

test('`appear` does nothing at hydration', () => {
  const onPhaseChange = vi.fn()
  const { html } = hydrate(<Item appear defaultOpen onPhaseChange={onPhaseChange} />)
  expect([html.includes('opening'), phase(), onPhaseChange.mock.calls]).toEqual([false, 'open', []])
})
