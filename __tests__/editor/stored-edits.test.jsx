// What a record holds, and how tabs share one.
import { cleanup } from '@testing-library/react'
import { useState } from 'react'
import { draftStorage, listDrafts } from 'reveal-hooks'
import { Button } from '../support/counter'
import { editors, field, KINDS, marks, memoryStorage, Row, warnsOnLeaving } from '../support/editor'
import { control, panel } from '../support/form'
import { click, mount, pendingSaves, press, rest, run, typeIn, wait } from '../support/user'

const hidePage = () => run(() => dispatchEvent(new Event('pagehide')))
const hear = () => run(() => dispatchEvent(Object.assign(new Event('storage'), { key: 'k' })))
const edit = (members) => run(() => editors.a.setDraft((it) => ({ ...it, ...members })))

/** Opens a tab, and returns the function that renders it again. */
async function openTab(area, { options, ...props }) {
  const ui = ({ storageKey = 'k', ...more } = {}) => (
    <Row storage={draftStorage(storageKey, { area, ...options })} {...{ panel }} {...props} {...more} />
  )
  const { render, unmount } = mount(ui())
  await rest()
  return Object.assign((more) => run(() => render(ui(more))).then(rest), { close: () => run(unmount) })
}

async function reload(area, props) {
  await hidePage()
  await run(cleanup)
  return openTab(area, { children: <i />, ...props })
}

afterEach(() => {
  sessionStorage.clear()
  localStorage.clear()
})

describe('no secret is stored', () => {
  function Unnamed({ draft, setDraft }) {
    const [isShown, setShown] = useState(false)
    const onChange = ({ target }) => setDraft({ ...draft, login: { pin: target.value } })
    return (
      <>
        <input id="pin" type={isShown ? 'text' : 'password'} value={draft.login.pin} onChange={onChange} />
        <Button id="show" onClick={() => setShown(true)} />
      </>
    )
  }

  test('from a value, whether a field or a name tells of it', async () => {
    const area = memoryStorage()
    const value = { name: '', word: 'hush1', token: 'hush2', login: { pin: '' }, keys: [], secretary: '' }
    const children = (editor) => (
      <>
        <input {...editor.getFieldProps('word', { type: 'password' })} />
        <Unnamed {...editor} />
      </>
    )
    await openTab(area, { value, children })
    await click('show')
    await typeIn(document.getElementById('pin'), 'hush3')
    await typeIn(control('word'), '!')
    await edit({
      name: 'typed',
      secretary: 'Bo',
      new_password: 'hush4',
      OTPCode: 'hush5',
      keys: [{ id: 1, apiToken: 'hush6' }],
    })
    expect([await run(warnsOnLeaving), area.getItem('k')]).toEqual([true, expect.not.stringContaining('hush')])
    await reload(area, { value })
    expect([editors.a.draft, editors.a.error]).toEqual([
      { ...value, name: 'typed', secretary: 'Bo', keys: [{ id: 1, apiToken: '' }] },
      null,
    ])
  })

  test('and a list is not put back without those that are saved in it', async () => {
    const [area, value] = [memoryStorage(), { name: '', hooks: [{ url: 'a', secret: 'hush' }] }]
    await openTab(area, { value })
    await edit({ name: 'typed', hooks: [{ url: 'b', secret: 'hush' }] })
    await reload(area, { value })
    expect([area.getItem('k'), editors.a.draft, editors.a.error.code]).toEqual([
      expect.not.stringContaining('hush'),
      { ...value, name: 'typed' },
      'not-restored',
    ])
  })

  test.each(['cvc', 'card[cvv2]', 'user.passCode'])('from a plain field named %s', async (name) => {
    const area = memoryStorage()
    await openTab(area, { children: <input name={name} /> })
    await typeIn(control(name), '123')
    expect([await run(warnsOnLeaving), area.items.size]).toEqual([true, 0])
  })
})

test('a record is one that the releases of format 1 take for a newer draft', async () => {
  const area = memoryStorage()
  await openTab(area, { value: { name: '' } })
  await edit({ name: 'typed' })
  await hidePage()
  const entry = '{"path":["name"],"before":"","value":"typed","of":"value"}'
  expect(area.getItem('k')).toBe(`{"version":2,"savedAt":${Date.now()},"draft":[${entry}]}`)
})

