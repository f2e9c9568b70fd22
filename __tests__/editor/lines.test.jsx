// Plain fields that come and go: lines, steps, sections and widgets.
import { useState } from 'react'
import { draftStorage, RevealForm, RevealPanel, useRevealField } from 'reveal-hooks'
import { Button, Counter } from '../support/counter'
import { editors, marks, memoryStorage, Row } from '../support/editor'
import { $, Item, phase, takeLogs } from '../support/fixtures'
import { control, data, options, panel, textOf } from '../support/form'
import {
  click,
  mount,
  pendingSaves,
  remount,
  reopen,
  replaceText,
  rest,
  run,
  select,
  show,
  toggle,
  typeIn,
  wait,
} from '../support/user'

const [APPLES, PEARS, CAVIAR] = [
  { id: 'apples', qty: 1 },
  { id: 'pears', qty: 2 },
  { id: 'caviar', qty: 1 },
]
const indexed = (key, index) => `lines[${index}].${key}`

function Lines({ lines, nameOf = indexed, byIndex, extra }) {
  return lines.map((line, index) => (
    <p key={byIndex ? index : line.id}>
      <input type="hidden" name={nameOf('id', index)} value={line.id} />
      <input name={nameOf('qty', index)} defaultValue={line.qty} data-testid={line.id} />
      {extra?.(line)}
    </p>
  ))
}

/** The ids and quantities in what a form has sent. */
const orderIn = (text) => text.replace(/\S+=/g, '')

const expectWarning = () => expect(takeLogs()).toContain('could not be put back')

