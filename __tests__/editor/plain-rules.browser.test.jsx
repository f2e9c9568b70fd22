import { Suspense, useEffect, useRef, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import {
  createRevealGroupStore,
  RevealForm,
  RevealGroup,
  RevealPanel,
  RevealSave,
  slide,
  useReveal,
  useRevealEditor,
} from 'reveal-hooks'
import { Collapsible } from 'reveal-hooks/radix'
import { userEvent } from 'vitest/browser'
import { frames, isChromium, mount, settled, until } from '../support/browser'
import { countWork } from '../support/count-work'
import { editors, field, marks, Row, warnsOnLeaving } from '../support/editor'
import { $, api, deferred, Item, phase, Suspend, takeLogs, trigger } from '../support/fixtures'
import { choose, control, data, options, panel, reopen, textOf, toggle, typeIn } from '../support/plain'

async function click(id) {
  await userEvent.click($(id))
  await frames(2)
}

const Button = ({ id, onClick }) => (
  <button type="button" data-testid={id} onClick={onClick}>
    {id}
  </button>
)

/** The least that a widget is: a button, and state that a hidden input copies. */
function Counter({ name = 'count', initial = 0 }) {
  const [count, setCount] = useState(initial)
  api.setCount = setCount
  return (
    <>
      <Button id="more" onClick={() => setCount(count + 1)} />
      <input type="hidden" name={name} value={count} />
    </>
  )
}

function Phones({ nameOf = () => 'phone' }) {
  const [phones, setPhones] = useState(['1', '2', '3'])
  return phones.map((phone, index) => (
    <p key={phone}>
      <input name={nameOf(index)} defaultValue={phone} />
      <Button id={`remove-${phone}`} onClick={() => setPhones(phones.filter((it) => it !== phone))} />
    </p>
  ))
}

async function show(children, props) {
  const onSave = vi.fn()
  const ui = (next, more) => (
    <Row {...{ panel, onSave }} {...props} {...more}>
      {next}
    </Row>
  )
  const { render } = mount(ui(children))
  await frames(2)
  return {
    sent: () => onSave.mock.calls.map(([it]) => textOf(it)),
    async update(next, more) {
      render(ui(next, more))
      await frames(2)
    },
  }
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
    await reopen()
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
      await frames(3)
    }
    expect([data(), marks()]).toEqual(['phone.0=1 phone.1=2 phone.2=3', 'error'])
    await until(() => takeLogs().includes('useRevealField("phone"'))
  })

  test('a field in another cell, tied to the form by its id', async () => {
    const onSave = vi.fn()
    function Cells() {
      const reveal = useReveal(panel)
      editors.a = useRevealEditor(reveal, { onSave })
      return (
        <div {...reveal.getRootProps({ 'data-testid': 'a' })}>
          <button {...reveal.getTriggerProps({ 'data-testid': 'a-trigger' })} />
          {reveal.isMounted && <form {...editors.a.getFormProps({ id: 'row' })} />}
          {reveal.isMounted && <input form="row" name="name" defaultValue="old" />}
        </div>
      )
    }
    mount(<Cells />)
    await typeIn(control('name'), 'er')
    expect(marks()).toBe('dirty')
    await reopen()
    expect(control('name').value).toBe('older')
    await editors.a.save()
    expect(textOf(onSave.mock.calls[0][0])).toBe('name=older')
  })

  test('a form-associated custom element', async () => {
    class Stars extends HTMLElement {
      static formAssociated = true
      internals = this.attachInternals()
      connectedCallback() {
        this.internals.setFormValue('1')
        this.onclick = () => this.internals.setFormValue('5')
      }
    }
    if (!customElements.get('x-stars')) customElements.define('x-stars', Stars)
    const { sent } = await show(
      <x-stars name="stars" data-testid="stars">
        Rate
      </x-stars>,
    )
    expect(marks()).toBe('')
    await click('stars')
    await until(() => marks() === 'dirty')
    await reopen()
    await click('a-save')
    expect(sent()).toEqual(['stars=5'])
  })

  test.each(['tagName', 'elements', 'id', 'parentElement'])('a field named %s hides nothing', async (name) => {
    const { sent } = await show(
      <>
        <input name={name} />
        <input type="hidden" name="token" value="t" />
      </>,
    )
    await typeIn(control(name), 'x{Enter}')
    await until(() => sent().length)
    expect(sent()).toEqual([`${name}=x token=t`])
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
    api.setCount(1)
    await frames(2)
    expect([marks(), editors.a.draft.get('count')]).toEqual(['', '1'])
    await typeIn(control('name'), 'x{Backspace}')
    api.setCount(2)
    await frames(2)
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
    onSave.calls[0].resolve()
    await until(() => phase() === 'closed')
    expect([textOf(onSave.calls[0].args[0]), marks()]).toEqual(['name=x version=1 token=b', ''])
  })

  test("a script's change to a visible field is one, though it sends no event", async () => {
    await show(undefined)
    field().value += '!'
    expect(warnsOnLeaving()).toBe(true)
    await reopen()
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

  test('what the browser tidies is none, at hydration or after a reset', async () => {
    const row = (
      <Row panel={panel}>
        <textarea name="notes" defaultValue={'one\r\ntwo'} />
        <input type="color" name="colour" defaultValue="#FF0000" />
        <input type="range" name="level" />
        <input type="email" name="email" defaultValue=" a@example.com " />
      </Row>
    )
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(row)
    const root = hydrateRoot(container, row)
    onTestFinished(() => {
      root.unmount()
      container.remove()
    })
    await frames(4)
    takeLogs()
    expect(warnsOnLeaving()).toBe(false)
    await typeIn(control('notes'), '!')
    expect(marks()).toBe('dirty')
    $('a-form').reset()
    await frames(3)
    expect([marks(), warnsOnLeaving()]).toEqual(['', false])
  })

  test.runIf(isChromium)('half a date is one', async () => {
    await show(<input type="date" name="day" />, { whenDirty: 'ask' })
    control('day').focus()
    await userEvent.keyboard('12')
    await toggle()
    expect([editors.a.isAsking, phase()]).toEqual([true, 'open'])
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
    await userEvent.keyboard('{Enter}')
    await until(() => phase('b') === 'closed')
    expect([textOf(onInnerSave.mock.calls[0][0]), sent(), marks(), phase()]).toEqual(['inner=x', [], '', 'open'])
  })
})

