import { act } from '@testing-library/react'
import { useEffect, useRef, useState } from 'react'
import {
  createRevealGroupStore,
  RevealForm,
  RevealGroup,
  RevealPanel,
  RevealSave,
  useReveal,
  useRevealEditor,
} from 'reveal-hooks'
import { Button, Counter } from '../support/counter'
import { editors, field, marks, PagedRow, Row, warnsOnLeaving } from '../support/editor'
import { $, api, deferred, Item, phase, takeLogs } from '../support/fixtures'
import { control, data, options, panel, textOf } from '../support/form'
import { click, mount, press, remount, reopen, rest, run, show, toggle, typeIn, until } from '../support/user'

function Phones({ nameOf = () => 'phone' }) {
  const [phones, setPhones] = useState(['1', '2', '3'])
  return phones.map((phone, index) => (
    <p key={phone}>
      <input name={nameOf(index)} defaultValue={phone} />
      <Button id={`remove-${phone}`} onClick={() => setPhones(phones.filter((it) => it !== phone))} />
    </p>
  ))
}

describe('the draft is whatever the form would submit', () => {
  test('a controlled input that a button sets', async () => {
    function Suggest() {
      const [text, setText] = useState('old')
      return (
        <>
          <input name="name" value={text} onChange={({ target }) => setText(target.value)} />
          <Button id="suggest" onClick={() => setText('suggested')} />
        </>
      )
    }
    await show(<Suggest />)
    await click('suggest')
    await remount()
    expect([data(), marks()]).toEqual(['name=suggested', 'dirty'])
  })

  test.each([
    ['one name', undefined, 'phone=2! phone=3'],
    ['numbered names', (index) => `phone.${index}`, 'phone.0=2! phone.1=3'],
  ])('a list with %s, of which one is edited and one removed', async (_, nameOf, expected) => {
    const { sent } = await show(<Phones nameOf={nameOf} />)
    await typeIn(document.querySelectorAll('p input')[1], '!')
    await click('remove-1')
    await reopen()
    expect([data(), marks()]).toEqual([expected, 'dirty'])
    await click('a-save')
    expect(sent()).toEqual([expected])
  })

  test('an edited item that is removed from a list is not sent, and a removal alone is an edit', async () => {
    const { sent } = await show(<Phones nameOf={(index) => `phone.${index}`} />)
    await typeIn(control('phone.2'), '!')
    await click('remove-3')
    expect(editors.a.changedKeys).toEqual(['phone.2'])
    await click('a-save')
    expect(sent()).toEqual(['phone.0=1 phone.1=2'])
  })

  test('a numbered list that has lost an item comes back whole or not at all', async () => {
    const group = createRevealGroupStore({ defaultValue: ['a'] })
    const row = (
      <Row>
        <Phones nameOf={(index) => `phone.${index}`} />
      </Row>
    )
    const { render } = mount(<RevealGroup store={group}>{row}</RevealGroup>)
    await typeIn(control('phone.2'), '!')
    await click('remove-1')
    for (const children of [null, row]) {
      render(<RevealGroup store={group}>{children}</RevealGroup>)
      await rest()
    }
    expect([data(), marks()]).toEqual(['phone.0=1 phone.1=2 phone.2=3', 'error'])
    await until(() => takeLogs().includes('useRevealField("phone"'))
  })
})

