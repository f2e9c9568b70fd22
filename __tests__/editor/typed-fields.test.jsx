import { useState } from 'react'
import { useReveal, useRevealEditor, useRevealField } from 'reveal-hooks'
import { editors, marks } from '../support/editor'
import { $, takeLogs } from '../support/fixtures'
import { control } from '../support/form'
import { click, mount, pendingSaves, press, replaceText, rest, run, show, typeIn } from '../support/user'

const fieldsAt =
  (...paths) =>
  (editor) =>
    paths.map((path) => <input key={path} {...editor.getFieldProps(path)} />)

function Bound({ name, saved = '', editor }) {
  const [value, setValue] = useRevealField(name, saved, editor)
  return (
    <input data-testid={name} value={value} onChange={({ target }) => setValue((last) => last + target.value.at(-1))} />
  )
}

describe('a path', () => {
  test.each([
    ['lines.1.sku', { lines: [{ sku: 'a' }, { sku: 'b' }] }, { lines: [{ sku: 'a' }, { sku: 'bx' }] }],
    ['lines[0][sku]', { lines: [{ sku: 'a' }] }, { lines: [{ sku: 'ax' }] }],
    ['a.b', { 'a.b': 'key', a: { b: 'path' } }, { 'a.b': 'keyx', a: { b: 'path' } }],
    ['env.a.b', { env: { 'a.b': '' } }, { env: { 'a.b': 'x' } }],
    ['address.city', { id: 1 }, { id: 1, address: { city: 'x' } }],
    ['address.city', { address: null }, { address: { city: 'x' } }],
    ['phones.0.number', { id: 1 }, { id: 1, phones: [{ number: 'x' }] }],
    ['0.sku', [{ sku: 'a' }], [{ sku: 'ax' }]],
  ])('%s edits %j, and is clean when that is taken back', async (path, value, expected) => {
    const { sent } = await show(fieldsAt(path), { value: Object.freeze(value) })
    await typeIn(control(path), 'x')
    await press('{Backspace}')
    expect(marks()).toBe('')
    await press('x{Enter}')
    expect(sent()).toEqual([expected])
  })

  test.each(['__proto__.x', 'constructor.prototype.x', 'toString.x', 'a.__proto__.x'])(
    '%s reaches no prototype',
    async (path) => {
      const { sent } = await show(fieldsAt(path), { value: { a: {} } })
      expect(control(path).value).toBe('')
      await typeIn(control(path), 'x{Enter}')
      const [saved] = sent()
      expect([{}.x, Object.x, {}.toString.x, saved.x, saved.a.x]).toEqual(Array(5).fill(undefined))
    },
  )

  test.each(['name.first', 'lines.length', 'lines.99999999.sku'])(
    '%s has no place, says so, and spoils nothing',
    async (path) => {
      const value = { name: 'Ada', lines: [] }
      await show(fieldsAt(path), { value })
      const errors = []
      const hear = (event) => errors.push(event.preventDefault() ?? event.error.message)
      addEventListener('error', hear)
      await typeIn(control(path), 'x').catch((error) => errors.push(error.message))
      removeEventListener('error', hear)
      expect([...errors, takeLogs()].join()).toContain(`The path "${path}" cannot be edited`)
      expect(editors.a.draft).toEqual(value)
    },
  )

  test('an object that the app has added stays when its field is emptied', async () => {
    await show(fieldsAt('address.city'), { value: { id: 1 } })
    await run(() => editors.a.setDraft({ id: 1, address: { city: '' } }))
    await typeIn(control('address.city'), 'x{Backspace}')
    expect(editors.a.draft).toEqual({ id: 1, address: { city: '' } })
  })

  test('a field that is emptied during its save is sent empty', async () => {
    const onSave = pendingSaves()
    await show(fieldsAt('note'), { value: { id: 1 }, onSave })
    await typeIn(control('note'), 'x{Enter}{Backspace}')
    expect(editors.a.draft).toEqual({ id: 1, note: '' })
  })

  test('two users who each fill in a field of a missing member have no conflict', async () => {
    const fields = fieldsAt('address.city')
    const { sent, update } = await show(fields, { value: { id: 1 } })
    await typeIn(control('address.city'), 'Oslo')
    await update(fields, { value: { id: 1, address: { zip: '0150' } } })
    await click('a-save')
    expect(sent()).toEqual([{ id: 1, address: { city: 'Oslo', zip: '0150' } }])
  })

  test('what is typed before the value has loaded leaves the rest of its object', async () => {
    const fields = fieldsAt('address.city')
    const { sent, update } = await show(fields, { value: undefined })
    await typeIn(control('address.city'), 'Oslo')
    await update(fields, { value: { id: 1, address: { city: '', zip: '0150' } } })
    await click('a-save')
    expect(sent()).toEqual([{ id: 1, address: { city: 'Oslo', zip: '0150' } }])
  })
})