describe('what cannot be put back is not thrown away', () => {
  test('content unmounts for a native edit, and is hidden for a widget until that is dealt with', async () => {
    await show(
      <>
        <input name="name" />
        <Counter />
      </>,
    )
    await typeIn(control('name'), 'x')
    await toggle()
    expect([$('a-form'), api.a.isMounted]).toEqual([null, false])
    await toggle()
    await click('more')
    await toggle()
    expect([$('a-form').checkVisibility(), api.a.isMounted]).toEqual([false, true])
    editors.a.discard()
    await until(() => !$('a-form'))
  })

  test('`keepDraftMounted` keeps the very field of any dirty draft', async () => {
    await show(undefined, { keepDraftMounted: true })
    await toggle()
    expect(field()).toBeNull()
    await toggle()
    const typedIn = field()
    await typeIn(typedIn, 'er')
    await reopen()
    expect(field()).toBe(typedIn)
  })

  test('an invalid edit in a nested panel that is closed refuses the save, and opens that panel', async () => {
    const { sent } = await show(
      <Item name="b" defaultOpen animate={false}>
        <input name="code" pattern="[a-z]*" />
      </Item>,
    )
    await typeIn(control('code'), '1')
    for (const save of [() => click('a-save'), () => editors.a.save()]) {
      await toggle('b')
      await reopen()
      await save()
      await until(() => document.activeElement === control('code'))
      expect([sent(), phase('b')]).toEqual([[], 'open'])
    }
  })

  test('a dirty editor in a closed item of the Radix entry is out of sight', async () => {
    mount(
      <Collapsible.Root defaultOpen>
        <Collapsible.Trigger data-testid="outer-trigger" />
        <Collapsible.Content>
          <Row panel={panel} />
        </Collapsible.Content>
      </Collapsible.Root>,
    )
    await typeIn(field(), 'er')
    await toggle('outer')
    expect([field().value, field().checkVisibility()]).toEqual(['older', false])
  })
})

