// A draft belongs to its record, whichever panel shows that.
import { renderHook } from '@testing-library/react'
import { createRevealGroupStore, draftStorage, RevealGroup, useRevealDrafts } from 'reveal-hooks'
import { CARDS, input } from '../support/card'
import { editors, marks, memoryStorage, warnsOnLeaving } from '../support/editor'
import { phase } from '../support/fixtures'
import { click, mount, pendingSaves, rest, run, toggle, typeIn, wait } from '../support/user'

const [, Card] = CARDS[1]
const person = (id, name) => ({ id, name, email: '' })
const [ADA, BOB, CY] = [person(1, 'Ada'), person(2, 'Bob'), person(3, 'Cy')]

async function pane(first, options) {
  const onSave = pendingSaves()
  const ui = (record) => (
    <Card
      {...{ record, onSave }}
      panel={{ defaultOpen: true, animate: false, value: undefined }}
      {...options?.(record)}
    />
  )
  const { render } = mount(ui(first))
  await rest()
  return {
    onSave,
    sent: () => onSave.calls.map(({ args }) => args[0]),
    async show(record) {
      await run(() => render(ui(record)))
      await rest()
    },
  }
}

describe('one pane', () => {
  test.each([
    ['another record', [BOB]],
    ['another record, after loading', [null, BOB]],
    ['a blank form', [person('', '')]],
    ['a blank form, and then another record', [person('', ''), BOB]],
  ])('that is shown %s has no text of the first, whose draft waits', async (_, others) => {
    const { show, sent } = await pane(ADA)
    await typeIn(input('name'), '!')
    for (const other of others) await show(other)
    expect([input('name').value, marks(), warnsOnLeaving()]).toEqual([others.at(-1).name, '', true])
    await typeIn(input('email'), 'x')
    await run(() => void editors.a.save({ close: false }))
    expect(sent()).toEqual([{ ...others.at(-1), email: 'x' }])
    await show({ ...ADA, email: 'theirs' })
    expect([input('name').value, input('email').value, marks()]).toEqual(['Ada!', 'theirs', 'dirty'])
  })

  test("a blank form's text waits too, if records are shown around it", async () => {
    const { show } = await pane(ADA)
    await show(person('', ''))
    await typeIn(input('name'), 'New')
    await show(ADA)
    expect(input('name').value).toBe('Ada')
    await show(person('', ''))
    expect(input('name').value).toBe('New')
  })

  test('an autosave that is due goes to its own record, and its failure waits there', async () => {
    const { show, sent, onSave } = await pane(ADA, () => ({ autoSaveMs: 5000 }))
    await typeIn(input('name'), '!')
    await show(BOB)
    await run(() => onSave.calls[0].reject('No.'))
    expect([sent(), marks(), phase()]).toEqual([[{ ...ADA, name: 'Ada!' }], '', 'open'])
    await show(ADA)
    expect([input('name').value, marks()]).toEqual(['Ada!', 'dirty error'])
  })

  test("a save's success does not close the next record", async () => {
    const { show, onSave } = await pane(ADA)
    await typeIn(input('name'), '!{Enter}')
    await show(BOB)
    await run(onSave.calls[0].resolve)
    expect([phase(), input('name').value, warnsOnLeaving()]).toEqual(['open', 'Bob', false])
  })

  test.each([
    ['a key for each', ({ id }) => `k${id}`],
    ['one key for all', () => 'k'],
  ])('storage with %s gives no record the draft of another', async (_, keyOf) => {
    const area = memoryStorage()
    const { show } = await pane(ADA, (record) => ({ storage: draftStorage(keyOf(record), { area }) }))
    await typeIn(input('name'), '!')
    await wait(300)
    await show(BOB)
    expect([input('name').value, marks()]).toEqual(['Bob', ''])
    await show(ADA)
    expect(input('name').value).toBe('Ada!')
  })

  describe.each(['before', 'after'])('a new id that comes %s the answer is the same record', (when) => {
    test.each([
      ['it had none', undefined, undefined],
      ["`onSave`'s result has it", 'temporary', { id: 7 }],
    ])('if %s', async (_, id, result) => {
      const { show, onSave } = await pane(person(id, ''))
      await typeIn(input('name'), 'New{Enter}er')
      if (when === 'after') await run(() => onSave.calls[0].resolve(result))
      await show(person(7, 'New'))
      if (when === 'before') await run(() => onSave.calls[0].resolve(result))
      await rest()
      expect([input('name').value, editors.a.draft.id, marks(), editors.a.isStale]).toEqual([
        'Newer',
        7,
        'dirty',
        false,
      ])
    })
  })

  test('a quick second edit does not undo a save that the record has yet to show', async () => {
    const { sent, onSave } = await pane(ADA)
    await typeIn(input('name'), '!{Enter}')
    await run(onSave.calls[0].resolve)
    await toggle()
    await typeIn(input('email'), 'x{Enter}')
    expect(sent()[1]).toEqual({ ...ADA, name: 'Ada!', email: 'x' })
    await run(onSave.calls[1].resolve)
    await wait(10_000)
    await toggle()
    expect(input('name').value).toBe('Ada')
  })
})

