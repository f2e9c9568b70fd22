import { zodResolver } from '@hookform/resolvers/zod'
import { useForm as useTanStackForm } from '@tanstack/react-form'
import { useEffect, useState } from 'react'
import { Controller, useFieldArray, useForm } from 'react-hook-form'
import {
  createRevealStore,
  RevealErrorMessage,
  RevealPanel,
  useRevealDrafts,
  useRevealEditor,
  useRevealPanelState,
} from 'reveal-hooks'
import { useRevealHookForm } from 'reveal-hooks/react-hook-form'
import { userEvent } from 'vitest/browser'
import { z } from 'zod'
import { frames, mount, until } from '../support/browser'
import { Button } from '../support/counter'
import { editors, marks } from '../support/editor'
import { $, phase } from '../support/fixtures'
import { control, data, toggle, typeIn } from '../support/plain'

const ORDER = {
  id: 1,
  name: 'Ada',
  age: 30,
  tier: 'low',
  lines: [
    { id: 'a', sku: 'apples' },
    { id: 'b', sku: 'pears' },
  ],
}

const schema = z.object({
  name: z.string().trim().min(1, 'Needed.'),
  nick: z.string(),
  lines: z.array(z.object({ id: z.string(), sku: z.string().min(1, 'Needed.') })),
})

const page = {}

/** Shows `Form` in a row that can unmount, and returns what it has saved. */
async function start(Form, { first = () => ORDER, ...props } = {}) {
  const store = createRevealStore({ defaultOpen: true })
  const sent = []
  function Page() {
    const [saved, setSaved] = useState(first)
    const [isShown, setShown] = useState(true)
    Object.assign(page, { setSaved, setShown, drafts: useRevealDrafts(undefined, { onSave, getValue: () => saved }) })
    async function onSave(order) {
      sent.push(order)
      setSaved(order)
    }
    const row = (
      <RevealPanel
        {...{ store }}
        animate={false}
        data-testid="a"
        content={<Form value={saved} {...{ onSave }} {...props} />}
      >
        <RevealPanel.Trigger data-testid="a-trigger" />
        <RevealPanel.Bottom>
          <RevealErrorMessage data-testid="a-error" />
        </RevealPanel.Bottom>
      </RevealPanel>
    )
    return isShown && row
  }
  mount(<Page />)
  onTestFinished(() => editors.a.discard())
  await frames(2)
  return sent
}

async function change(work) {
  work()
  await frames(3)
}

const colleague = (members) => change(() => page.setSaved((it) => ({ ...it, ...members })))
const setShown = (isShown) => change(() => page.setShown(isShown))
const emptyName = () => typeIn(control('name'), '{Backspace}'.repeat(3))

function HookForm({ formOptions, rules, resetsOnLoad, ...options }) {
  const form = useForm({ defaultValues: options.value, ...formOptions?.(options.value) })
  const editor = useRevealHookForm(form, useRevealPanelState(), options)
  const lines = useFieldArray({ control: form.control, name: 'lines' })
  editors.a = editor
  useEffect(() => {
    if (resetsOnLoad) form.reset(options.value)
  }, [resetsOnLoad, form, options.value])
  const tier = ({ field }) => (
    <button type="button" data-testid="tier" onClick={() => field.onChange('high')}>
      {field.value}
    </button>
  )
  return (
    <form {...editor.getFormProps({ 'data-testid': 'a-form' })}>
      <input aria-label="Name" {...form.register('name', rules)} />
      <output data-testid="own-error">{form.formState.errors.name?.message}</output>
      <input {...form.register('nick')} />
      <input {...form.register('age')} />
      {options.value?.tags &&
        ['a', 'c'].map((it) => <input key={it} type="checkbox" value={it} {...form.register('tags')} />)}
      <Controller control={form.control} name="tier" render={tier} />
      {lines.fields.map(({ id }, index) => (
        <input key={id} {...form.register(`lines.${index}.sku`)} />
      ))}
      <Button id="add" onClick={() => lines.append({ id: 'c', sku: '' })} />
      <Button id="swap" onClick={() => lines.swap(0, 1)} />
      <Button id="remove" onClick={() => lines.remove(0)} />
    </form>
  )
}