describe('the props decide the type', () => {
  test('text stays text beside a number, and a radio button gives its own value', async () => {
    const fields = ({ getFieldProps }) => (
      <>
        <input {...getFieldProps('zip')} />
        <input {...getFieldProps('qty', { type: 'number' })} />
        {[false, 2].map((value) => (
          <input key={value} {...getFieldProps('size', { type: 'radio', value })} />
        ))}
      </>
    )
    await show(fields, { value: { zip: 1, qty: '1', size: null } })
    await typeIn(control('zip'), '0')
    await typeIn(control('qty'), '0')
    await click(control('size'))
    expect(editors.a.draft).toEqual({ zip: '10', qty: 10, size: false })
    await click(control('size', 1))
    expect([editors.a.draft.size, control('size').checked]).toEqual([2, false])
  })

  test('a box that is cleared and ticked again is no edit', async () => {
    const fields = ({ getFieldProps }) =>
      [1, 2].map((value) => <input key={value} {...getFieldProps('tags', { type: 'checkbox', value })} />)
    await show(fields, { value: { tags: [1, 2, 3] } })
    await click(control('tags'))
    expect(editors.a.draft.tags).toEqual([2, 3])
    await click(control('tags'))
    expect(marks()).toBe('')
  })

  test("the caller's handler runs too", async () => {
    const onChange = vi.fn()
    await show((editor) => <input {...editor.getFieldProps('name', { onChange })} />, { value: { name: '' } })
    await typeIn(control('name'), 'x')
    expect([onChange.mock.calls.length, editors.a.draft]).toEqual([1, { name: 'x' }])
  })
})

describe("a line's message stays with it", () => {
  const lines = ['a', 'b', 'c'].map((id) => ({ id, sku: id }))
  const fields = ({ draft, getFieldProps }) =>
    draft.lines.map(({ id }, index) => <input key={id} {...getFieldProps(`lines.${index}.sku`)} />)
  const refuse = (onSave) => run(() => onSave.calls[0].resolve({ errors: { 'lines.1.sku': ['Sold out.'] } }))
  const removeFirst = () => run(() => editors.a.setDraft((it) => ({ lines: it.lines.slice(1) })))

  test.each([
    [
      'a colleague removes one above',
      async (onSave, update) => refuse(onSave).then(() => update(fields, { value: { lines: lines.slice(1) } })),
    ],
    ['the user does', (onSave) => refuse(onSave).then(removeFirst)],
    ['the user does during the save', (onSave) => removeFirst().then(() => refuse(onSave))],
  ])('when %s', async (_, act) => {
    const onSave = pendingSaves()
    const { update } = await show(fields, { value: { lines }, onSave })
    await typeIn(control('lines.1.sku'), '!{Enter}')
    await act(onSave, update)
    await rest()
    expect(editors.a.error.fields).toEqual({ 'lines.0.sku': 'Sold out.' })
    await typeIn(control('lines.0.sku'), '?')
    expect(editors.a.error).toBeNull()
  })
})

test('useRevealField takes a path, and adds what the record lacks', async () => {
  const fields = (
    <>
      <Bound name="nickname" saved="@" />
      <Bound name="address.city" />
    </>
  )
  const { sent } = await show(fields, { value: { id: 1, address: { city: 'Os' } } })
  expect(marks()).toBe('')
  await typeIn($('nickname'), 'al')
  await typeIn($('address.city'), 'lo{Enter}')
  expect(sent()).toEqual([{ id: 1, nickname: '@al', address: { city: 'Oslo' } }])
})

describe('beside a value, development warns of', () => {
  test('a named input that is bound to nothing', async () => {
    await show(<input name="note" />, { value: { note: '' } })
    await typeIn(control('note'), 'x')
    expect(takeLogs()).toMatch(/"note" has changed and the draft has not.*getFieldProps.*useRevealField/)
  })

  test('useRevealField under getFormProps() with no editor', async () => {
    function Card() {
      const editor = useRevealEditor(useReveal(), { value: { note: '' }, onSave() {} })
      return (
        <form {...editor.getFormProps()}>
          <Bound name="note" />
        </form>
      )
    }
    mount(<Card />)
    await rest()
    await typeIn($('note'), 'x')
    expect(takeLogs()).toMatch(/useRevealField\("note"\) has no editor.*third argument/)
  })

  test('no field that is ignored, has no name, or refuses a key', async () => {
    function Digits() {
      const [text, setText] = useState('')
      return <input name="digits" value={text} onChange={({ target }) => setText(target.value.replace(/\D/g, ''))} />
    }
    const fields = (
      <>
        <input name="search" data-reveal-ignore />
        <input data-testid="filter" />
        <Digits />
      </>
    )
    await show(fields, { value: {} })
    for (const input of [control('search'), $('filter'), control('digits')]) await replaceText(input, 'x')
    expect(takeLogs()).toBe('')
  })
})

test('getFieldProps with no value says what it needs', async () => {
  await show(fieldsAt('name'))
  expect(takeLogs()).toMatch(/getFieldProps\(\) edits a `value`/)
})
