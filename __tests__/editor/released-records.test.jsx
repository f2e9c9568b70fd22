// The texts in records/written-at-*.json are what those releases wrote for these forms. They are never to be changed.
import { draftStorage, useRevealField } from 'reveal-hooks'
import { editors, marks, memoryStorage, Row } from '../support/editor'
import { data, panel } from '../support/form'
import { mount, rest } from '../support/user'
import second from './records/written-at-3a0b3ed.json'
import first from './records/written-at-37fb939.json'

const FIELDS = (
  <>
    <input name="title" defaultValue="old" />
    <input name="emptied" defaultValue="old" />
    <textarea name="notes" defaultValue="one" />
    <input type="checkbox" name="on" defaultChecked />
    <input type="checkbox" name="days" value="mon" />
    <input type="checkbox" name="days" value="tue" />
    <input type="radio" name="size" value="s" defaultChecked />
    <input type="radio" name="size" value="m" />
    <select name="single" defaultValue="x">
      <option>x</option>
      <option>y</option>
    </select>
    <input name="tag" defaultValue="a" />
    <input name="tag" defaultValue="b" />
    <input name="lines[0].qty" defaultValue="1" />
    <input name="lines[1].qty" defaultValue="2" />
  </>
)
const ORDER = { id: 7, note: 'old', gone: 1, at: { city: 'Oslo', zip: '1' }, lines: [{ id: 1, qty: 1 }] }
const EDITED = {
  id: 7,
  note: 'né “x”',
  at: { city: 'Rome', zip: '1' },
  lines: [
    { id: 1, qty: 5 },
    { id: 2, qty: 1 },
  ],
  added: true,
}
const dates = {
  serialize: JSON.stringify,
  deserialize: (text) => JSON.parse(text, (key, value) => (key === 'due' ? new Date(value) : value)),
}

async function open(text, props, options) {
  vi.setSystemTime(JSON.parse(text).savedAt + 1000)
  const storage = draftStorage('k', { area: memoryStorage({ k: text }), ...options })
  mount(<Row {...{ panel, storage }} {...props} />)
  await rest()
  expect([marks(), editors.a.conflicts]).toEqual(['dirty', []])
  return editors.a.draft
}

describe.each([
  ['37fb939', first],
  ['3a0b3ed', second],
])('a record that was written at %s opens whole', (_, records) => {
  test('with plain fields', async () => {
    await open(records.fields, { children: FIELDS })
    expect(data().replace('\r', '')).toBe(
      'title=né “x” emptied= notes=one\ntwo days=tue size=m single=y tag=a tag=b2 lines[0].qty=1 lines[1].qty=50',
    )
  })

  test('with a value', async () => {
    expect(await open(records.value, { value: ORDER, children: <i /> })).toEqual(EDITED)
  })

  test('and is merged with what a colleague has saved since', async () => {
    const theirs = { id: 3, qty: 9 }
    const value = { ...ORDER, at: { ...ORDER.at, zip: '2' }, lines: [theirs, ...ORDER.lines] }
    expect(await open(records.value, { value, children: <i /> })).toEqual({
      ...EDITED,
      at: { city: 'Rome', zip: '2' },
      lines: [theirs, ...EDITED.lines],
    })
  })
})

describe('and so does one that only 3a0b3ed could write', () => {
  test('by `serialize`', async () => {
    const props = { value: { due: new Date(0) }, children: <i /> }
    expect(await open(second.serialized, props, dates)).toEqual({ due: new Date(5000) })
  })

  test('with the state of useRevealField', async () => {
    const Tags = () => <input type="hidden" name="tags" value={useRevealField('tags', ['a'])[0]} />
    await open(second.state, { children: <Tags /> })
    expect(data()).toBe('tags=a,b')
  })

  test('with a list whose length the user has changed', async () => {
    await open(second.reshaped, { children: ['1', '2'].map((it) => <input key={it} name="phone" defaultValue={it} />) })
    expect(data()).toBe('phone=1 phone=22')
  })
})
