// The ways in which a form is submitted, and React 19's form actions.
import * as React from 'react'
import * as ReactDOM from 'react-dom'
import {
  createRevealGroupStore,
  RevealErrorMessage,
  RevealGroup,
  RevealSave,
  useReveal,
  useRevealDrafts,
  useRevealEditor,
} from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, until } from '../support/browser'
import { editors, field, marks, Row } from '../support/editor'
import { $, deferred, phase, takeLogs } from '../support/fixtures'
import { attach, control, panel, textOf, toggle, typeIn } from '../support/plain'

const sentBy = ({ calls }) => calls.map(({ args }) => textOf(args.at(-1)))

function List({ group, onSave }) {
  useRevealDrafts(group, { onSave: (data) => onSave(data) })
}

describe('a fieldset that is disabled while it saves', () => {
  const fields = ({ isSaving }) => (
    <fieldset disabled={isSaving}>
      <input name="name" />
      <input name="role" defaultValue="guest" />
    </fieldset>
  )

  test.each(['closed', 'gone'])('is sent again from a row that is %s', async (where) => {
    const [onSave, group] = [deferred(), createRevealGroupStore({ defaultValue: ['a'] })]
    const ui = (isAway) => (
      <RevealGroup store={group}>
        {isAway ? <List {...{ group, onSave }} /> : <Row onSave={onSave}>{fields}</Row>}
      </RevealGroup>
    )
    const { render } = mount(ui(false))
    await typeIn(control('name'), 'x{Enter}')
    await toggle()
    render(ui(where === 'gone'))
    onSave.calls[0].reject(new Error('No network.'))
    await frames(2)
    editors.a.save()
    await until(() => onSave.calls[1])
    onSave.calls[1].resolve()
    expect(sentBy(onSave)).toEqual(['name=x role=guest', 'name=x role=guest'])
  })

  test('gives focus back to the field', async () => {
    const onSave = deferred()
    mount(<Row {...{ panel, onSave }}>{fields}</Row>)
    await typeIn(control('name'), 'x{Enter}')
    await frames(3)
    onSave.calls[0].reject(new Error('No network.'))
    await until(() => editors.a.error && !control('name').matches(':disabled'))
    await userEvent.keyboard('y')
    expect(control('name').value).toBe('xy')
  })
})

test.each(['extra', 'bottom'])('a Save with `formNoValidate` saves an invalid form (%s)', async (slot) => {
  const onSave = vi.fn()
  const button = <RevealSave formNoValidate>Save draft</RevealSave>
  mount(
    <Row {...{ panel, onSave, [slot]: button }}>
      <input name="name" required />
    </Row>,
  )
  await userEvent.click(document.querySelector('[formnovalidate]'))
  expect(onSave).toHaveBeenCalledOnce()
})

test('Enter in one of two fields saves, with Save outside the form', async () => {
  const onSave = vi.fn()
  function Card() {
    const editor = useRevealEditor(useReveal(panel), { onSave })
    return (
      <>
        <form {...editor.getFormProps()}>
          <input name="a" />
          <input name="b" />
        </form>
        <button {...editor.getSaveProps()}>Save</button>
      </>
    )
  }
  mount(<Card />)
  await typeIn(control('a'), 'x{Enter}')
  expect(onSave.mock.calls.map(([it]) => textOf(it))).toEqual(['a=x b='])
})

test.each(['form', 'div'])('Ctrl with Enter saves a %s from a textarea, once', async (as) => {
  const onSave = vi.fn()
  mount(
    <Row {...{ panel, onSave, as }}>
      <textarea name="notes" />
    </Row>,
  )
  await typeIn(control('notes'), 'x{Control>}{Enter}{/Control}')
  expect(onSave.mock.calls.map(([it]) => textOf(it))).toEqual(['notes=x'])
})

test("a field's message that the app's styles hide is spelt out", async () => {
  mount(
    <Row panel={panel} onSave={async () => ({ errors: { zip: ['Wrong.'] } })}>
      <div style={{ display: 'none' }}>
        <input name="zip" aria-label="Zip" />
        <RevealErrorMessage field="zip" />
      </div>
    </Row>,
  )
  await userEvent.click($('a-save'))
  await frames(4)
  expect($('a-error').textContent).toContain('Zip: Wrong.')
})

