// Drafts whose panel has unmounted.
import { cleanup } from '@testing-library/react'
import { useState } from 'react'
import { createPortal } from 'react-dom'
import {
  clearDrafts,
  draftStorage,
  RevealForm,
  RevealGroup,
  RevealPanel,
  useReveal,
  useRevealDrafts,
  useRevealEditor,
  useRevealGroup,
} from 'reveal-hooks'
import { z } from 'zod'
import { editors, field, KINDS, marks, memoryStorage, Row, warnsOnLeaving } from '../support/editor'
import { $, takeLogs } from '../support/fixtures'
import { control, textOf } from '../support/form'
import { click, mount, pendingSaves, press, rest, run, toggle, typeIn, wait } from '../support/user'

const page = {}

function Bar({ group, ...options }) {
  page.drafts = useRevealDrafts(group, options)
}

/** Returns the function that shows something else, at another address if one is given. */
async function start(first, address = '/') {
  const ui = (children) => (
    <>
      <Bar />
      {children}
    </>
  )
  history.replaceState(null, '', address)
  const { render } = mount(ui(first))
  await rest()
  return async (next, to) => {
    if (to) history.pushState(null, '', to)
    await run(() => render(ui(next)))
    await rest()
  }
}

async function edit(name = 'a', keys = '!') {
  await toggle(name)
  await typeIn(field(name), keys)
}

async function textIn(name = 'a') {
  if ($(name).dataset.phase === 'closed') await toggle(name)
  return field(name).value
}

const RECORD = (name = 'old', id = 1) => ({ value: { id, name } })

/** Its field keeps the record's id. */
function Line({ name = 'a', panel, ...props }) {
  const fields = props.value && ((editor) => <input data-testid={`${name}-field`} {...editor.getFieldProps('name')} />)
  return (
    <Row {...{ name }} panel={{ animate: false, ...panel }} {...props}>
      {props.children ?? fields}
    </Row>
  )
}

const listed = () => page.drafts.items.map(({ key, status, isMounted }) => [key, status, isMounted])

