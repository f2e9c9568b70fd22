import { zodResolver } from '@hookform/resolvers/zod'
import { useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { useForm } from 'react-hook-form'
import { RevealErrorMessage, RevealSave, slide, useReveal, useRevealEditor } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { z } from 'zod'
import { frames, mount, settled, until } from '../support/browser'
import { editors, field, marks, PagedRow as Row } from '../support/editor'
import { $, api, phase, trigger } from '../support/fixtures'
import { attach, choose, control, data, options, panel, remount, toggle, typeIn } from '../support/plain'

const everyKind = (
  <>
    <input name="title" defaultValue="old" />
    <textarea name="notes" defaultValue="one" />
    <input type="checkbox" name="on" defaultChecked />
    <input type="checkbox" name="days" value="mon" />
    <input type="checkbox" name="days" value="tue" />
    <input type="radio" name="size" value="s" defaultChecked />
    <input type="radio" name="size" value="m" />
    <select name="single" defaultValue="y">
      {options}
    </select>
    <select name="many" multiple defaultValue={['x']}>
      {options}
    </select>
    <input name="tag" defaultValue="a" />
    <input name="tag" defaultValue="b" />
    <input type="file" name="file" />
    <button type="reset" data-testid="reset">
      Reset
    </button>
  </>
)
const UNTOUCHED = 'title=old notes=one on=on size=s single=y many=x tag=a tag=b file='
const FILLED = 'title=old! notes=one\ntwo days=tue size=m single=z many=y many=z tag=a tag=b2 file=plan.txt'

async function fillEveryKind() {
  await typeIn(control('title'), '!')
  for (const keys of ['{Enter}', 'two']) await typeIn(control('notes'), keys)
  for (const box of [control('on'), control('days', 1), control('size', 1)]) await userEvent.click(box)
  choose(control('single'), 'z')
  choose(control('many'), 'y', 'z')
  await typeIn(control('tag', 1), '2')
  attach('file', new File(['text'], 'plan.txt'))
}

test('every kind of field gets its contents back, and a closed row saves them all', async () => {
  const onSave = vi.fn()
  mount(<Row {...{ panel, onSave }}>{everyKind}</Row>)
  await frames(1)
  expect([data(), marks()]).toEqual([UNTOUCHED, ''])
  await fillEveryKind()
  await remount()
  expect([data().replace('\r', ''), marks()]).toEqual([FILLED, 'dirty'])
  const shown = [...new FormData($('a-form'))]
  await toggle()
  expect(await editors.a.save()).toBe(true)
  expect([...onSave.mock.calls[0][0]]).toEqual(shown)
})

test.each([
  ['a reset', () => userEvent.click($('reset'))],
  [
    'a discard, with Edit pressed again while it closes',
    () => userEvent.click($('a-discard')).then(() => trigger().click()),
  ],
])('%s leaves every kind of field as it was', async (_, undo) => {
  const { render } = mount(<Row panel={panel}>{everyKind}</Row>)
  await fillEveryKind()
  await remount()
  render(<Row panel={{ ...panel, animate: slide({ durationMs: 20_000 }) }}>{everyKind}</Row>)
  await undo()
  await frames(2)
  expect([data(), marks()]).toEqual([UNTOUCHED, ''])
})

test('fields that mount late get theirs back, also one that a restored checkbox brings', async () => {
  function Late() {
    const [isShown, setShown] = useState(false)
    const [hasLoaded, setLoaded] = useState(false)
    api.load = () => setLoaded(true)
    return (
      <>
        <input type="checkbox" name="more" onChange={({ target }) => setShown(target.checked)} />
        {isShown && <input name="why" />}
        <select name="single">{hasLoaded && options}</select>
        {hasLoaded && <input name="late" />}
      </>
    )
  }
  const onSave = vi.fn(() => false)
  mount(
    <Row {...{ panel, onSave }}>
      <Late />
    </Row>,
  )
  api.load()
  await frames(2)
  expect(marks()).toBe('')
  await userEvent.click(control('more'))
  await typeIn(control('why'), 'so')
  await typeIn(control('late'), 'yes')
  choose(control('single'), 'y')
  await remount()
  expect(data()).toBe('more=on why=so')
  await editors.a.save()
  expect(onSave.mock.calls[0][0].get('late')).toBe('yes')
  api.load()
  await frames(2)
  expect(data()).toBe('more=on why=so single=y late=yes')
})

test('a field with state of its own can be typed in, and gets its contents back', async () => {
  function Controlled() {
    const [state, setState] = useState({ text: 'old', single: 'x', on: false })
    const set = ({ target }) =>
      setState((it) => ({ ...it, [target.name]: target.type === 'checkbox' ? target.checked : target.value }))
    return (
      <>
        <input name="text" value={state.text} onChange={set} />
        <select name="single" value={state.single} onChange={set}>
          {options}
        </select>
        <input name="on" type="checkbox" checked={state.on} onChange={set} />
      </>
    )
  }
  mount(
    <Row panel={panel}>
      <Controlled />
    </Row>,
  )
  await typeIn(control('text'), 'er')
  choose(control('single'), 'z')
  await userEvent.click(control('on'))
  await remount()
  await remount()
  expect([data(), marks()]).toEqual(['text=older single=z on=on', 'dirty'])
})

test('what was typed before hydration is a draft', async () => {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(<Row panel={panel} />)
  await typeIn(field(), 'er')
  const root = hydrateRoot(container, <Row panel={panel} />)
  onTestFinished(() => {
    root.unmount()
    container.remove()
  })
  await until(() => marks() === 'dirty')
  await remount()
  expect(field().value).toBe('older')
})

test('Enter saves, with the name of the button that submitted', async () => {
  const onSave = vi.fn()
  mount(
    <Row {...{ panel, onSave }}>
      <input name="a" />
      <input name="b" />
      <RevealSave name="intent" value="publish" />
    </Row>,
  )
  await typeIn(control('a'), 'x{Enter}')
  await until(() => phase() === 'closed')
  expect([`${new URLSearchParams(onSave.mock.calls[0][0])}`, document.activeElement]).toEqual([
    'a=x&b=&intent=publish',
    trigger(),
  ])
})

test("the focused field's message describes it, and is spoken from a live region in its dialog", async () => {
  const onSave = () => Promise.reject({ fields: { a: 'Taken.' } })
  mount(
    <dialog open>
      <Row {...{ panel, onSave }}>
        <input name="a" />
        <RevealErrorMessage field="a" />
      </Row>
    </dialog>,
  )
  await typeIn(control('a'), 'x{Enter}')
  await expect.element(control('a')).toHaveAccessibleDescription('Taken.')
  const region = await until(() => document.querySelector('dialog > [aria-live]'))
  await until(() => region.scrollHeight > 1)
  expect(region.textContent).toBe('')
})

describe('an invalid form is never saved', () => {
  const tryEveryPath = async () => {
    await userEvent.click($('a-save'))
    await typeIn(field(), '{Enter}')
    expect(await editors.a.save()).toBe(false)
    expect(await api.a.close()).toBe(false)
    expect(document.activeElement).toBe(field())
    await api.a.close({ force: true })
    await settled()
    expect(await editors.a.save()).toBe(false)
  }

  test("by the browser's rules", async () => {
    const onSave = vi.fn()
    mount(
      <Row {...{ panel, onSave }} whenDirty="save">
        <input name="name" pattern="[a-z]*" data-testid="a-field" />
      </Row>,
    )
    await typeIn(field(), '1')
    await tryEveryPath()
    expect([onSave.mock.calls, editors.a.error.code]).toEqual([[], 'invalid'])
  })

  test('by react-hook-form and zod, with no glue but `onSave`', async () => {
    const save = vi.fn()
    function Card() {
      const form = useForm({
        resolver: zodResolver(z.object({ name: z.string().regex(/^[a-z]*$/) })),
        defaultValues: { name: 'old' },
      })
      api.a = useReveal(panel)
      editors.a = useRevealEditor(api.a, {
        whenDirty: 'save',
        onSave: async () => (await form.trigger(undefined, { shouldFocus: true })) && save(form.getValues()),
      })
      return (
        <div {...api.a.getRootProps({ 'data-testid': 'a' })}>
          <button {...api.a.getTriggerProps({ 'data-testid': 'a-trigger' })} />
          {api.a.isMounted && (
            <form {...api.a.getContentProps(editors.a.getFormProps())}>
              <input {...form.register('name')} data-testid="a-field" />
              <button {...editors.a.getSaveProps({ 'data-testid': 'a-save' })}>Save</button>
            </form>
          )}
        </div>
      )
    }
    mount(<Card />)
    await frames(1)
    expect(marks()).toBe('')
    await typeIn(field(), '1')
    await tryEveryPath()
    await toggle()
    expect([save.mock.calls, field().value, marks()]).toEqual([[], 'old1', 'dirty'])
    await typeIn(field(), '{Backspace}er{Enter}')
    await until(() => phase() === 'closed')
    expect(save).toHaveBeenCalledExactlyOnceWith({ name: 'older' })
  })
})