describe('useRevealHookForm', () => {
  test('tabbing through, and typing that is taken back, leave it clean', async () => {
    await start(HookForm)
    await typeIn(control('nick'), 'x{Backspace}{Tab}{Tab}')
    await typeIn(control('name'), 'x{Backspace}')
    expect(marks()).toBe('')
  })

  test('fields, a Controller and a field array outlast an unmount, merge, and are saved', async () => {
    const sent = await start(HookForm)
    await typeIn(control('nick'), 'Al')
    await typeIn(control('lines.0.sku'), '!')
    for (const id of ['tier', 'swap', 'remove', 'add']) await change(() => $(id).click())
    await typeIn(control('lines.1.sku'), 'figs')
    await setShown(false)
    await colleague({ name: 'Bo' })
    await setShown(true)
    expect([data(), $('tier').textContent]).toEqual([
      'name=Bo nick=Al age=30 lines.0.sku=apples! lines.1.sku=figs',
      'high',
    ])
    await typeIn(control('nick'), '{Enter}')
    await until(() => phase() === 'closed')
    const lines = [
      { id: 'a', sku: 'apples!' },
      { id: 'c', sku: 'figs' },
    ]
    expect(sent).toEqual([{ ...ORDER, name: 'Bo', nick: 'Al', tier: 'high', lines }])
  })

  test("the caret stays in its line when a colleague's arrives above", async () => {
    await start(HookForm)
    await typeIn(control('lines.1.sku'), '{ArrowLeft}1')
    await colleague({ lines: [{ id: 'z', sku: 'caviar' }, ...ORDER.lines] })
    await userEvent.keyboard('2')
    expect(editors.a.draft.lines.map(({ sku }) => sku)).toEqual(['caviar', 'apples', 'pear12s'])
  })

  test.each([
    ['`values`', { formOptions: (values) => ({ values }) }],
    ['an effect', { resetsOnLoad: true }],
  ])('a form that is reset to each new record by %s keeps the edit', async (_, props) => {
    await start(HookForm, props)
    await typeIn(control('name'), '!')
    await colleague({ age: 31 })
    await setShown(false)
    await setShown(true)
    expect([control('name').value, control('age').value, marks()]).toEqual(['Ada!', '31', 'dirty'])
  })

  test('what is typed while the record loads is there afterwards', async () => {
    await start(HookForm, { first: () => undefined })
    await typeIn(control('nick'), 'Al')
    await change(() => page.setSaved(ORDER))
    expect([editors.a.draft, control('nick').value, control('name').value]).toEqual([
      { ...ORDER, nick: 'Al' },
      'Al',
      'Ada',
    ])
  })

  test('a box that is cleared and ticked again is no edit', async () => {
    await start(HookForm, { first: () => ({ ...ORDER, tags: ['c', 'a'] }) })
    for (const mark of ['dirty', '']) {
      await change(() => control('tags', 1).click())
      expect(marks()).toBe(mark)
    }
  })

  test('Cancel puts everything back in a form that stays mounted', async () => {
    await start(HookForm)
    const before = data()
    await typeIn(control('nick'), 'Al')
    for (const id of ['tier', 'remove']) await change(() => $(id).click())
    await change(() => editors.a.setDraft(ORDER))
    expect([data(), $('tier').textContent, marks()]).toEqual([before, 'low', ''])
  })

  test("the server's errors reach the form, until their field is edited", async () => {
    await start(HookForm, { onSave: async () => ({ errors: { name: ['Taken.'] } }) })
    await typeIn(control('name'), '!{Enter}')
    await until(() => $('own-error').textContent === 'Taken.')
    await userEvent.keyboard('?')
    await until(() => $('own-error').textContent === '')
  })

  test("onSave gets the resolver's output", async () => {
    const sent = await start(HookForm, { formOptions: () => ({ resolver: zodResolver(schema) }) })
    await typeIn(control('name'), 'm  {Enter}')
    await until(() => sent.length)
    expect(sent).toEqual([{ ...ORDER, name: 'Adam', nick: '' }])
  })

  describe.each([
    ['a resolver', { formOptions: () => ({ resolver: zodResolver(schema) }) }],
    ['its own rules', { rules: { required: 'Needed.' } }],
  ])('with %s', (_, props) => {
    test('an open row shows its error, and takes focus there', async () => {
      const sent = await start(HookForm, props)
      await emptyName()
      await typeIn(control('nick'), '{Enter}')
      await until(() => $('own-error').textContent === 'Needed.' && document.activeElement === control('name'))
      await userEvent.keyboard('x')
      await until(() => $('own-error').textContent === '' && marks() === 'dirty')
      expect(sent).toEqual([])
    })

    test('Save all refuses a closed row, in words', async () => {
      const sent = await start(HookForm, props)
      await emptyName()
      await toggle()
      expect([await page.drafts.saveAll(), sent]).toEqual([false, []])
      await until(() => $('a-error')?.textContent.includes('Name: Needed.'))
    })

    test('an unmounted row is refused too', async () => {
      const sent = await start(HookForm, props)
      await emptyName()
      await setShown(false)
      expect([await editors.a.save(), sent, editors.a.error.code]).toEqual([false, [], 'invalid'])
    })

    test('an autosave waits in silence', async () => {
      const sent = await start(HookForm, { ...props, autoSaveMs: 500 })
      await emptyName()
      await change(() => dispatchEvent(new Event('pagehide')))
      expect([sent, marks(), $('own-error').textContent]).toEqual([[], 'dirty', ''])
      await userEvent.keyboard('x')
      await until(() => sent[0]?.name === 'x')
    })
  })
})