describe.each([
  ['numbered names, and ids as keys', {}],
  ['numbered names, and indexes as keys', { byIndex: true }],
  ['repeated names, and ids as keys', { nameOf: (key) => key }],
  ['repeated names, and indexes as keys', { nameOf: (key) => key, byIndex: true }],
])('lines with %s', (_, props) => {
  const lines = (...items) => <Lines lines={items} {...props} />

  test('when a colleague adds one above, the text stays with its line, and there is a conflict', async () => {
    const { update, sent } = await show(lines(APPLES, PEARS))
    await replaceText($('apples'), '50')
    await toggle()
    await update(lines(CAVIAR, APPLES, PEARS))
    expect([await run(editors.a.save), editors.a.error.code]).toEqual([false, 'conflict'])
    await wait(1000)
    await run(editors.a.save)
    expect(sent().map(orderIn)).toEqual(['caviar 1 apples 50 pears 2'])
  })

  test('so it does some time after a click that changed nothing', async () => {
    const ui = (...items) => [<Lines key="lines" lines={items} {...props} />, <Button key="help" id="help" />]
    const { update } = await show(ui(APPLES, PEARS))
    await replaceText($('apples'), '50')
    await click('help')
    await wait(1000)
    await update(ui(CAVIAR, APPLES, PEARS))
    expect([orderIn(data()), editors.a.isStale]).toEqual(['caviar 1 apples 50 pears 2', true])
  })

  test('so it does if that comes with the refusal of a save', async () => {
    const onSave = pendingSaves()
    const { update } = await show(lines(APPLES, PEARS), { onSave })
    await replaceText($('apples'), '50{Enter}')
    await update(lines(CAVIAR, APPLES, PEARS))
    await run(() => onSave.calls[0].reject({ status: 409 }))
    await rest()
    expect([orderIn(data()), editors.a.isStale]).toEqual(['caviar 1 apples 50 pears 2', true])
  })

  test('when a colleague removes the line, its text goes to no other, and the user is told', async () => {
    const { update } = await show(lines(APPLES, PEARS, CAVIAR))
    await replaceText($('apples'), '50')
    await update(lines(PEARS, CAVIAR))
    expect([orderIn(data()), editors.a.error.code]).toEqual(['pears 2 caviar 1', 'not-restored'])
    expectWarning()
  })

  describe.each([
    ['in sight', (change) => change()],
    ['while the row is unmounted', remount],
  ])('when the list is emptied %s', (_, meanwhile) => {
    function Growing({ saved }) {
      const [added, setAdded] = useState([])
      return (
        <>
          <input name="note" />
          <Lines lines={[...saved, ...added]} {...props} />
          <Button id="add" onClick={() => setAdded([CAVIAR])} />
        </>
      )
    }
    async function empty() {
      const world = await show(<Growing saved={[APPLES, PEARS]} />)
      await replaceText($('apples'), '50')
      await meanwhile(() => world.update(<Growing saved={[]} />))
      expect([orderIn(data()).trim(), editors.a.error.code]).toEqual(['', 'not-restored'])
      expectWarning()
      return world
    }

    test('a line that the user adds does not get the old text', async () => {
      await empty()
      await click('add')
      expect(orderIn(data()).trim()).toBe('caviar 1')
    })

    test('the text comes back if the list was only loading', async () => {
      const { update } = await empty()
      await update(<Growing saved={[APPLES, PEARS]} />)
      expect([orderIn(data()).trim(), marks()]).toEqual(['apples 50 pears 2', 'dirty'])
    })
  })

  test('after a real unmount the text comes back, but only to the list that it left', async () => {
    const { update } = await show(lines(APPLES, PEARS))
    await replaceText($('apples'), '50')
    await remount()
    expect([orderIn(data()), marks()]).toEqual(['apples 50 pears 2', 'dirty'])
    await remount(() => update(lines(CAVIAR, APPLES, PEARS)))
    expect([orderIn(data()), editors.a.error.code]).toEqual(['caviar 1 apples 1 pears 2', 'not-restored'])
    expectWarning()
  })

  test('and so it does after a reload', async () => {
    const storage = draftStorage('k', { area: memoryStorage() })
    async function load(...items) {
      const page = mount(<Row {...{ panel, storage }}>{lines(...items)}</Row>)
      await rest()
      return () => run(page.unmount)
    }
    let leave = await load(APPLES, PEARS)
    await replaceText($('apples'), '50')
    await leave()
    leave = await load(APPLES, PEARS)
    expect(orderIn(data())).toBe('apples 50 pears 2')
    await leave()
    await load(CAVIAR, APPLES, PEARS)
    expect([orderIn(data()), editors.a.error.code]).toEqual(['caviar 1 apples 1 pears 2', 'not-restored'])
    expectWarning()
  })

  function Editable({ saved = [APPLES, PEARS, CAVIAR], useList = useState }) {
    const [items, setItems] = useList(saved)
    const remove = (line) => (
      <Button id={`remove-${line.id}`} onClick={() => setItems(items.filter((it) => it !== line))} />
    )
    return (
      <>
        <Lines lines={items} extra={remove} {...props} />
        <Button id="reverse" onClick={() => setItems(items.toReversed())} />
      </>
    )
  }

  test.each([
    ['reverse', 'caviar 1 pears 2 apples 50'],
    ['remove-pears', 'apples 50 caviar 1'],
  ])("the user's own %s is an edit, and no conflict", async (button, expected) => {
    const { sent } = await show(<Editable />)
    await replaceText($('apples'), '50')
    await click(button)
    await reopen()
    await click('a-save')
    expect([sent().map(orderIn), marks(), phase()]).toEqual([[expected], '', 'closed'])
  })

  test("'theirs' gives no line the text of the one that stood in its place", async () => {
    function Removable({ saved }) {
      const [removed, setRemoved] = useState()
      const remove = ({ id }) => <Button id={`remove-${id}`} onClick={() => setRemoved(id)} />
      return <Lines lines={saved.filter(({ id }) => id !== removed)} extra={remove} {...props} />
    }
    const { update } = await show(<Removable saved={[APPLES, PEARS]} />)
    await replaceText($('apples'), '50')
    await update(<Removable saved={[{ ...APPLES, qty: 7 }, PEARS]} />)
    await click('remove-apples')
    expect(editors.a.isStale).toBe(true)
    await run(() => editors.a.resolveConflict('theirs'))
    await rest()
    expect([orderIn(data()), editors.a.isStale, marks()]).toEqual(['pears 2', false, 'dirty'])
  })

  test("no line is saved under another's id after reordering, and paging away and back", async () => {
    const { sent } = await show(<Editable saved={[APPLES, PEARS]} />)
    await click('reverse')
    await remount()
    expect(editors.a.error.code).toBe('not-restored')
    await click('a-save')
    expect(sent().map(orderIn)).toEqual(['apples 1 pears 2'])
    expectWarning()
  })

  test('with the list in useRevealField, an edit beside a removal comes back', async () => {
    const useList = (saved) => useRevealField('items', saved)
    await show(<Editable useList={useList} />)
    await replaceText($('pears'), '50')
    await click('remove-apples')
    await remount()
    expect([orderIn(data()), marks()]).toEqual(['pears 50 caviar 1', 'dirty'])
  })
})