describe('only the edits are stored', () => {
  const line = (id, qty = 1) => ({ id, sku: `sku-${id}`, qty })
  const order = { id: 1, note: '', lines: ['a', 'b', 'c'].map((id) => line(id)) }

  test('beside a member that is large', async () => {
    const [area, value] = [memoryStorage(), { note: '', scan: 'x'.repeat(250_000) }]
    await openTab(area, { value })
    await edit({ note: 'typed' })
    await reload(area, { value })
    expect([editors.a.draft.note, area.getItem('k').length < 200]).toEqual(['typed', true])
  })

  test("of a list, which then merges with a colleague's", async () => {
    const area = memoryStorage()
    await openTab(area, { value: order })
    await edit({ lines: [line('c', 5), line('new'), line('b')] })
    const theirs = [line('z'), line('a'), line('b', 7), line('c')]
    await reload(area, { value: { ...order, lines: theirs } })
    expect(area.getItem('k')).not.toMatch(/sku-[bc]/)
    expect([editors.a.draft.lines, editors.a.isStale]).toEqual([
      [line('z'), line('c', 5), line('new'), line('b', 7)],
      false,
    ])
  })

  test('a line that I removed and a colleague has changed is a conflict', async () => {
    const area = memoryStorage()
    await openTab(area, { value: order })
    await edit({ lines: order.lines.slice(1) })
    await reload(area, { value: { ...order, lines: [line('a', 9), ...order.lines.slice(1)] } })
    expect(editors.a.conflicts).toEqual(['lines'])
  })

  test('an edit of a line that has gone is reported, and given to no other', async () => {
    const [area, value] = [memoryStorage(), { ...order, lines: order.lines.slice(1) }]
    await openTab(area, { value: order })
    await edit({ lines: [line('a', 9), ...value.lines] })
    await reload(area, { value })
    expect([editors.a.draft, editors.a.error.code]).toEqual([value, 'not-restored'])
  })

  test('a new line is not added twice after a reload during its save', async () => {
    const area = memoryStorage()
    await openTab(area, { value: order, onSave: pendingSaves() })
    await edit({ lines: [...order.lines, line('new')] })
    await click('a-save')
    const value = { ...order, lines: [...order.lines, { ...line('new'), id: 'd' }] }
    await reload(area, { value })
    expect([editors.a.draft, marks()]).toEqual([value, ''])
  })

  describe('a new line that another tab has taken up and saved', () => {
    const saved = { ...order, lines: [...order.lines, { ...line('new'), id: 'd' }] }

    async function start() {
      const [area, onSave] = [memoryStorage(), vi.fn()]
      const render = await openTab(area, { value: order, onSave, children: <i /> })
      await edit({ lines: [...order.lines, line('new')] })
      await hidePage()
      const other = await openTab({ ...area }, { name: 'b', value: order, children: <i /> })
      expect(editors.b.draft.lines).toHaveLength(4)
      await click('b-save')
      await other.close()
      await hear()
      return { area, onSave, render }
    }

    async function expectOneCopy(onSave) {
      await click('a-save')
      expect([onSave.mock.calls, editors.a.conflicts]).toEqual([[], ['lines']])
      await wait(1000)
      await click('a-save')
      expect(onSave.mock.calls[0][0].lines.map(({ sku }) => sku)).toEqual(saved.lines.map(({ sku }) => sku))
    }

    test('is a conflict in the first tab, and is not saved twice', async () => {
      const { onSave, render } = await start()
      await render({ value: saved })
      await expectOneCopy(onSave)
    })

    test('is so too once the first tab has stored it again, and been reloaded', async () => {
      const { area, onSave } = await start()
      await edit({ note: 'typed' })
      await reload(area, { value: saved, onSave })
      await expectOneCopy(onSave)
    })
  })

  test('a serialiser that needs its whole draft is given that, with no secret', async () => {
    const options = {
      serialize: (it) => JSON.stringify({ ...it, due: it.due.toISOString() }),
      deserialize: (text) => ({ ...JSON.parse(text), due: new Date(JSON.parse(text).due) }),
    }
    const [area, value] = [memoryStorage(), { note: '', due: new Date(0), token: 'hush' }]
    await openTab(area, { value, options })
    await edit({ note: 'typed', due: new Date(5) })
    await reload(area, { value, options })
    expect([editors.a.draft, editors.a.isStale]).toEqual([{ ...value, note: 'typed', due: new Date(5) }, false])
    expect(area.getItem('k')).not.toContain('hush')
  })

  describe.each([
    [{ tags: ['a'] }, { tags: null }],
    [{ gift: false }, { gift: { to: 'Bo' } }],
    [{ to: 'a' }, { to: ['a', 'b'] }],
  ])('%j that has become %j', (value, draft) => {
    test('comes back', async () => {
      const area = memoryStorage()
      await openTab(area, { value })
      await edit(draft)
      await reload(area, { value })
      expect(editors.a.draft).toEqual(draft)
    })

    test('comes back from format 1', async () => {
      await openTab(memoryStorage({ k: JSON.stringify({ version: 1, savedAt: Date.now(), draft, base: value }) }), {
        value,
      })
      expect(editors.a.draft).toEqual(draft)
    })
  })
})