describe('a finished form starts afresh', () => {
  test('a comment box that stays mounted is empty after posting', async () => {
    await show(<textarea name="comment" />, { panel: { ...panel, keepMounted: true } })
    await typeIn(control('comment'), 'Hello')
    await click('a-save')
    await toggle()
    expect([data(), marks()]).toEqual(['comment=', ''])
  })

  test("under whenStale: 'merge', so does one whose record has changed while it was closed", async () => {
    const fields = (version) => (
      <>
        <Counter initial={version} />
        <input type="hidden" name="version" value={version} data-reveal-ignore />
      </>
    )
    const { update } = await show(fields(1), { whenStale: 'merge', panel: { keepMounted: true } })
    await update(fields(2))
    await toggle()
    expect([data(), marks()]).toEqual(['count=2 version=2', ''])
  })

  test('at once, if it is opened again while it closes, and with focus in the new field', async () => {
    const slow = { defaultOpen: true, focusOnOpen: true, animate: slide({ durationMs: 20_000 }) }
    await show(
      <>
        <input name="name" />
        <Counter />
      </>,
      { panel: slow },
    )
    await click('more')
    await click('a-discard')
    trigger().click()
    await frames(3)
    expect([data(), marks(), document.activeElement]).toEqual(['name= count=0', '', control('name')])
  })

  test('in a panel that cannot close, where Cancel keeps its focus', async () => {
    await show(<Counter />, { panel: { open: true } })
    await click('more')
    $('a-discard').focus()
    await userEvent.keyboard('{Enter}')
    await until(() => data() === 'count=0' && document.activeElement === $('a-discard'))
    expect(marks()).toBe('')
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

  test('a draft that is discarded while Suspense hides its form stays discarded', async () => {
    const ui = (isHidden) => (
      <Suspense>
        <Row panel={{ open: true }} />
        <Suspend when={isHidden} />
      </Suspense>
    )
    const { render } = mount(ui(false))
    await typeIn(field(), 'er')
    render(ui(true))
    await frames(2)
    editors.a.discard()
    render(ui(false))
    await until(() => field().checkVisibility())
    await frames(2)
    expect([field().value, marks()]).toEqual(['old', ''])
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
    onTestFinished(() => editors.b.discard())
    await typeIn(field('b'), '!')
    render(ui(['b', 'c']))
    await frames(3)
    expect([field('b').value, editors.b.isDirty, field('c').value, editors.c.isDirty]).toEqual(['b!', true, 'c', false])
    await editors.c.save()
    expect(textOf(onSave.mock.calls[0][0])).toBe('name=c')
  })

  test('in no group shows that record, and the first keeps its draft', async () => {
    const ui = (record) => <Row saved={record} panel={{ ...panel, value: record }} />
    const { render } = mount(ui('first'))
    await typeIn(field(), '!')
    render(ui('second'))
    await frames(2)
    expect([field().value, marks(), warnsOnLeaving()]).toEqual(['second', '', true])
    render(ui('first'))
    await frames(2)
    expect([field().value, marks()]).toEqual(['first!', 'dirty'])
  })
})

describe('a field that comes back', () => {
  function ByHandler() {
    const [city, setCity] = useState('Oslo')
    return (
      <>
        <input name="city" value={city} onChange={({ target }) => setCity(target.value)} />
        <select name="country" onChange={() => setCity('')}>
          {options}
        </select>
      </>
    )
  }
  function ByRef() {
    const clear = () => {
      control('city').value = ''
    }
    return (
      <>
        <select name="country" onChange={clear}>
          {options}
        </select>
        <input name="city" defaultValue="Oslo" />
      </>
    )
  }
  function ByEffect() {
    const [country, setCountry] = useState('x')
    const [city, setCity] = useState('Oslo')
    useEffect(() => {
      if (country !== 'x') setCity('')
    }, [country])
    return (
      <>
        <select name="country" value={country} onChange={({ target }) => setCountry(target.value)}>
          {options}
        </select>
        <input name="city" value={city} onChange={({ target }) => setCity(target.value)} />
      </>
    )
  }

  describe.each([ByHandler, ByRef, ByEffect].map((it) => [it.name, it]))('is not cleared %s', (_, Place) => {
    test.each(['Rome', 'Oslo'])('when the city is %s', async (city) => {
      await show(<Place />)
      choose(control('country'), 'y')
      await frames(2)
      await typeIn(control('city'), city)
      await reopen()
      await frames(3)
      expect([control('country').value, control('city').value, marks()]).toEqual(['y', city, 'dirty'])
    })
  })

  test('is still too short', async () => {
    const { sent } = await show(<input name="code" minLength={8} />)
    await typeIn(control('code'), 'abc')
    await reopen()
    await click('a-save')
    await toggle()
    expect([await editors.a.save(), editors.a.error.code, sent()]).toEqual([false, 'invalid', []])
    await toggle()
    await typeIn(control('code'), 'defgh{Enter}')
    await until(() => sent().length)
  })

  test('to a select that has lost its option is not sent, and the user is told', async () => {
    const select = (children) => <select name="s">{children}</select>
    const { sent, update } = await show(select(options))
    choose(control('s'), 'z')
    await toggle()
    await update(select(options.slice(0, 2)))
    await editors.a.save()
    expect([sent().join(), editors.a.error.code]).toEqual([expect.not.stringContaining('z'), 'not-restored'])
    await until(() => takeLogs().includes('"s" could not be put back'))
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
    expect(await editors.a.save()).toBe(true)
    await settled()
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
    await editors.a.save()
    await frames(1)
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
  editors.a.setDraft('new')
  await api.outer.close()
  expect(onSave.mock.calls).toEqual([['new']])
})

describe('the work', () => {
  const many = (count) =>
    Array.from({ length: count }, (_, index) => `f${index}`).map((it) => <input key={it} name={it} />)

  test('of a keystroke is one reading of the form', async () => {
    await show(many(200))
    await typeIn(control('f7'), 'ab')
    await frames(2)
    let readings = 0
    $('a-form').addEventListener('formdata', () => readings++)
    await userEvent.keyboard('c')
    await frames(2)
    expect(readings).toBe(1)
  })

  test('of putting fields back grows with their number', async () => {
    async function workFor(count) {
      const group = createRevealGroupStore({ defaultValue: ['a'] })
      const ui = (isAway) => <RevealGroup store={group}>{!isAway && <Row>{many(count)}</Row>}</RevealGroup>
      const { render, unmount } = mount(ui(false))
      await frames(2)
      for (const input of document.querySelectorAll('input')) input.value = 'x'
      render(ui(true))
      await frames(2)
      const work = await countWork(() => {
        render(ui(false))
        return frames(3)
      })
      expect(control(`f${count - 1}`).value).toBe('x')
      editors.a.discard()
      unmount()
      return work
    }
    expect(await workFor(1000)).toBeLessThan(12 * (await workFor(100)))
  })
})
