import { getConfig } from '@testing-library/dom'
import { version } from 'react'
import { RevealErrorMessage } from 'reveal-hooks'
import * as v from 'valibot'
import { z } from 'zod'
import { editors, marks, pagers } from '../support/editor'
import { $, deferred, phase } from '../support/fixtures'
import { control, textOf } from '../support/form'
import { click, press, replaceText, rest, run, show, toggle, typeIn, wait } from '../support/user'

/** For what ends in a move of focus. Its events start an `act` of their own, which React 18 cannot nest in the end of ours. */
const runAndFocus = (work) =>
  getConfig().asyncWrapper(async () => {
    const [result] = await Promise.all([work(), vi.advanceTimersByTimeAsync(60)])
    return result
  })

const value = { id: 7, name: 'Ada', lines: [{ sku: 'a' }] }

const fields = ({ getFieldProps }) => (
  <>
    <input aria-label="Name" {...getFieldProps('name')} />
    <input aria-label="Article" {...getFieldProps('lines[0].sku')} />
    <RevealErrorMessage field="name" data-testid="name-error" />
  </>
)

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

const text = z.string().trim().min(1, 'Needed.')
const valibotText = v.pipe(v.string(), v.trim(), v.minLength(1, 'Needed.'))

describe.each([
  ['zod', z.object({ name: text, lines: z.array(z.object({ sku: text })) })],
  ['zod, async', z.object({ name: text.refine(async () => true), lines: z.array(z.object({ sku: text })) })],
  ['Valibot', v.object({ name: valibotText, lines: v.array(v.object({ sku: valibotText })) })],
  ['Valibot, async', v.objectAsync({ name: valibotText, lines: v.array(v.object({ sku: valibotText })) })],
])('%s', (_, schema) => {
  describe.each([
    ['an open', () => {}],
    ['a closed', () => toggle()],
    ['an unmounted', () => run(() => pagers.a(false))],
  ])('in %s row', (_, leave) => {
    async function saveWith(name, sku) {
      const { sent } = await show(fields, { value, schema })
      await replaceText(control('name'), name)
      await replaceText(control('lines[0].sku'), sku)
      await leave()
      const isSaved = await runAndFocus(editors.a.save)
      await run(() => pagers.a(true))
      await rest()
      return [isSaved, sent()]
    }

    test('refuses, by field', async () => {
      expect(await saveWith(' ', ' ')).toEqual([false, []])
      expect(editors.a.error).toMatchObject({ code: 'invalid', fields: { name: 'Needed.', 'lines[0].sku': 'Needed.' } })
      expect([marks(), $('a-error').textContent]).toEqual(['dirty error', expect.stringContaining('Article: Needed.')])
    })

    test('gives onSave its output, with the id that it has stripped', async () => {
      expect(await saveWith(' Bo ', 'b ')).toEqual([true, [{ id: 7, name: 'Bo', lines: [{ sku: 'b' }] }]])
    })
  })

  test('what the server has put in a line is sent back, though the schema does not list it', async () => {
    const lines = [
      { id: 1, sku: 'a', price: 5 },
      { id: 2, sku: 'b', price: 6 },
    ]
    const { sent } = await show(fields, { value: { ...value, lines }, schema })
    await run(() => editors.a.setDraft({ ...value, lines: [{ ...lines[1], sku: ' c', isFolded: true }, lines[0]] }))
    await runAndFocus(editors.a.save)
    expect(sent()[0].lines).toEqual([{ id: 2, sku: 'c', price: 6 }, lines[0]])
  })

  test('the faulty field takes focus, and its message goes as it is corrected', async () => {
    await show(fields, { value, schema })
    await replaceText(control('name'), ' ')
    await click('a-save')
    await rest()
    expect([document.activeElement, $('name-error').textContent]).toEqual([control('name'), 'Needed.'])
    await press('x')
    expect([$('name-error'), marks()]).toEqual([null, 'dirty'])
  })

  test('an autosave waits in silence, and goes on when the draft is valid', async () => {
    const { sent } = await show(fields, { value, schema, autoSaveMs: 300 })
    await replaceText(control('name'), ' ')
    await wait(1000)
    expect([sent(), marks()]).toEqual([[], 'dirty'])
    await press('x')
    await wait(1000)
    expect(sent()).toEqual([{ ...value, name: 'x' }])
  })

  test('a save on closing is refused, and the row stays open', async () => {
    const { sent } = await show(fields, { value, schema, whenDirty: 'save' })
    await replaceText(control('name'), ' ')
    await toggle()
    expect([sent(), phase()]).toEqual([[], 'open'])
  })
})