describe('no draft goes to', () => {
  test.each([
    ['another record', RECORD('old', 2), '/'],
    ['another kind of record', { value: { id: 1, name: 'old', price: 5 } }, '/'],
    ['the same id at another path', RECORD(), '/products'],
    ['the same id at another #/route', RECORD(), '/#/products'],
    [
      'the same record under a storage key',
      { ...RECORD(), storage: draftStorage('k', { area: memoryStorage() }) },
      '/',
    ],
  ])('%s', async (_, props, address) => {
    const go = await start(<Line {...RECORD()} />)
    await edit()
    await go(null, '/away')
    await go(<Line {...props} />, address)
    expect([await textIn(), listed()]).toEqual(['old', [['a', 'dirty', false]]])
  })

  describe.each(KINDS)('with %s and no id', (_, kind) => {
    test.each([
      ['another query', kind(), '/edit?id=2', 'old'],
      ['other saved values', kind('other'), '/edit?id=1', 'other'],
      ['another panel value', { ...kind(), panel: { value: 'b' } }, '/edit?id=1', 'old'],
    ])('%s', async (_, props, address, text) => {
      const go = await start(<Line key={1} {...kind()} />, '/edit?id=1')
      await edit()
      await go(<Line key={2} {...props} />, address)
      expect(await textIn()).toBe(text)
      await go(<Line key={3} {...kind()} />, '/edit?id=1')
      expect(await textIn()).toBe('old!')
    })
  })

  describe.each([
    ['a record with the same id, at another path', (name) => RECORD(name), '/teams'],
    ['a plain form under another query', (saved) => ({ saved, panel: { value: undefined } }), '/users?id=2'],
    [
      'a value with no id under another query',
      (name) => ({ value: { name }, panel: { value: undefined } }),
      '/users?id=2',
    ],
  ])('%s, in a panel that has stayed mounted', (_, propsOf, address) => {
    test.each([0, 2000])('whose data comes after %i ms', async (delay) => {
      const onSave = vi.fn()
      const ui = (name) => <Line {...propsOf(name)} {...{ onSave }} autoSaveMs={5000} />
      const go = await start(ui('Ada'), '/users')
      await edit()
      if (delay) await go(ui('Ada'), address).then(() => wait(delay))
      await go(ui('Sales'), address)
      await wait(6000)
      expect([await textIn(), marks(), onSave.mock.calls]).toEqual(['Sales', '', []])
      await typeIn(field(), '?')
      await go(ui('Ada'), '/users')
      expect([await textIn(), editors.a.isStale]).toEqual(['Ada!', false])
      await go(ui('Sales'), address)
      expect(await textIn()).toBe('Sales?')
    })

    test('but it stays if only the address has changed', async () => {
      const go = await start(<Line {...propsOf('Ada')} />, '/users')
      await edit()
      await go(<Line {...propsOf('Ada')} />, address)
      await wait(11_000)
      await go(<Line {...propsOf('Theirs')} />)
      expect([await textIn(), editors.a.isStale]).toEqual(['Ada!', true])
    })
  })

  test('a plain form with another hidden id', async () => {
    const form = (id) => <Line key={id} extra={<input type="hidden" name="id" value={id} />} />
    const go = await start(form(1))
    await edit()
    await go(form(2))
    expect(await textIn()).toBe('old')
  })

  describe.each([
    ['records', RECORD(), { value: 1 }],
    ['plain forms', {}, { value: undefined }],
  ])('the twin of one of two %s', (_, props, panel) => {
    const twin = (name, more) => <Line key={name} {...{ name }} {...props} panel={{ ...panel, ...more }} />

    test('that was there all along', async () => {
      const go = await start([twin('a'), twin('b')])
      await edit()
      await go([twin('b')])
      expect(await textIn('b')).toBe('old')
      await go([twin('a'), twin('b')])
      expect(await textIn()).toBe('old!')
    })

    test('that is opened first', async () => {
      const go = await start([twin('a'), twin('b')])
      await edit()
      await go(null)
      await go([twin('a'), twin('b')])
      expect([await textIn('b'), await textIn()]).toEqual(['old', 'old!'])
    })

    test('when both could take it', async () => {
      const both = ['a', 'b'].map((name) => twin(name, { defaultOpen: true }))
      const go = await start(both)
      await typeIn(field(), '!')
      await go(null)
      await go(both)
      expect([field().value, field('b').value, page.drafts.hasDrafts]).toEqual(['old', 'old', true])
    })
  })

  test('the row of a list that has the same ids, and loads first', async () => {
    const row = (name, text) => <Line key={name} {...{ name }} {...RECORD(text)} panel={{ value: 1 }} />
    const go = await start([row('a', 'Ada'), row('b', 'Apples')])
    await edit()
    await go(null)
    await go([row('b', 'Apples')])
    expect([await textIn('b'), page.drafts.hasDrafts]).toEqual(['Apples', true])
  })

  test('the next user, after clearDrafts()', async () => {
    const area = memoryStorage()
    const rows = ['a', 'b'].map((name, id) => (
      <Line key={name} {...{ name }} {...RECORD('old', id + 1)} storage={draftStorage(name, { area })} />
    ))
    const go = await start(rows)
    await edit()
    await edit('b')
    await go([rows[1]])
    await run(clearDrafts)
    await go(null)
    await go(rows)
    expect([await textIn(), await textIn('b'), area.items.size, warnsOnLeaving()]).toEqual(['old', 'old', 0, false])
  })

  test.each([1, 2])('the next test, which edits the same record (%i)', async () => {
    const go = await start(<Line {...RECORD()} />)
    expect([await textIn(), page.drafts.items, warnsOnLeaving()]).toEqual(['old', [], false])
    await typeIn(field(), '!')
    await go(null)
    expect(warnsOnLeaving()).toBe(true)
  })
})