describe('an edit is a change that the user caused', () => {
  test('a widget that follows new data makes none, until the user has acted', async () => {
    await show(
      <>
        <input name="name" />
        <Counter />
      </>,
    )
    act(() => api.setCount(1))
    await rest()
    expect([marks(), editors.a.draft.get('count')]).toEqual(['', '1'])
    await typeIn(control('name'), 'x{Backspace}')
    act(() => api.setCount(2))
    await rest()
    expect(editors.a.changedKeys).toEqual(['count'])
  })

  test('nor does a field that is filled in by an effect, or a move to another step', async () => {
    function Steps() {
      const [step, setStep] = useState(1)
      const ref = useRef()
      useEffect(() => {
        if (ref.current) ref.current.value = 'set up'
      }, [])
      return (
        <>
          {step === 1 ? <input key="1" name="first" ref={ref} /> : <input key="2" name="second" defaultValue="2" />}
          <Button id="next" onClick={() => setStep(2)} />
        </>
      )
    }
    await show(<Steps />)
    expect(warnsOnLeaving()).toBe(false)
    await click('next')
    expect([data(), marks()]).toEqual(['second=2', ''])
  })

  test("nor does showing or hiding fields with another library's disclosure", async () => {
    function More() {
      const [isOpen, setOpen] = useState(false)
      return (
        <>
          <Button id="other" />
          <button type="button" aria-expanded={isOpen} data-testid="more" onClick={() => setOpen(!isOpen)}>
            More
          </button>
          {isOpen && <input name="note" defaultValue="old" />}
        </>
      )
    }
    await show(<More />)
    for (const id of ['other', 'more', 'other', 'more']) {
      await click(id)
      expect(marks()).toBe('')
    }
  })

  test('a version that the save changes, and a token that is ignored, are sent and leave it clean', async () => {
    const onSave = deferred()
    const fields = (version, token) => (
      <>
        <input name="name" />
        <input type="hidden" name="version" value={version} />
        <input type="hidden" name="token" value={token} data-reveal-ignore />
      </>
    )
    const { update } = await show(fields(1, 'a'), { onSave })
    await typeIn(control('name'), 'x')
    await update(fields(1, 'b'))
    expect(editors.a.changedKeys).toEqual(['name'])
    await click('a-save')
    await update(fields(2, 'c'))
    await run(onSave.calls[0].resolve)
    await until(() => phase() === 'closed')
    expect([textOf(onSave.calls[0].args[0]), marks()]).toEqual(['name=x version=1 token=b', ''])
  })

  test("a script's change to a visible field is one, though it sends no event", async () => {
    await show(undefined)
    field().value += '!'
    expect(await run(warnsOnLeaving)).toBe(true)
    await remount()
    expect(field().value).toBe('old!')
  })

  test('a clean select follows its new default', async () => {
    const select = (saved) => (
      <select name="s" defaultValue={saved}>
        {options}
      </select>
    )
    const { update } = await show(select('x'))
    await update(select('z'))
    expect([data(), marks()]).toEqual(['s=z', ''])
  })

  test("an inner form's Enter saves that form, and its text is no edit of the outer", async () => {
    const onInnerSave = vi.fn()
    const { sent } = await show(
      <Row name="b" as="div" onSave={onInnerSave} panel={{ ...panel, keepMounted: true }}>
        <input name="inner" />
      </Row>,
    )
    await typeIn(control('inner'), 'x')
    expect([marks('b'), marks()]).toEqual(['dirty', ''])
    await press('{Enter}')
    await until(() => phase('b') === 'closed')
    expect([textOf(onInnerSave.mock.calls[0][0]), sent(), marks(), phase()]).toEqual(['inner=x', [], '', 'open'])
  })
})

test('a field that is put back is heard by its own handler, and by no form around the editor', async () => {
  const [onChange, onOuter] = [vi.fn(), vi.fn()]
  mount(
    // biome-ignore lint/a11y/useKeyWithClickEvents: it only listens
    <form onChange={onOuter} onInput={onOuter} onClick={onOuter}>
      <PagedRow as="div" panel={panel}>
        <input name="name" onChange={({ target }) => onChange(target.value)} />
        <input type="checkbox" name="vip" onChange={({ target }) => onChange(target.checked)} />
      </PagedRow>
    </form>,
  )
  await typeIn(control('name'), 'x')
  await click(control('vip'))
  await remount(() => vi.clearAllMocks())
  expect([onChange.mock.calls, onOuter.mock.calls]).toEqual([[['x'], [true]], []])
})

describe('a finished form starts again', () => {
  test('a comment box that stays mounted is empty after posting', async () => {
    await show(<textarea name="comment" />, { panel: { ...panel, keepMounted: true } })
    await typeIn(control('comment'), 'Hello')
    await click('a-save')
    await toggle()
    expect([data(), marks()]).toEqual(['comment=', ''])
  })

  test('so does one whose record has changed while it was closed', async () => {
    const fields = (version) => (
      <>
        <Counter initial={version} />
        <input type="hidden" name="version" value={version} data-reveal-ignore />
      </>
    )
    const { update } = await show(fields(1), { panel: { keepMounted: true } })
    await update(fields(2))
    await toggle()
    expect([data(), marks()]).toEqual(['count=2 version=2', ''])
  })

  test.each([
    ['with `formKey`, widgets too', true, 'name=old count=0'],
    ['without it, native fields only', false, 'name=old count=1'],
  ])('from the hooks: %s', async (_, hasKey, expected) => {
    function Card() {
      const reveal = useReveal({ ...panel, keepMounted: true })
      const editor = useRevealEditor(reveal, { onSave() {} })
      return (
        <div {...reveal.getRootProps({ 'data-testid': 'a' })}>
          <button {...reveal.getTriggerProps({ 'data-testid': 'a-trigger' })} />
          <form
            key={hasKey ? editor.formKey : 'fixed'}
            {...reveal.getContentProps(editor.getFormProps({ 'data-testid': 'a-form' }))}
          >
            <input name="name" defaultValue="old" />
            <Counter />
            <button {...editor.getSaveProps({ 'data-testid': 'a-save' })}>Save</button>
          </form>
        </div>
      )
    }
    mount(<Card />)
    await typeIn(control('name'), 'er')
    await click('more')
    await click('a-save')
    await toggle()
    expect([data(), marks()]).toEqual([expected, ''])
  })
})