describe.each(KINDS)('with %s', (_, kind, nameIn) => {
  /** In one page, two tabs cannot have one area object without a warning. */
  const openBoth = async (area, props) => [
    await openTab(area, { ...kind(), ...props }),
    await openTab({ ...area }, { ...kind(), ...props, name: 'b' }),
  ]

  test('the next user, under another key, sees no draft, and the first gets theirs back', async () => {
    const area = memoryStorage()
    const update = await openTab(area, kind())
    await typeIn(field(), '!')
    await update({ storageKey: 'other' })
    expect([field().value, marks(), [...area.items.keys()]]).toEqual(['old', '', ['k']])
    await update()
    expect([field().value, marks()]).toEqual(['old!', 'dirty'])
  })

  test('text that was typed during a save, and its failure, wait for their key', async () => {
    const onSave = pendingSaves()
    const update = await openTab(memoryStorage(), { ...kind(), onSave })
    await typeIn(field(), '!{Enter}?')
    await update({ storageKey: 'next', ...kind('Next') })
    await run(() => onSave.calls[0].reject(new Error('Down.')))
    expect([field().value, marks()]).toEqual(['Next', ''])
    await update()
    expect([field().value, editors.a.error.message]).toEqual(['old!?', 'Down.'])
  })

  test("a clean tab takes up another's draft, does not autosave it, and lets it go with its record", async () => {
    const [area, onSave] = [memoryStorage(), vi.fn()]
    await openTab(area, { ...kind(), onSave, autoSaveMs: 100 })
    await openTab({ ...area }, { ...kind(), name: 'b' })
    await typeIn(field('b'), '!')
    await hidePage()
    await hear()
    await wait(1000)
    expect([field().value, marks(), onSave.mock.calls]).toEqual(['old!', 'dirty', []])
    await run(editors.b.discard)
    await hear()
    await rest()
    expect([field().value, marks()]).toEqual(['old', ''])
  })

  test('what was taken up is autosaved once it has been edited here', async () => {
    const [area, onSave] = [memoryStorage(), vi.fn(async () => {})]
    await openTab(area, { ...kind(), onSave, autoSaveMs: 100 })
    const second = await openTab({ ...area }, { ...kind(), name: 'b' })
    await typeIn(field('b'), '!')
    await second.close()
    await hear()
    await typeIn(field(), '?')
    await wait(1000)
    expect([nameIn(onSave.mock.calls[0][0]), area.items.size]).toEqual(['old!?', 0])
  })

  test('a closed tab’s text that this one has not seen outlasts a key press and Cancel here', async () => {
    const area = memoryStorage()
    const [, second] = await openBoth(area)
    await typeIn(field('b'), ' theirs')
    await second.close()
    await typeIn(field(), '!')
    await wait(400)
    await click('a-discard')
    await reload(area, { ...kind(), children: undefined })
    expect(field().value).toBe('old theirs')
  })

  test('a page that returns from the cache is clean if its draft has been saved elsewhere', async () => {
    const area = memoryStorage()
    await openTab(area, kind())
    await typeIn(field(), '!')
    await hidePage()
    await openTab({ ...area }, { ...kind(), name: 'b' })
    await click('b-save')
    await run(() => dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true })))
    await rest()
    expect([field().value, marks()]).toEqual(['old', ''])
  })

  test('logging out by listDrafts alone leaves nothing in either area, and nothing is written again', async () => {
    await openTab('local', kind())
    await openTab('session', { ...kind(), name: 'b' })
    await typeIn(field(), '!')
    await typeIn(field('b'), '!')
    await run(() => {
      for (const draft of listDrafts('k')) draft.remove()
    })
    await wait(1000)
    await hidePage()
    expect([localStorage.length, sessionStorage.length, marks(), marks('b')]).toEqual([0, 0, '', ''])
  })
})

test("a dirty tab takes another's edits of the fields that it has not edited", async () => {
  const [area, value] = [memoryStorage(), { name: '', city: '' }]
  const children = (editor) => <input {...editor.getFieldProps('name')} />
  await openTab(area, { value, children })
  await openTab({ ...area }, { value, name: 'b', children: <i /> })
  await typeIn(control('name'), 'mine')
  await run(() => editors.b.setDraft({ name: 'theirs', city: 'Oslo' }))
  await hidePage()
  await hear()
  await press('!')
  expect(editors.a.draft).toEqual({ name: 'mine!', city: 'Oslo' })
})

test('a draft moves to the key of the id that its record gets', async () => {
  const area = memoryStorage()
  const update = await openTab(area, { value: { name: '' } })
  await typeIn(field(), 'typed')
  await hidePage()
  await update({ storageKey: 'seven', value: { id: 7, name: '' } })
  await hidePage()
  expect([field().value, [...area.items.keys()]]).toEqual(['typed', ['seven']])
})