describe.each([...KINDS, ['a record', RECORD]])('with %s, a draft outlasts', (_, kind) => {
  const alone = { value: undefined }
  test.each([
    ['a filter', (isShown) => isShown && <Line {...kind()} panel={alone} />],
    [
      'its group',
      (isShown) =>
        isShown && (
          <RevealGroup>
            <Line {...kind()} />
            <Line name="b" {...kind('other', 2)} />
          </RevealGroup>
        ),
    ],
    ['a portal', (isShown) => isShown && createPortal(<Line {...kind()} />, document.body)],
  ])('%s, and the closed row shows it', async (_, ui) => {
    const go = await start(ui(true))
    await edit()
    await go(ui(false))
    expect([$('a'), page.drafts.hasDrafts, warnsOnLeaving()]).toEqual([null, true, true])
    await go(ui(true))
    expect([marks(), await textIn()]).toEqual(['dirty', 'old!'])
    await click('a-discard')
    expect([page.drafts.hasDrafts, warnsOnLeaving()]).toEqual([false, false])
  })

  test('its save, whose failure it then shows', async () => {
    const onSave = pendingSaves()
    const row = <Line {...kind()} {...{ onSave }} />
    const go = await start(row)
    await edit('a', '!{Enter}')
    await go(null, '/away')
    expect(listed()).toEqual([['a', 'saving', false]])
    await run(() => onSave.calls[0].reject(new Error('Down.')))
    await go(row, '/')
    expect([$('a-error').textContent, await textIn()]).toEqual(['Down.', 'old!'])
  })

  test('a success that comes meanwhile only with what was typed since', async () => {
    const [onSave, onSaved] = [pendingSaves(), vi.fn()]
    const go = await start(<Line {...kind()} {...{ onSave, onSaved }} />)
    await edit('a', '!{Enter}?')
    await go(null)
    await run(onSave.calls[0].resolve)
    await go(<Line {...kind('old!')} />)
    expect([await textIn(), editors.a.isStale, onSaved.mock.calls.length]).toEqual(['old!?', false, 1])
  })

  test('nothing if its autosave was due, which is sent', async () => {
    const onSave = vi.fn(async () => {})
    const go = await start(<Line {...kind()} {...{ onSave }} autoSaveMs={5000} />)
    await edit()
    await go(null)
    expect([onSave.mock.calls.length, page.drafts.hasDrafts]).toEqual([1, false])
  })
})

test("a record's draft returns under another query, merged with what a colleague has saved", async () => {
  const go = await start(<Line value={{ id: 1, name: 'old', city: 'Oslo' }} />, '/list?page=1')
  await edit()
  await go(null, '/away')
  await go(<Line value={{ id: 1, name: 'old', city: 'Rome' }} />, '/list?sort=name')
  expect([await textIn(), editors.a.draft.city]).toEqual(['old!', 'Rome'])
})

test('an error that the caller owns is there on returning', async () => {
  const onSave = pendingSaves()
  function Owner() {
    const [error, onErrorChange] = useState(null)
    return <Line {...RECORD()} {...{ onSave, error, onErrorChange }} />
  }
  const go = await start(<Owner />)
  await edit('a', '!{Enter}')
  await go(null)
  await run(() => onSave.calls[0].reject(new Error('Down.')))
  await go(<Owner />)
  expect($('a-error').textContent).toBe('Down.')
  await run(editors.a.clearError)
  expect($('a-error')).toBeNull()
})

test.each([
  ['plain fields', {}, <input key="pin" name="pin" type="password" />],
  ['a value', { value: { id: 1, name: 'old', pin: '' } }],
])('with %s, it is kept without its secrets', async (_, props, extra) => {
  const fields = (editor) => (
    <>
      <input data-testid="a-field" {...editor.getFieldProps('name')} />
      <input {...editor.getFieldProps('pin', { type: 'password' })} />
    </>
  )
  const row = <Line {...props} {...(extra ? { extra } : { children: fields })} />
  const go = await start(row)
  await edit()
  await typeIn(control('pin'), 'hush')
  await go(null)
  await go(row)
  expect([await textIn(), control('pin').value, editors.a.changedKeys]).toEqual(['old!', '', ['name']])
})