describe('a row that is given another item', () => {
  function HookRow({ name, group, onSave }) {
    const reveal = useReveal({ group, value: name, animate: false })
    editors[name] = useRevealEditor(reveal, { onSave })
    return (
      <form {...editors[name].getFormProps()}>
        <input name="name" defaultValue={name} data-testid={`${name}-field`} />
      </form>
    )
  }
  const ComponentRow = ({ name, onSave }) => <Row {...{ name, onSave }} saved={name} panel={{ animate: false }} />

  test.each([
    ['components', ComponentRow],
    ['hooks, with no `formKey`', HookRow],
  ])('by its index as a key leaves each text with its item (%s)', async (_, AnyRow) => {
    const group = createRevealGroupStore({ multiple: true, defaultValue: ['a', 'b', 'c'] })
    const onSave = vi.fn()
    const ui = (names) => (
      <RevealGroup store={group} multiple>
        {names.map((name, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the mistake that is being tested
          <AnyRow key={index} {...{ name, group, onSave }} />
        ))}
      </RevealGroup>
    )
    const { render } = mount(ui(['a', 'b', 'c']))
    onTestFinished(() => run(editors.b.discard))
    await typeIn(field('b'), '!')
    render(ui(['b', 'c']))
    await rest()
    expect([field('b').value, editors.b.isDirty, field('c').value, editors.c.isDirty]).toEqual(['b!', true, 'c', false])
    await run(editors.c.save)
    expect(textOf(onSave.mock.calls[0][0])).toBe('name=c')
  })

  test('in no group shows that record, and the first keeps its draft', async () => {
    const ui = (record) => <Row saved={record} panel={{ ...panel, value: record }} />
    const { render } = mount(ui('first'))
    await typeIn(field(), '!')
    render(ui('second'))
    await rest()
    expect([field().value, marks(), warnsOnLeaving()]).toEqual(['second', '', true])
    render(ui('first'))
    await rest()
    expect([field().value, marks()]).toEqual(['first!', 'dirty'])
  })
})

describe('a save from a closed row', () => {
  test("sends today's defaults", async () => {
    const fields = (role) => (
      <>
        <input name="name" />
        <input name="role" defaultValue={role} />
      </>
    )
    const { sent, update } = await show(fields('guest'))
    await typeIn(control('name'), 'x')
    await toggle()
    await update(fields('admin'))
    expect(await run(editors.a.save)).toBe(true)
    await rest()
    expect([sent(), $('a-form'), marks()]).toEqual([['name=x role=admin'], null, ''])
  })

  test("uses today's `onSave`", async () => {
    function Rows() {
      const [rows, setRows] = useState({ a: 'old', b: 'old' })
      api.rows = rows
      return ['a', 'b'].map((id) => (
        <Row
          key={id}
          name={id}
          saved={rows[id]}
          panel={panel}
          onSave={(it) => setRows({ ...rows, [id]: it.get('name') })}
        />
      ))
    }
    mount(<Rows />)
    await typeIn(field(), 'er')
    await toggle()
    await typeIn(field('b'), 'est{Enter}')
    await until(() => phase('b') === 'closed')
    await run(editors.a.save)
    await rest()
    expect(api.rows).toEqual({ a: 'older', b: 'oldest' })
  })
})

test('a draft that is set just before its parent closes is saved', async () => {
  const onSave = vi.fn()
  mount(
    <Item name="outer" defaultOpen>
      <RevealPanel {...panel} content={<RevealForm value="old" whenDirty="save" onSave={onSave} />}>
        <RevealPanel.Bottom>
          <RevealSave>
            {(editor) => {
              editors.a = editor
            }}
          </RevealSave>
        </RevealPanel.Bottom>
      </RevealPanel>
    </Item>,
  )
  await run(() => {
    editors.a.setDraft('new')
    return api.outer.close()
  })
  expect(onSave.mock.calls).toEqual([['new']])
})
