// What the user has added has a temporary id until the server gives it one. It must be created once, and whole.
import { renderHook } from '@testing-library/react'
import { draftStorage, RevealGroup, useRevealDrafts } from 'reveal-hooks'
import { CARDS, input } from '../support/card'
import { editors, marks, memoryStorage } from '../support/editor'
import { control } from '../support/form'
import { click, mount, pendingSaves, rest, run, show, toggle, typeIn, wait } from '../support/user'

const [, Card] = CARDS[1]
const BLANK = { id: 'temporary', name: '', email: '' }
const CREATED = { id: 7, name: 'New', email: '' }

describe.each([
  ['in a group', RevealGroup],
  ['in no group', 'div'],
])('a new row %s, whose key and value are its id,', (_, List) => {
  async function start(options) {
    const onSave = pendingSaves()
    const lent = { onSave, getValue: (id) => (id === CREATED.id ? CREATED : undefined) }
    const drafts = renderHook(() => useRevealDrafts(undefined, lent)).result
    const row = (record) => (
      <Card
        key={record.id}
        {...{ record, onSave }}
        panel={{ value: record.id, animate: false }}
        {...options?.(record)}
      />
    )
    const { render } = mount(<List>{[row(BLANK)]}</List>)
    await toggle()
    return {
      drafts,
      sent: () => onSave.calls.map(({ args: [{ id, name }] }) => [id, name]),
      answer: (result = CREATED) => run(() => onSave.calls[0].resolve(result)).then(rest),
      list: (...records) => run(() => render(<List>{records.map(row)}</List>)).then(rest),
    }
  }

  describe.each([
    ['before the answer', ({ list, answer }) => list(CREATED).then(() => answer())],
    ['after the answer', ({ list, answer }) => answer().then(() => list(CREATED))],
    [
      'some time after it has gone',
      async ({ list, answer }) => {
        await list()
        await answer()
        await list(CREATED)
      },
    ],
  ])('and which is replaced %s,', (_, finish) => {
    const area = memoryStorage()
    afterEach(() => area.items.clear())

    test.each([
      ['', undefined],
      [', with storage', ({ id }) => ({ storage: draftStorage(`row/${id}`, { area }) })],
    ])('hands on what was typed during its save%s', async (_, options) => {
      const world = await start(options)
      await typeIn(input('name'), 'New{Enter}er')
      await wait(300)
      await finish(world)
      await toggle()
      await wait(300)
      expect([input('name').value, marks(), editors.a.isStale]).toEqual(['Newer', 'dirty', false])
      expect(world.drafts.current.items.map(({ key }) => key)).toEqual([7])
      expect([...area.items.keys()]).toEqual(options ? ['row/7'] : [])
    })

    test('is not created again by a second Save', async () => {
      const world = await start()
      await typeIn(input('name'), 'New{Enter}er{Enter}')
      await finish(world)
      await run(() => void world.drafts.current.saveAll())
      expect(world.sent()).toEqual([
        ['temporary', 'New'],
        [7, 'Newer'],
      ])
    })
  })

  test('is not created again by an autosave, while the list is behind', async () => {
    const { answer, sent } = await start(() => ({ autoSaveMs: 300 }))
    await typeIn(input('name'), 'New')
    await wait(300)
    await answer()
    await typeIn(input('name'), 'er')
    await wait(300)
    expect(sent().at(-1)).toEqual([7, 'Newer'])
  })

  test('is saved by its list if it belongs on another page', async () => {
    const { list, answer, drafts, sent } = await start()
    await typeIn(input('name'), 'New{Enter}er')
    await list()
    await answer()
    await run(() => void drafts.current.saveAll())
    expect(sent().at(-1)).toEqual([7, 'Newer'])
  })

  test('does not take the id of a result that is something else', async () => {
    const { list, answer } = await start()
    await typeIn(input('name'), 'New{Enter}er')
    await list(CREATED)
    await answer({ id: 7, job: 'queued' })
    await toggle()
    expect(input('name').value).toBe('New')
  })

  test('creates another if it stays as a blank form', async () => {
    const { answer, sent } = await start()
    await typeIn(input('name'), 'New{Enter}')
    await answer()
    await wait(10_000)
    await toggle()
    await typeIn(input('name'), 'Next{Enter}')
    expect(sent().at(-1)).toEqual(['temporary', 'Next'])
  })
})

describe('a new line', () => {
  const order = (...lines) => ({ id: 1, note: '', lines })
  const [OLD, MINE] = [
    { id: 1, sku: 'A' },
    { id: 'temporary', sku: 'B' },
  ]
  const note = ({ getFieldProps }) => <input {...getFieldProps('note')} />

  async function meet(mine, theirs) {
    const world = await show(note, { value: order(OLD) })
    await run(() => editors.a.setDraft(order(OLD, mine)))
    await world.update(note, { value: order(OLD, theirs) })
    return world
  }

  test('that has reached the server unknown to us is a conflict, and is not saved twice', async () => {
    const { sent } = await meet({ ...MINE, sku: 'b ' }, { id: 2, sku: 'B', price: 5 })
    await typeIn(control('note'), 'x{Enter}')
    expect([sent(), editors.a.conflicts]).toEqual([[], ['lines']])
    await wait(1000)
    await click('a-save')
    expect(sent()[0].lines.map(({ sku }) => sku)).toEqual(['A', 'b '])
  })

  test.each([
    ['differs', MINE, { id: 2, sku: 'C' }],
    ['is as blank', { id: 'temporary', sku: '', qty: 1 }, { id: 2, sku: '', qty: 1 }],
  ])("stays beside a colleague's that %s", async (_, mine, theirs) => {
    await meet(mine, theirs)
    expect([editors.a.draft.lines.length, editors.a.conflicts]).toEqual([3, []])
  })
})