describe('a blank form', () => {
  const blank = (props) => <Line saved="" panel={{ value: undefined }} {...props} />

  test('is not kept, and development says how to mend that', async () => {
    const go = await start(blank())
    await edit()
    await go(null)
    expect([takeLogs(), page.drafts.hasDrafts]).toEqual([expect.stringMatching(/blank form.*`value`/), false])
  })

  test('draws no warning as its app goes', async () => {
    await start(blank())
    await edit()
    await run(cleanup)
    expect(takeLogs()).toBe('')
  })

  test('is known by its storage key, and is clean once its post has succeeded', async () => {
    const [area, onSave] = [memoryStorage(), pendingSaves()]
    const row = blank({ onSave, storage: draftStorage('k', { area }) })
    const go = await start(row)
    await edit('a', 'Hello')
    await go(null, '/away')
    await go(row, '/elsewhere')
    expect(await textIn()).toBe('Hello')
    await click('a-save')
    await go(null)
    await run(onSave.calls[0].resolve)
    await go(row)
    expect([await textIn(), marks(), area.items.size]).toEqual(['', '', 0])
  })
})

test('a row with no part of the editor in its summary has its draft when it is opened, and focus', async () => {
  const row = (key) => (
    <RevealPanel
      key={key}
      animate={false}
      focusOnOpen
      content={
        <RevealForm value={{ id: 1, name: '' }} onSave={() => {}}>
          {(editor) => <input {...editor.getFieldProps('name')} />}
        </RevealForm>
      }
    >
      <RevealPanel.Trigger data-testid="a-trigger" />
    </RevealPanel>
  )
  const go = await start(row(1))
  await toggle()
  await press('x')
  await go(row(2), '/?other')
  await toggle()
  expect([control('name').value, document.activeElement]).toEqual(['x', control('name')])
})

describe('a table with paging on the server', () => {
  const schema = z.object({ name: z.string().min(1, 'Needed.') })
  let server

  function Table({ ids, lends = true, isPlain, storage }) {
    const { store } = useRevealGroup({ multiple: true })
    async function onSave(draft, id) {
      server.sent.push(isPlain ? textOf(draft) : draft)
      if (!isPlain) server.rows[id] = draft
    }
    page.table = useRevealDrafts(store, lends ? { onSave, getValue: async (id) => server.rows[id] } : undefined)
    return ids.map((id) => (
      <Line
        key={id}
        name={id}
        panel={{ group: store }}
        storage={storage}
        onSave={(draft) => onSave(draft, id)}
        {...(isPlain
          ? { saved: server.rows[id].name, extra: <input name="city" defaultValue={server.rows[id].city} /> }
          : { value: server.rows[id], schema })}
      />
    ))
  }

  async function editAndPage(props) {
    server = { sent: [], rows: Object.fromEntries([...'abc'].map((id) => [id, { id, name: 'old', city: 'Oslo' }])) }
    const go = await start(<Table ids={['a', 'b']} {...props} />)
    await edit()
    await edit('b')
    await go(<Table ids={['c']} {...props} />)
    return go
  }

  test("saves the rows of other pages through the list, merged with today's records", async () => {
    await editAndPage()
    server.rows.a = { ...server.rows.a, city: 'Rome' }
    expect(page.table.items).toMatchObject([{ key: 'a', isMounted: false }, { key: 'b' }])
    expect([await run(page.table.saveAll), page.table.items]).toEqual([true, []])
    expect(server.sent).toEqual([
      { id: 'a', name: 'old!', city: 'Rome' },
      { id: 'b', name: 'old!', city: 'Oslo' },
    ])
  })

  test('does not bring back a deleted row, whose draft can be read and dropped', async () => {
    await editAndPage()
    delete server.rows.a
    expect([await run(page.table.saveAll), Object.keys(server.rows)]).toEqual([false, ['b', 'c']])
    expect(page.table.items).toMatchObject([{ key: 'a', status: 'error', error: { code: 'not-mounted' } }])
    expect(page.table.items[0].getDraft()).toEqual({ id: 'a', name: 'old!', city: 'Oslo' })
    await run(page.table.items[0].discard)
    expect([page.table.items, warnsOnLeaving()]).toEqual([[], false])
  })

  test("refuses a conflict, until the item's own save answers it", async () => {
    await editAndPage()
    server.rows.a = { ...server.rows.a, name: 'theirs' }
    expect([await run(page.table.saveAll), page.table.items[0].error.code]).toEqual([false, 'conflict'])
    await wait(1000)
    expect([await run(page.table.items[0].save), server.rows.a.name]).toEqual([true, 'old!'])
  })

  test('sends plain fields only if they are not outdated', async () => {
    await editAndPage({ isPlain: true })
    server.rows.a = { ...server.rows.a, city: 'Rome' }
    expect([await run(page.table.saveAll), server.sent]).toEqual([false, ['name=old! city=Oslo']])
    expect(page.table.keys).toEqual(['a'])
  })

  test('saves nothing to the records of another route, where it has stayed mounted', async () => {
    const go = await editAndPage()
    server.rows = { ...server.rows, a: { id: 'a', name: 'old', city: 'A team' }, b: undefined }
    await go(<Table ids={['c']} />, '/teams')
    expect([await run(page.table.saveAll), server.sent]).toEqual([false, []])
  })

  test("does not save the last user's draft under the next one's storage key", async () => {
    const area = memoryStorage()
    server = { sent: [], rows: { a: { id: 'a', name: 'old' } } }
    const go = await start(<Table ids={['a']} storage={draftStorage('ada', { area })} />)
    await edit()
    await go(<Table ids={['a']} storage={draftStorage('bo', { area })} />)
    expect([await run(page.table.saveAll), server.sent, page.table.items.length]).toEqual([false, [], 1])
    expect(page.table.items[0].getDraft()).toBeUndefined()
  })

  test('keeps the drafts, and warns, if the list lends nothing', async () => {
    const go = await editAndPage({ lends: false })
    expect([await run(page.table.saveAll), server.sent]).toEqual([false, []])
    expect([page.table.items[0].error.code, takeLogs()]).toEqual(['not-mounted', expect.stringMatching(/getValue/)])
    await go(<Table ids={['a']} lends={false} />)
    expect([marks(), await textIn()]).toEqual(['dirty', 'old!'])
  })

  test('has the drafts of its other pages again after a trip, once one has returned', async () => {
    const go = await editAndPage()
    await go(null, '/away')
    await go(<Table ids={['a']} />, '/')
    expect(page.table.keys.toSorted()).toEqual(['a', 'b'])
    expect([await run(page.table.saveAll), server.rows.b.name]).toEqual([true, 'old!'])
  })
})

