// We stay silent on leaving only if a new page would really show the draft.
import { act, cleanup, fireEvent, render, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { draftStorage, listDrafts, useReveal, useRevealDrafts, useRevealEditor, useRevealField } from 'reveal-hooks'
import { countWork } from '../support/count-work'
import { editors, field, KINDS, marks, memoryStorage, Row, warnsOnLeaving } from '../support/editor'
import { $, deferred, phase, takeLogs } from '../support/fixtures'

const NOW = 1798156800000
const run = async (work) => await act(async () => void work())
const type = (value, element = field()) => fireEvent.change(element, { target: { value } })
const named = (name) => document.getElementsByName(name)[0]
const hidePage = () => window.dispatchEvent(new Event('pagehide'))
const recordOf = (members) => memoryStorage({ k: JSON.stringify({ version: 1, savedAt: NOW, ...members }) })
const row = (area, { key = 'k', ...props } = {}) => (
  <Row storage={draftStorage(key, { area })} panel={{ defaultOpen: true }} {...props} />
)

async function load(area, props) {
  hidePage()
  await run(cleanup)
  const { rerender } = render(row(area, props), { wrapper: StrictMode })
  await run(() => {})
  return (next) => run(() => rerender(row(area, next)))
}

beforeEach(() => vi.useFakeTimers({ now: NOW }))
afterEach(async () => {
  await run(cleanup)
  vi.useRealTimers()
  sessionStorage.clear()
  localStorage.clear()
})

describe.each(KINDS)('with %s', (_, kind) => {
  test.each([
    ['session', true],
    [sessionStorage, true],
    ['local', false],
  ])('only an area that outlasts the tab silences the browser (%#)', async (area, warns) => {
    await load(area, kind())
    type('typed')
    expect(warnsOnLeaving()).toBe(warns)
  })

  test('a record that has been replaced, removed or outlived is not safe, and is not written over', async () => {
    const area = memoryStorage()
    for (const spoil of [
      () => area.setItem('k', 'theirs'),
      () => area.removeItem('k'),
      () => vi.setSystemTime(NOW * 2),
    ]) {
      await load(area, kind())
      type(`${field().value}!`)
      expect(warnsOnLeaving()).toBe(false)
      spoil()
      const text = area.getItem('k')
      expect([warnsOnLeaving(), area.getItem('k')]).toEqual([true, text])
    }
  })

  test("Cancel spares another tab's newer record", async () => {
    const area = memoryStorage()
    await load(area, kind())
    type('mine')
    hidePage()
    area.setItem('k', area.getItem('k').replace('mine', 'theirs'))
    await run(editors.a.discard)
    expect(area.getItem('k')).toContain('theirs')
  })

  test('`restoredAt` is when the record was written, until that draft ends', async () => {
    const area = memoryStorage()
    await load(area, kind())
    type('typed')
    expect(editors.a.restoredAt).toBeNull()
    hidePage()
    vi.setSystemTime(NOW + 5000)
    await load(area, kind())
    type('typed on')
    expect(editors.a.restoredAt).toBe(NOW)
    type('old')
    type('again')
    expect(editors.a.restoredAt).toBeNull()
  })

  test('another key is another draft, whatever the saved value', async () => {
    const area = memoryStorage()
    const update = await load(area, { key: 'one', ...kind('One') })
    type('One!')
    await update({ key: 'two', ...kind('Two') })
    expect([field().value, marks()]).toEqual(['Two', ''])
    type('Two!')
    await update({ key: 'one', ...kind('One') })
    expect([field().value, area.getItem('two')]).toEqual(['One!', expect.stringContaining('Two!')])
    await update({ key: 'three', ...kind('One') })
    hidePage()
    expect([field().value, [...area.items.keys()].sort()]).toEqual(['One', ['one', 'two']])
  })

  test('a field that was emptied waits for a saved value that loads late', async () => {
    const area = memoryStorage()
    await load(area, kind())
    type('')
    const update = await load(area, kind(''))
    await update(kind())
    expect([field().value, marks(), editors.a.isStale]).toEqual(['', 'dirty', false])
  })

  test('a saved value that has changed since makes it stale', async () => {
    const area = memoryStorage()
    await load(area, kind())
    type('typed')
    await load(area, kind('theirs'))
    expect([field().value, editors.a.isStale, editors.a.conflicts]).toEqual(['typed', true, ['name']])
  })

  test.each([
    ['as it is typed', false],
    ['after a reload', true],
  ])('a conflict that is settled %s stays settled in the next page', async (_, reloadsFirst) => {
    const area = memoryStorage()
    const changed = { ...kind('theirs'), whenStale: 'merge' }
    const update = await load(area, { ...kind(), whenStale: 'merge' })
    type('typed')
    await (reloadsFirst ? load(area, changed) : update(changed))
    hidePage()
    expect(editors.a.conflicts).toEqual(['name'])
    await run(() => editors.a.resolveConflict('mine'))
    await load(area, changed)
    expect([field().value, editors.a.conflicts]).toEqual(['typed', []])
  })

  test.each([
    ['newer text stays stored', 'newer', 'dirty', 1],
    ['the saved text is no draft', undefined, '', 0],
  ])('when a save from before the row remounted succeeds, %s', async (_, text, mark, size) => {
    const [area, onSave] = [memoryStorage(), deferred()]
    await load(area, { ...kind(), onSave })
    type('sent')
    await run(editors.a.save)
    const update = await load(area, kind())
    if (text) type(text)
    hidePage()
    await update(kind('sent'))
    await run(onSave.calls[0].resolve)
    expect([field().value, marks(), area.items.size]).toEqual([text ?? 'sent', mark, size])
  })
})

describe('plain fields', () => {
  test('the edit of another step is still a draft after a save from the first', async () => {
    const [area, onSave] = [memoryStorage(), vi.fn()]
    const step = (name) => ({ onSave, children: <input key={name} name={name} /> })
    await load(area, step('second'))
    type('typed', named('second'))
    await load(area, step('first'))
    await run(editors.a.save)
    expect([[...onSave.mock.calls[0][0].keys()], phase(), marks()]).toEqual([['first'], 'closed', 'dirty'])
    await load(area, step('second'))
    expect(named('second').value).toBe('typed')
  })

  test('a field is not taken for a secret because its `autocomplete` has "file" in it', async () => {
    const area = memoryStorage()
    await load(area, { children: <input name="name" autoComplete="section-profile name" /> })
    type('typed', named('name'))
    expect([warnsOnLeaving(), area.getItem('k')]).toEqual([false, expect.stringContaining('typed')])
  })

  function Bound({ saved = 'old', ...props }) {
    const [value, setValue] = useRevealField('name', saved)
    return <input name="name" value={`${value}`} onChange={({ target }) => setValue(target.value)} {...props} />
  }

  test('the state of useRevealField is not stored if its input is a secret', async () => {
    const area = memoryStorage()
    await load(area, { children: <Bound type="password" /> })
    type('secret', named('name'))
    expect([warnsOnLeaving(), area.items.size]).toEqual([true, 0])
  })

  test('stored state that is of another type now is left out, and the user is told', async () => {
    const area = memoryStorage()
    await load(area, { children: <Bound /> })
    type('typed', named('name'))
    await load(area, { children: <Bound saved={['a', 'b']} /> })
    expect([named('name').value, editors.a.error.code]).toEqual(['a,b', 'not-restored'])
  })

  test('a record that has only `fields` opens in a field that now uses useRevealField', async () => {
    await load(recordOf({ fields: [{ name: 'name', index: 0, values: ['typed'] }] }), { children: <Bound /> })
    await act(() => vi.advanceTimersByTimeAsync(50))
    expect([named('name').value, marks()]).toEqual(['typed', 'dirty'])
  })
})

describe('a value', () => {
  class Day {
    constructor(day) {
      this.day = day
    }
  }
  async function use(area, value, options) {
    hidePage()
    await run(cleanup)
    const storage = draftStorage('k', { area, ...options })
    return renderHook((value) => useRevealEditor(useReveal(), { value, onSave() {}, storage }), { initialProps: value })
  }
  const edit = ({ result }, patch) => act(() => result.current.setDraft((draft) => ({ ...draft, ...patch })))

  test('needs only its edited parts to be storable, and the rest comes from today', async () => {
    const [area, value] = [
      memoryStorage(),
      { name: 'old', at: new Date(5), days: [new Day(1)], deep: { day: new Day(2) } },
    ]
    edit(await use(area, value), { name: 'typed' })
    expect(warnsOnLeaving()).toBe(false)
    const { result } = await use(area, value)
    expect(result.current.draft).toStrictEqual({ ...value, name: 'typed' })
    expect(result.current.isStale).toBe(false)
  })

  test('never gets a bare object in place of an instance, and says what it has lost', async () => {
    const [area, value] = [memoryStorage(), { name: 'old', day: new Day(1) }]
    edit(await use(area, value), { name: 'typed', day: new Day(2) })
    expect([warnsOnLeaving(), takeLogs()]).toEqual([true, expect.stringContaining('`serialize`')])
    const written = { base: { name: 'old', day: { day: 1 } }, draft: { name: 'typed', day: { day: 2 } } }
    for (const it of [area, recordOf(written)]) {
      const { result } = await use(it, value)
      expect(result.current.draft).toStrictEqual({ ...value, name: 'typed' })
      expect(result.current.error).toEqual({ code: 'not-restored', message: expect.stringContaining('“day”') })
    }
  })

  test.each([[{}], [null]])('that is %o while it loads keeps the stored edit waiting', async (loading) => {
    const area = recordOf({ base: { name: 'old', role: 'a' }, draft: { name: 'typed', role: 'a' } })
    const { result, rerender } = await use(area, loading)
    expect(result.current.error).toBeNull()
    rerender({ name: 'old', role: 'b' })
    expect([result.current.draft, area.items.size]).toEqual([{ name: 'typed', role: 'b' }, 1])
  })

  test.each([
    [null, null],
    ['a', null],
    [['a'], null],
    [['a'], ['a', 'b']],
  ])('gets the list that it has today, where %o was edited to %o', async (before, after) => {
    const value = { name: 'old', tags: [{ label: 'a' }] }
    const { result } = await use(
      recordOf({ base: { name: 'old', tags: before }, draft: { name: 'typed', tags: after } }),
      value,
    )
    expect(result.current.draft).toEqual({ ...value, name: 'typed' })
  })

  test.each([200, 2000, 20_000])('stays up for a record %i deep', async (depth) => {
    const deep = `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`
    const area = memoryStorage({
      k: `{"version":1,"savedAt":${NOW},"base":{"name":"old"},"draft":{"name":"old","more":${deep}}}`,
    })
    expect((await use(area, { name: 'old' })).result.current.draft).toEqual({ name: 'old' })
  })

  test('stays up for a `deserialize` that throws, and leaves the record alone', async () => {
    const area = recordOf({ serialized: { draft: '{', base: '{' } })
    const { result } = await use(area, { name: 'old' }, { serialize: JSON.stringify, deserialize: JSON.parse })
    expect([result.current.draft, area.items.size, takeLogs()]).toEqual([
      { name: 'old' },
      1,
      expect.stringContaining('failed'),
    ])
  })
})

test("listDrafts lists drafts by their keys' start, however old, and nothing else", async () => {
  for (const key of ['ada/1', 'ada/2', 'bob/1']) {
    await load('local', { key })
    type('typed')
  }
  hidePage()
  localStorage.setItem('ada/settings', JSON.stringify({ version: 1, savedAt: 5, theme: 'dark' }))
  vi.setSystemTime(NOW * 2)
  const drafts = listDrafts('ada/')
  expect([drafts.map(({ key, savedAt }) => [key, savedAt]), listDrafts('ada/', { area: 'session' })]).toEqual([
    [
      ['ada/1', NOW],
      ['ada/2', NOW],
    ],
    [],
  ])
  for (const draft of drafts) draft.remove()
  expect(Object.keys(localStorage).sort()).toEqual(['ada/settings', 'bob/1'])
})

test('stored rows beside useRevealDrafts take work in step with their number', async () => {
  function Stored({ area, id }) {
    useRevealEditor(useReveal(), { value: 'old', onSave() {}, storage: draftStorage(id, { area }) })
  }
  const Count = () => <p data-testid="count">{`${useRevealDrafts().hasDrafts}`}</p>
  async function workFor(count) {
    const ids = Array.from({ length: count }, (_, index) => `${count}/${index}`)
    const text = JSON.stringify({ version: 1, savedAt: NOW, base: 'old', draft: 'typed' })
    const area = memoryStorage(Object.fromEntries(ids.map((id) => [id, text])))
    render(<Count />)
    const work = await countWork(() => render(ids.map((id) => <Stored key={id} {...{ area, id }} />)))
    expect($('count').textContent).toBe('true')
    await run(cleanup)
    return work
  }
  expect(await workFor(1000)).toBeLessThan(12 * (await workFor(100)))
})