/** As the manual has it. */
function useDraftForm({ draft, setDraft }) {
  const form = useTanStackForm({
    defaultValues: draft,
    listeners: { onChange: ({ formApi }) => setDraft(formApi.state.values) },
  })
  useEffect(() => {
    if (form.state.values !== draft) form.reset(draft)
  }, [form, draft])
  return form
}

function TanStackForm(options) {
  const editor = useRevealEditor(useRevealPanelState(), options)
  const form = useDraftForm(editor)
  editors.a = editor
  const input = (name) => (
    <form.Field key={name} name={name}>
      {(field) => (
        <input name={name} value={field.state.value} onChange={({ target }) => field.handleChange(target.value)} />
      )}
    </form.Field>
  )
  return (
    <form {...editor.getFormProps({ 'data-testid': 'a-form' })}>
      {input('name')}
      {input('tier')}
      <form.Field name="lines" mode="array">
        {(lines) => (
          <>
            {lines.state.value.map((_, index) => input(`lines[${index}].sku`))}
            <Button id="add" onClick={() => lines.pushValue({ id: 'c', sku: '' })} />
            <Button id="remove" onClick={() => lines.removeValue(0)} />
          </>
        )}
      </form.Field>
    </form>
  )
}

test("the manual's listing for TanStack Form keeps, merges, checks and saves a draft", async () => {
  const sent = await start(TanStackForm, { schema: schema.omit({ nick: true }) })
  await typeIn(control('name'), '!')
  await colleague({ tier: 'high' })
  await userEvent.keyboard('?')
  for (const id of ['remove', 'add']) await change(() => $(id).click())
  await setShown(false)
  await setShown(true)
  expect(data()).toBe('name=Ada!? tier=high lines[0].sku=pears lines[1].sku=')
  expect([await editors.a.save(), editors.a.error.fields]).toEqual([false, { 'lines[1].sku': 'Needed.' }])
  await typeIn(control('lines[1].sku'), 'figs{Enter}')
  await until(() => sent.length)
  expect(sent).toEqual([{ ...ORDER, name: 'Ada!?', tier: 'high', lines: [ORDER.lines[1], { id: 'c', sku: 'figs' }] }])
})