test("an autosave that follows another, after its row has gone, has the first one's version", async () => {
  const onSave = pendingSaves()
  const go = await start(<Line value={{ id: 1, name: 'old', version: 1 }} {...{ onSave }} autoSaveMs={100} />)
  await edit()
  await wait(100)
  await press('?')
  await go(null)
  await run(() => onSave.calls[0].resolve({ id: 1, name: 'old!', version: 2 }))
  await rest()
  expect(onSave.calls[1].args).toEqual([{ id: 1, name: 'old!?', version: 2 }])
})

describe('a draft with a storage key', () => {
  let area
  beforeEach(() => {
    area = memoryStorage()
  })
  const propsOf = (id) => ({ ...RECORD('old', id), storage: draftStorage(`k${id}`, { area }) })
  const texts = () => page.drafts.items.map((it) => it.getDraft().name)

  function Detail({ id }) {
    const reveal = useReveal({ open: true })
    const editor = useRevealEditor(reveal, { ...propsOf(id), onSave() {} })
    return (
      <div {...reveal.getContentProps()}>
        <input data-testid="a-field" {...editor.getFieldProps('name')} />
      </div>
    )
  }

  test('that has followed it to another route is kept again from there', async () => {
    const go = await start(<Line {...propsOf(1)} />)
    await edit()
    await go(null, '/detail')
    await go(<Detail id={1} />)
    await typeIn(field(), '?')
    await go(null, '/away')
    expect(texts()).toEqual(['old!?'])
  })

  test.each([
    ['it is shown', 1],
    ['it waits behind another record', 2],
  ])('is not doubled if its next panel mounts as its last one goes, while %s', async (_, lastId) => {
    const go = await start(<Detail id={1} />)
    await typeIn(field(), '!')
    await wait(300)
    await go(<Detail id={lastId} />)
    await go(<Detail key="other" id={1} />, '/list')
    expect([field().value, texts()]).toEqual(['old!', ['old!']])
  })
})
