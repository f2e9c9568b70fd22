import { act, cleanup, fireEvent, render, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createRevealStore, draftStorage, useReveal, useRevealEditor } from 'reveal-hooks'
import { editors, field, KINDS, marks, memoryStorage, Row, warnsOnLeaving } from '../support/editor'
import { $, phase, takeLogs, trigger } from '../support/fixtures'
import v1Fields from './records/v1-fields.json'
import v1Value from './records/v1-value.json'

const DAY_MS = 24 * 60 * 60 * 1000
const type = (value, element = field()) => fireEvent.change(element, { target: { value } })
const hidePage = () => window.dispatchEvent(new Event('pagehide'))
const row = (area, props, options) => (
  <Row storage={draftStorage('k', { area, ...options })} panel={{ defaultOpen: true }} {...props} />
)
const load = (...args) => {
  cleanup()
  return render(row(...args), { wrapper: StrictMode })
}

beforeEach(() => vi.useFakeTimers({ now: v1Value.savedAt }))
afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

describe.each(KINDS)('with %s', (_, kind) => {
  test('a draft is written soon, comes back, and is removed by a save or a discard', async () => {
    const area = memoryStorage()
    for (const end of [() => editors.a.save(), () => editors.a.discard(), () => type('old')]) {
      load(area, kind())
      type('typed')
      expect(area.items.size).toBe(0)
      vi.advanceTimersByTime(300)
      expect([area.items.size, warnsOnLeaving()]).toEqual([1, false])
      load(area, kind())
      expect([field().value, marks(), warnsOnLeaving()]).toEqual(['typed', 'dirty', false])
      await act(async () => end())
      vi.runAllTimers()
      expect(area.items.size).toBe(0)
    }
  })

  test.each([
    ['hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
    ['left', hidePage],
    ['about to be left', () => expect(warnsOnLeaving()).toBe(false)],
    ['unmounted', cleanup],
  ])('it is written at once when the page is %s', (_, leave) => {
    const area = memoryStorage()
    load(area, kind())
    type('typed')
    leave()
    expect(area.getItem('k')).toContain('typed')
  })

  test('a record of version 1 opens, until it is too old, and is then removed', () => {
    const area = memoryStorage({ k: JSON.stringify('value' in kind() ? v1Value : v1Fields) })
    const seen = [[0], [6], [8, { maxAgeMs: 9 * DAY_MS }], [8]].map(([days, options]) => {
      vi.setSystemTime(v1Value.savedAt + days * DAY_MS)
      return load(area, kind(), options) && field().value
    })
    expect([...seen, area.items.size]).toEqual(['typed', 'typed', 'typed', 'old', 0])
  })

  test.each([
    '{"version":1,',
    'null',
    '[]',
    '"text"',
    '{"version":"1","savedAt":1798156800000,"draft":{"name":"x"},"fields":[]}',
    '{"version":1,"savedAt":"now","draft":{"name":"x"}}',
    '{"version":1,"savedAt":1798156800000,"draft":null,"fields":{}}',
    '{"version":1,"savedAt":1798156800000,"draft":["x"],"fields":[null,7,{"name":"name","index":0,"values":[{}]}]}',
    '{"version":1,"savedAt":1798156800000,"draft":{"name":{"a":1},"__proto__":{"polluted":1}},"fields":[]}',
    '{"version":2,"savedAt":1798156800000,"draft":[{"of":"value","path":["name"],"val',
    '{"version":2,"savedAt":1798156800000,"draft":{"name":"x"}}',
    '{"version":2,"savedAt":1798156800000,"draft":[null,7,{"of":"value"},{"of":"value","path":[{}],"value":"x"}]}',
    '{"version":2,"savedAt":1798156800000,"draft":[{"of":"value","path":[],"list":{"was":7}}]}',
    '{"version":2,"savedAt":1798156800000,"draft":[{"of":"fields","path":["name"],"field":{"rows":[{"values":7}]}}]}',
    `{"version":2,"savedAt":1798156800000,"draft":[{"of":"value","path":["name"],"value":${'['.repeat(200)}${']'.repeat(200)}}]}`,
    `{"version":2,"savedAt":1798156800000,"draft":${'['.repeat(50_000)}${']'.repeat(50_000)}}`,
    `{"version":2,"savedAt":1798156800000,"draft":[{"of":"value","path":["name"],"value":"${'x'.repeat(200_000)}"}]}`,
  ])('a broken record does no harm (%#)', (text) => {
    load(memoryStorage({ k: text }), kind())
    expect([field().value, marks(), {}.polluted]).toEqual(['old', '', undefined])
  })

  test('a record of a newer version is left alone', async () => {
    const text = JSON.stringify({ ...v1Value, ...v1Fields, version: 3 })
    const area = memoryStorage({ k: text })
    load(area, kind())
    expect(field().value).toBe('old')
    type('mine')
    expect(warnsOnLeaving()).toBe(true)
    await act(() => editors.a.save())
    expect([area.getItem('k'), takeLogs()]).toEqual([text, expect.stringContaining('newer release')])
  })

  test.each([
    ['is full', 'typed', { setItem: () => JSON.parse('{') }, /"k" is kept in memory only/],
    ['is blocked', 'typed', { getItem: () => JSON.parse('{') }, /"k" is kept in memory only/],
    ['would get too much', 'x'.repeat(200_000), {}, /over 200000 characters/],
  ])('storage that %s leaves the draft in memory, and the page warns', async (_, text, broken, message) => {
    const area = { ...memoryStorage(), ...broken }
    load(area, kind())
    type(text)
    hidePage()
    for (let i = 0; i < 2; i++) fireEvent.click(trigger())
    expect([field().value, area.items.size, warnsOnLeaving()]).toEqual([text, 0, true])
    expect(takeLogs()).toMatch(message)
  })

  test("the server's HTML has the saved value, and the draft comes after hydration", () => {
    const area = memoryStorage({ k: JSON.stringify({ ...v1Value, ...v1Fields }) })
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(row(area, kind()))
    expect([field().value, marks()]).toEqual(['old', ''])
    let root
    act(() => {
      root = hydrateRoot(container, row(area, kind()))
    })
    expect([field().value, marks()]).toEqual(['typed', 'dirty'])
    act(() => root.unmount())
    container.remove()
  })

  test("a server never renders another request's draft, though they share a store", () => {
    const store = createRevealStore({ defaultOpen: true })
    render(<Row {...kind('first')} panel={{ store }} />)
    type('secret')
    const html = renderToString(<Row name="b" {...kind('second')} panel={{ store }} />)
    expect(html).toContain('value="second"')
    expect(html).not.toMatch(/secret|first|data-dirty/)
    act(() => editors.a.discard())
  })
})

test.each(['session', 'local', undefined])('the area %s is that of the browser', (area) => {
  load(area)
  type('typed')
  hidePage()
  expect([sessionStorage.length, localStorage.length]).toEqual(area === 'local' ? [0, 1] : [1, 0])
  act(() => editors.a.discard())
})

test('secrets and hidden inputs are never stored, and so leaving warns', () => {
  const area = memoryStorage()
  const children = (type) => (
    <>
      <input name="name" data-testid="a-field" />
      <input name="token" type="hidden" defaultValue="secret" />
      <input name="shown" type={type} data-testid="secret" />
      {['cc-number', 'shipping cc-csc', 'new-password', 'one-time-code'].map((it) => (
        <input key={it} name={it} autoComplete={it} data-testid="secret" />
      ))}
    </>
  )
  load(area, { children: children('password') }).rerender(row(area, { children: children('text') }))
  for (let i = 0; i < 2; i++) fireEvent.click(trigger())
  for (const secret of document.querySelectorAll('[data-testid=secret]')) type('secret', secret)
  type('typed')
  expect(warnsOnLeaving()).toBe(true)
  expect(JSON.parse(area.getItem('k')).draft.map(({ path }) => path)).toEqual([['name']])
})

test('a field that no longer exists is not saved, and a checkbox comes back', async () => {
  const onSave = vi.fn()
  const children = <input type="checkbox" name="notify" />
  load(memoryStorage({ k: JSON.stringify(v1Fields) }), { onSave, children })
  await act(async () => fireEvent.click($('a-save')))
  expect([...onSave.mock.calls[0][0]]).toEqual([['notify', 'on']])
})

describe('a value', () => {
  const use = (area, value) =>
    renderHook((value) => useRevealEditor(useReveal(), { value, onSave() {}, storage: draftStorage('k', { area }) }), {
      initialProps: value,
    })

  test('takes on the shape that the value has now, and knows that it is stale', () => {
    const base = { name: 'old', gone: 1, tags: 'a', count: 1 }
    const draft = { name: 'typed', gone: 2, tags: 'b', count: '', extra: true }
    const { result } = use(memoryStorage({ k: JSON.stringify({ ...v1Value, base, draft }) }), {
      name: 'theirs',
      tags: ['a'],
      count: 1,
      added: 0,
    })
    expect(result.current.draft).toEqual({ name: 'typed', tags: ['a'], count: '', added: 0, extra: true })
    expect(result.current.isStale).toBe(true)
  })

  test('that is still loading gets its draft when it arrives', () => {
    const { result, rerender } = use(memoryStorage({ k: JSON.stringify(v1Value) }))
    expect(result.current.draft).toBeUndefined()
    rerender({ name: 'old' })
    expect([result.current.draft, result.current.isStale]).toEqual([{ name: 'typed' }, false])
  })

  const cyclic = {}
  cyclic.self = cyclic
  test.each([new Date(0), 1n, Number.NaN, new Map([[1, 2]]), cyclic])(
    'that JSON cannot carry stays in memory, and no older record does (%#)',
    (when) => {
      const area = memoryStorage({ k: JSON.stringify(v1Value) })
      const { result } = use(area, { name: 'old' })
      act(() => result.current.setDraft({ when }))
      expect([warnsOnLeaving(), result.current.draft.when, area.items.size]).toEqual([true, when, 0])
      expect(takeLogs()).toContain('kept in memory only')
    },
  )
})

test('after a reload, saving a closed row of plain fields opens it, as storage holds only the edits', async () => {
  const [onSave, area] = [vi.fn(), memoryStorage({ k: JSON.stringify(v1Fields) })]
  const { result } = renderHook(() => {
    const reveal = useReveal()
    return [reveal, useRevealEditor(reveal, { onSave, storage: draftStorage('k', { area }) })]
  })
  expect(result.current[0].getRootProps()['data-dirty']).toBe('')
  await act(async () => expect(await result.current[1].save()).toBe(false))
  expect([result.current[0].isOpen, onSave.mock.calls]).toEqual([true, []])
})

test('a row that is discarded before its form has mounted does not get its stored draft', () => {
  const area = memoryStorage({ k: JSON.stringify(v1Fields) })
  load(area, { panel: {} })
  act(() => editors.a.discard())
  fireEvent.click(trigger())
  expect([field().value, area.items.size]).toEqual(['old', 0])
})

test('two panels with one key draw a warning, and a panel that remounts does not', () => {
  const area = memoryStorage()
  load(area)
  load(area)
  expect([phase(), takeLogs()]).toEqual(['open', ''])
  render(row(area, { name: 'b' }))
  expect(takeLogs()).toMatch(/Two panels.*"k".*row's id/)
})

test.each([
  [[undefined], /Pass a string/],
  [['k', { area: 'cookie' }], /'session', 'local'/],
])('bad arguments throw with the cure (%#)', (args, message) => {
  expect(() => draftStorage(...args)).toThrow(message)
})