test('a blank line that typing adds is no conflict', async () => {
  function Growing() {
    const [count, setCount] = useState(1)
    return Array.from({ length: count }, (_, index) => `tags.${index}`).map((name, index) => (
      <input key={name} name={name} onChange={() => setCount(Math.max(count, index + 2))} />
    ))
  }
  const { sent } = await show(<Growing />)
  await typeIn(control('tags.0'), 'a')
  await typeIn(control('tags.1'), 'b')
  await click('a-save')
  expect(sent()).toEqual(['tags.0=a tags.1=b tags.2='])
})

describe('steps', () => {
  function Steps() {
    const [isReview, setReview] = useState(false)
    return (
      <>
        {!isReview && (
          <>
            <input name="address1" defaultValue="old" />
            <input type="radio" name="size" value="s" defaultChecked />
            <input type="radio" name="size" value="m" />
          </>
        )}
        <Button id="next" onClick={() => setReview(!isReview)} />
      </>
    )
  }

  test('Next alone is no edit', async () => {
    await show(<Steps />)
    await click('next')
    expect(marks()).toBe('')
  })

  test('an edit in another step is sent, and is there on going back', async () => {
    const onSave = vi.fn(() => false)
    await show(<Steps />, { onSave })
    await typeIn(control('address1'), '!')
    await click(control('size', 1))
    await click('next')
    await click('a-save')
    await click('next')
    expect([textOf(onSave.mock.calls[0][0]), data()]).toEqual(['address1=old! size=m', 'address1=old! size=m'])
  })
})

describe('a panel inside the form', () => {
  const section = (props) => (
    <Item name="b" animate={false} {...props}>
      <input type="checkbox" name="vip" defaultChecked />
    </Item>
  )

  test.each([0, 2])('has its fields sent when it has been toggled %i times', async (count) => {
    const { sent } = await show(section())
    for (let i = 0; i < count; i++) await toggle('b')
    expect(marks()).toBe('')
    await click('a-save')
    expect(sent()).toEqual(['vip=on'])
  })

  test('can opt out', async () => {
    await show(section({ keepMounted: false }))
    expect(control('vip')).toBeUndefined()
  })
})

test.each(['a-save', 'a-discard'])(
  "an inner editor's draft is no data of the outer, and outlasts %s",
  async (button) => {
    const { sent } = await show(
      <>
        <input name="outer" />
        <Row name="b" as="div" />
      </>,
    )
    await typeIn(control('outer'), 'x')
    await toggle('b')
    await typeIn($('b-field'), '!')
    await toggle('b')
    await click(button)
    await toggle()
    expect([$('b-field').value, marks('b'), control('outer').value, marks()]).toEqual(['old!', 'dirty', '', ''])
    expect(sent()).toEqual(button === 'a-save' ? ['outer=x'] : [])
  },
)

test('a held select that loses its option says so, and gets its choice back with the option', async () => {
  const ui = (children) => <select name="s">{children}</select>
  const { update } = await show(ui(options))
  await select(control('s'), 'z')
  await toggle()
  await update(ui(options.slice(0, 2)))
  expect([editors.a.draft.get('s'), editors.a.error.code]).toEqual(['x', 'not-restored'])
  await update(ui(options))
  expect([editors.a.draft.get('s'), marks()]).toEqual(['z', 'dirty'])
  expectWarning()
})

test('a row that has unmounted sends its hidden inputs with its edits', async () => {
  const { sent } = await show(
    <>
      <input type="hidden" name="id" value="7" />
      <input name="name" />
    </>,
  )
  await typeIn(control('name'), 'x')
  await remount(() => run(editors.a.save))
  expect(sent()).toEqual(['id=7 name=x'])
})

test('a row that unmounts during a save sends what was typed since with the next', async () => {
  const onSave = pendingSaves()
  await show(<input name="name" />, { onSave, autoSaveMs: 500 })
  await typeIn(control('name'), 'x{Enter}y')
  await remount(() => run(onSave.calls[0].resolve))
  expect(onSave.calls.map(({ args }) => textOf(args[0]))).toEqual(['name=x', 'name=xy'])
})