describe('a slow schema', () => {
  async function start(props) {
    const validate = deferred()
    const shown = await show(fields, { value, schema: schemaOf(validate), ...props })
    await typeIn(control('name'), 'x')
    async function pass(index) {
      const { args, resolve } = validate.calls[index]
      await runAndFocus(() => resolve({ value: args[0] }))
      await rest()
    }
    return { ...shown, validate, pass }
  }

  test('counts as saving, and a second press sends nothing more', async () => {
    const { sent, pass } = await start()
    await press('{Enter}{Enter}')
    expect(marks()).toBe('dirty saving')
    await pass(0)
    expect([sent(), phase()]).toEqual([[{ ...value, name: 'Adax' }], 'closed'])
  })

  test('checks again what was typed meanwhile', async () => {
    const { sent, pass } = await start()
    await press('{Enter}y')
    await pass(0)
    expect(sent()).toEqual([])
    await pass(1)
    expect(sent()).toEqual([{ ...value, name: 'Adaxy' }])
  })

  test("does not let a colleague's change slip past", async () => {
    const { sent, pass, update } = await start()
    await press('{Enter}')
    await update(fields, { value: { ...value, name: 'Theirs' } })
    await pass(0)
    expect([sent(), editors.a.error.code]).toEqual([[], 'conflict'])
  })

  test('keeps the draft while it does not answer, and Cancel still works', async () => {
    const { sent, pass } = await start()
    let outcome
    await run(() => {
      outcome = editors.a.save()
    })
    await wait(60_000)
    expect(editors.a.draft.name).toBe('Adax')
    await click('a-discard')
    expect([await outcome, marks(), phase()]).toEqual([false, '', 'closed'])
    await pass(0)
    expect(sent()).toEqual([])
  })

  test('is not seen in an autosave, and holds up no Save', async () => {
    const { sent, pass } = await start({ autoSaveMs: 300 })
    await wait(400)
    expect(marks()).toBe('dirty')
    await press('{Enter}')
    await pass(1)
    await pass(0)
    expect(sent()).toEqual([{ ...value, name: 'Adax' }])
  })
})

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('The check is down.'))],
  ['answers nothing', () => {}],
])('a schema that %s keeps the draft, and says so', async (_, validate) => {
  const { sent } = await show(fields, { value, schema: schemaOf(validate) })
  await typeIn(control('name'), 'x{Enter}')
  expect([sent(), marks(), control('name').value]).toEqual([[], 'dirty error', 'Adax'])
  await click('a-discard')
  expect(marks()).toBe('')
})

test('a row that would ask does so if its autosave is refused', async () => {
  await show(fields, { value, schema: z.object({ name: text }), autoSaveMs: 5000, whenDirty: 'ask' })
  await replaceText(control('name'), ' ')
  await toggle()
  expect(editors.a.isAsking).toBe(true)
})

describe('with plain fields', () => {
  const plain = (
    <>
      <input type="hidden" name="id" value="7" />
      <input name="age" defaultValue="3" />
      <input type="checkbox" name="gift" />
      {['a', 'b'].flatMap((it) => [
        <input key={it} type="checkbox" name="one" value={it} defaultChecked={it === 'a'} />,
        <input key={`none-${it}`} type="checkbox" name="none" value={it} />,
        <input key={`radio-${it}`} type="radio" name="size" value={it} defaultChecked={it === 'a'} />,
        <input key={`text-${it}`} name="phone" defaultValue={it} />,
      ])}
      <select name="tags" multiple defaultValue={['x']}>
        <option>x</option>
      </select>
      <input type="file" name="photo" />
    </>
  )
  const schema = z.object({ age: z.coerce.number().max(99, 'Too old.') })

  test.each([true, false])('it is given the entries, with lists as lists, if mounted is %s', async (isMounted) => {
    const { sent } = await show(plain, { schema })
    await typeIn(control('age'), '0')
    await run(() => pagers.a(isMounted))
    await run(editors.a.save)
    expect(sent()).toEqual([{ id: '7', age: 30, one: ['a'], none: [], size: 'a', phone: ['a', 'b'], tags: ['x'] }])
  })

  test.skipIf(version.startsWith('18'))('an action is checked too, and still gets FormData', async () => {
    const action = vi.fn(async () => {})
    await show(<input name="age" defaultValue="3" />, { schema, action, onSave: undefined })
    await typeIn(control('age'), '00{Enter}')
    expect([action.mock.calls, editors.a.error.fields]).toEqual([[], { age: 'Too old.' }])
    await press('{Backspace}{Enter}')
    expect(action.mock.calls.map(([it]) => textOf(it))).toEqual(['age=30'])
  })
})