test('autosave uploads a chosen file once', async () => {
  const onSave = vi.fn()
  mount(
    <Row {...{ panel, onSave }} autoSaveMs={10}>
      <input type="file" name="file" />
      <input name="name" />
    </Row>,
  )
  attach('file', new File(['text'], 'plan.txt'))
  for (const count of [1, 2, 3]) {
    await until(() => onSave.mock.calls.length === count)
    if (count < 3) await typeIn(control('name'), 'x')
  }
  expect(onSave.mock.calls.map(([it]) => it.get('file').name)).toEqual(['plan.txt', '', ''])
})

describe.runIf('useActionState' in React)('a form action', () => {
  const Pending = () => <output>{ReactDOM.useFormStatus().data?.get('name')}</output>
  const pending = () => document.querySelector('output').textContent
  const ActionRow = (props) => <Row panel={panel} onSave={undefined} extra={<Pending />} {...props} />

  test.each([
    ['Enter', () => userEvent.keyboard('{Enter}')],
    ['save()', () => void editors.a.save()],
  ])('is the save, and React runs it (%s)', async (_, submit) => {
    const action = deferred()
    function Optimistic() {
      const [name, setName] = React.useOptimistic('old')
      const save = (data) => {
        setName(data.get('name'))
        return action(data)
      }
      return <ActionRow action={save} bottom={<h2>{name}</h2>} />
    }
    mount(<Optimistic />)
    await typeIn(field(), 'er')
    await submit()
    await until(() => pending() === 'older')
    expect([document.querySelector('h2').textContent, marks()]).toEqual(['older', 'dirty saving'])
    action.calls[0].resolve()
    await until(() => phase() === 'closed')
    expect([sentBy(action), marks()]).toEqual([['name=older'], ''])
  })

  test.each([
    ['throws', ({ reject }) => reject(new Error('Refused.')), 'Refused.'],
    ['returns an error', ({ resolve }) => resolve({ error: 'Refused.' }), 'Refused.'],
    ['returns false', ({ resolve }) => resolve(false), undefined],
  ])('that %s has failed, and the text stays', async (_, end, message) => {
    const action = deferred()
    mount(<ActionRow action={action} />)
    await typeIn(field(), 'er{Enter}')
    end(action.calls[0])
    await until(() => !editors.a.isSaving)
    await frames(2)
    expect([field().value, editors.a.isDirty, editors.a.error?.message, pending()]).toEqual([
      'older',
      true,
      message,
      '',
    ])
  })

  test('keeps text that is typed while it runs, and its form though the panel closes', async () => {
    const action = deferred()
    mount(<ActionRow action={action} />)
    await typeIn(field(), 'er{Enter}!')
    await toggle()
    expect(pending()).toBe('older')
    action.calls[0].resolve()
    await until(() => !editors.a.isSaving)
    await toggle()
    expect([field().value, marks()]).toEqual(['older!', 'dirty'])
  })

  test('from useActionState fails by the `error` option, each time, and Cancel takes that away', async () => {
    const server = deferred()
    function Owner() {
      const [error, action] = React.useActionState(server, null)
      return <ActionRow {...{ action, error }} extra={<RevealErrorMessage field="name" data-testid="name-error" />} />
    }
    mount(<Owner />)
    for (const attempt of [0, 1]) {
      await typeIn(field(), '!')
      expect($('name-error')).toBeNull()
      await userEvent.keyboard('{Enter}')
      await frames(3)
      expect(marks()).toBe('dirty saving')
      server.calls[attempt].resolve({ message: 'Check the form.', fields: { name: 'Taken.' } })
      await until(() => marks() === 'dirty error')
      expect($('name-error').textContent).toBe('Taken.')
    }
    await userEvent.click($('a-discard'))
    await toggle()
    expect(marks()).toBe('')
    await typeIn(field(), '?{Enter}')
    server.calls[2].resolve(null)
    await until(() => phase() === 'closed')
    expect([sentBy(server), marks()]).toEqual([['name=old!', 'name=old!!', 'name=old?'], ''])
  })

  test('runs for a row that is closed', async () => {
    const action = deferred()
    mount(<ActionRow action={action} />)
    await typeIn(field(), 'er')
    await toggle()
    const outcome = editors.a.save()
    await until(() => action.calls[0])
    action.calls[0].resolve()
    expect([await outcome, sentBy(action)]).toEqual([true, ['name=older']])
  })

  test("takes the state of Next.js's guide, whose first is no error", async () => {
    const server = deferred()
    function Owner() {
      const [state, action] = React.useActionState(server, { message: '' })
      return (
        <ActionRow action={action} error={state} extra={<RevealErrorMessage field="name" data-testid="name-error" />} />
      )
    }
    mount(<Owner />)
    await frames(2)
    expect(marks()).toBe('')
    await typeIn(field(), '!{Enter}')
    server.calls[0].resolve({ errors: { name: ['Taken.'] } })
    await until(() => !editors.a.isSaving && $('name-error')?.textContent === 'Taken.')
    await typeIn(field(), '!{Enter}')
    server.calls[1].resolve({ message: '' })
    await until(() => phase() === 'closed')
  })

  test('from useActionState keeps its text if the row unmounts before React can report', async () => {
    const server = deferred()
    const group = createRevealGroupStore({ defaultValue: ['a'] })
    function Owner() {
      const [error, action] = React.useActionState(server, null)
      return <ActionRow {...{ action, error }} panel={{}} />
    }
    const ui = (isAway) => <RevealGroup store={group}>{!isAway && <Owner />}</RevealGroup>
    const { render } = mount(ui(false))
    onTestFinished(() => editors.a.discard())
    await typeIn(field(), 'er{Enter}')
    render(ui(true))
    await frames(2)
    server.calls[0].resolve({ message: 'Refused.' })
    await frames(2)
    render(ui(false))
    await frames(3)
    expect([field().value, editors.a.error.code]).toEqual(['older', 'unconfirmed'])
  })

  test('from useActionState is not heard of again once it has been cancelled', async () => {
    const server = deferred()
    function Owner() {
      const [error, action] = React.useActionState(server, null)
      return <ActionRow {...{ action, error }} panel={{ ...panel, keepMounted: true }} />
    }
    mount(<Owner />)
    await typeIn(field(), 'er{Enter}')
    await userEvent.click($('a-discard'))
    server.calls[0].resolve({ message: 'Refused.' })
    await frames(4)
    await toggle()
    expect([field().value, marks()]).toEqual(['old', ''])
  })

  test("closes its row while another row's hangs", async () => {
    const action = deferred()
    onTestFinished(() => action.calls[0].resolve())
    mount(['a', 'b'].map((name) => <ActionRow key={name} {...{ name, action }} />))
    for (const name of ['a', 'b']) await typeIn(field(name), '!{Enter}')
    action.calls[1].resolve()
    await until(() => phase('b') === 'closed')
    expect(marks('a')).toBe('dirty saving')
  })

  test.each([
    ['Save', {}, '!{Enter}'],
    ['an autosave', { autoSaveMs: 10 }, '!'],
  ])("in a portal does not submit the page's own form (%s)", async (_, options, keys) => {
    const [action, onSubmit] = [vi.fn(async () => {}), vi.fn()]
    const dialog = document.body.appendChild(document.createElement('div'))
    onTestFinished(() => dialog.remove())
    mount(<form onSubmit={onSubmit}>{ReactDOM.createPortal(<ActionRow action={action} {...options} />, dialog)}</form>)
    await typeIn(field(), keys)
    await until(() => editors.a.status === 'saved')
    expect([action.mock.calls.length, onSubmit.mock.calls]).toEqual([1, []])
  })

  test('gives way to `onSave`, with a warning', async () => {
    const [action, onSave] = [vi.fn(), vi.fn()]
    mount(<ActionRow {...{ action, onSave }} />)
    await typeIn(field(), 'er{Enter}')
    expect([action.mock.calls, onSave.mock.calls.length]).toEqual([[], 1])
    expect(takeLogs()).toContain('the action never runs')
  })

  test('of one button runs in place of the save, and leaves the draft as it is', async () => {
    const [formAction, onSave] = [vi.fn(), vi.fn()]
    const button = (
      <button type="submit" formAction={formAction} data-testid="delete">
        Delete
      </button>
    )
    mount(<Row {...{ panel, onSave }} extra={button} />)
    await typeIn(field(), 'er')
    await userEvent.click($('delete'))
    await frames(4)
    expect([formAction.mock.calls.length, onSave.mock.calls, field().value, marks()]).toEqual([1, [], 'older', 'dirty'])
  })
})