test('a field that is disabled during an autosave is not sent by the next', async () => {
  const onSave = pendingSaves()
  const ui = (disabled) => (
    <>
      <input name="name" />
      <input name="gift" defaultValue="yes" disabled={disabled} />
    </>
  )
  const { update } = await show(ui(false), { onSave, autoSaveMs: 500 })
  await typeIn(control('name'), 'a')
  await wait(500)
  await update(ui(true))
  await typeIn(control('name'), 'b')
  await wait(500)
  await run(onSave.calls[0].resolve)
  await rest()
  expect(onSave.calls.map(({ args }) => textOf(args[0]))).toEqual(['name=a gift=yes', 'name=ab'])
})

test('a disabled option is not sent from `as="div"`', async () => {
  const { sent } = await show(
    <select name="s" defaultValue="none">
      <option disabled>none</option>
      {options}
    </select>,
    { as: 'div' },
  )
  await click('a-save')
  expect(sent()).toEqual([''])
})

describe('useRevealField', () => {
  function Bound({ name, saved, next }) {
    const [, setValue] = useRevealField(name, saved)
    return <Button id="set" onClick={() => setValue(next)} />
  }

  test.each([
    [false, true, 'w=true'],
    [[], ['a', 'b'], 'w=a w=b'],
    ['a', null, 'w='],
  ])('with no control sends its state (%o to %o)', async (saved, next, expected) => {
    const { sent } = await show(<Bound name="w" {...{ saved, next }} />)
    await click('set')
    await click('a-save')
    expect(sent()).toEqual([expected])
  })

  test('does not own a native field whose name begins with its own', async () => {
    await show(
      <>
        <Bound name="phone" saved="1" />
        <input name="phone.ext" />
      </>,
    )
    await typeIn(control('phone.ext'), '2')
    expect(editors.a.changedKeys).toEqual(['phone.ext'])
  })
})

describe('an uncontrolled widget among the children', () => {
  const Widget = ({ name, defaultValue }) => <Counter name={name} initial={defaultValue} />
  const ui = (saved) => (
    <div>
      <input name="name" />
      <Widget name="count" defaultValue={saved} />
    </div>
  )

  test('follows a new default while it is unedited, and disturbs nothing else', async () => {
    const { update, sent } = await show(ui(1))
    const typedIn = control('name')
    await typeIn(typedIn, 'x')
    await update(ui(5))
    expect([editors.a.changedKeys, document.activeElement]).toEqual([['name'], typedIn])
    await click('a-save')
    expect(sent()).toEqual(['name=x count=5'])
  })

  test.each([
    ['mine', 'count=2', 'dirty'],
    ['theirs', 'count=5', ''],
  ])('has a conflict once it is edited, which can be settled as %s', async (choice, expected, mark) => {
    const { update } = await show(ui(1))
    await click('more')
    await update(ui(5))
    expect(editors.a.conflicts).toEqual(['count'])
    await run(() => editors.a.resolveConflict(choice))
    await rest()
    expect([data(), marks()]).toEqual([`name= ${expected}`, mark])
  })

  test("is left alone by the answer to the user's own save", async () => {
    const { update } = await show(ui(1), { autoSaveMs: 500 })
    await click('more')
    await wait(500)
    await click('more')
    await update(ui(2))
    expect([data(), editors.a.conflicts, document.activeElement]).toEqual(['name= count=3', [], $('more')])
  })
})

test('two forms for two records in one panel are an error too', async () => {
  const forms = () => [1, 2].map((id) => <RevealForm key={id} value={{ id }} onSave={() => {}} />)
  const { render } = mount(<RevealPanel {...panel} content={forms()} />)
  await run(() => render(<RevealPanel {...panel} content={forms()} />))
  expect(takeLogs()).toContain('One panel has two forms')
})

test('two forms in one panel are an error, and neither is saved', async () => {
  const onSave = vi.fn()
  const form = (name) => (
    <RevealForm onSave={onSave}>
      <input name={name} />
    </RevealForm>
  )
  mount(
    <RevealPanel
      {...panel}
      content={
        <>
          {form('one')}
          {form('two')}
        </>
      }
    />,
  )
  for (const name of ['one', 'two']) await typeIn(control(name), 'x{Enter}')
  expect([onSave.mock.calls, takeLogs()]).toEqual([[], expect.stringContaining('One panel has two forms')])
})

test("development warns if React's props cannot be read", async () => {
  const hide = (input) => {
    for (const element of input ? [input, input.closest('div')] : []) {
      for (const key of Object.keys(element)) if (key.startsWith('__reactProps$')) delete element[key]
    }
  }
  await show(<input name="name" ref={hide} />, { as: 'div' })
  expect(takeLogs()).toContain("does not show its elements' props")
})