describe('in a group', () => {
  async function list(records, keyOf, panelValueOf) {
    const [group, onSave] = [createRevealGroupStore({ multiple: true }), vi.fn()]
    const drafts = renderHook(() => useRevealDrafts(group)).result
    onTestFinished(() => run(drafts.current.discardAll))
    const ui = (shown) => (
      <RevealGroup store={group} multiple>
        {shown.map((record, index) => (
          <Card
            key={keyOf(record, index)}
            name={record.name}
            {...{ record, onSave }}
            panel={{ value: panelValueOf(record, index) }}
          />
        ))}
      </RevealGroup>
    )
    const { render } = mount(ui(records))
    return { drafts, onSave, show: (shown) => run(() => render(ui(shown))).then(rest) }
  }
  const [byId, byIndex] = [({ id }) => id, (_, index) => index]

  describe.each([
    ['id', byId],
    ['index', byIndex],
  ])('whose rows have their index as `value`, and their %s as key,', (_, keyOf) => {
    test.each([
      ['deletes the first', [BOB, CY]],
      ['adds one above', [person(4, 'Di'), ADA, BOB, CY]],
      ['reverses them', [CY, BOB, ADA]],
    ])('each text stays with its record when a colleague %s', async (_, records) => {
      const { show, drafts, onSave } = await list([ADA, BOB, CY], keyOf, byIndex)
      for (const { name } of [BOB, CY]) {
        await toggle(name)
        await typeIn(input('email', name), name)
      }
      await show(records)
      for (const { name } of records) if (phase(name) === 'closed') await toggle(name)
      const emailOf = ({ name }) => (name === 'Bob' || name === 'Cy' ? name : '')
      expect(records.map(({ name }) => input('email', name).value)).toEqual(records.map(emailOf))
      await run(drafts.current.saveAll)
      expect(onSave.mock.calls.map(([it]) => `${it.name} ${it.email}`).sort()).toEqual(['Bob Bob', 'Cy Cy'])
    })
  })

  test('what was saved is still shown by a row that has scrolled away and back', async () => {
    const { show } = await list([ADA], byId, byId)
    await toggle('Ada')
    await typeIn(input('email', 'Ada'), 'x')
    await click('Ada-save')
    for (const records of [[], [ADA]]) await show(records)
    await toggle('Ada')
    expect(input('email', 'Ada').value).toBe('x')
  })

  test('a record of another kind with the same id gets no draft', async () => {
    const order = { id: 1, name: 'Order', total: 5 }
    const { show } = await list([ADA], byIndex, byIndex)
    await toggle('Ada')
    await typeIn(input('email', 'Ada'), 'x')
    await show([BOB, order])
    await toggle('Order')
    expect([input('email', 'Order').value, marks('Order')]).toEqual(['', ''])
  })
})
