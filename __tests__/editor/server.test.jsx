// The editor beside a server that refuses, is slow, and has other users.
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import {
  createRevealGroupStore,
  RevealForm,
  RevealGroup,
  RevealPanel,
  RevealSave,
  RevealStatus,
  useReveal,
  useRevealDrafts,
  useRevealEditor,
  useRevealField,
  useRevealPanelState,
} from 'reveal-hooks'
import { CARDS, input, KEYS } from '../support/card'
import { countWork } from '../support/count-work'
import { editors, marks, Row, warnsOnLeaving } from '../support/editor'
import { $, deferred, phase, takeLogs, trigger } from '../support/fixtures'

const ADA = { name: 'Ada', email: 'ada@example.com' }
const run = async (work) => await act(async () => void work())
const click = (id) => run(() => fireEvent.click($(id)))
const type = (key, value, name) => fireEvent.change(input(key, name), { target: { value } })
const shown = () => KEYS.map((key) => input(key).value)
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))
const describedBy = (element) =>
  (element.getAttribute('aria-describedby') ?? '').split(' ').map((id) => document.getElementById(id)?.textContent)

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(CARDS)('with %s', (_, Card) => {
  async function start(options) {
    const onSave = deferred()
    const ui = (record) => <Card {...{ record, onSave }} panel={{ defaultOpen: true }} {...options} />
    const { rerender } = render(ui(ADA), { wrapper: StrictMode })
    onTestFinished(() => run(() => onSave.calls.forEach(({ resolve }) => void resolve())))
    await wait(0)
    return {
      sent: () => onSave.calls.map(({ args }) => args[0]),
      update: (patch) => run(() => rerender(ui(patch && { ...ADA, ...patch }))),
      finish: (result) => run(() => onSave.calls.at(-1).resolve(result)),
      fail: (error = new Error('No network.')) => run(() => onSave.calls.at(-1).reject(error)),
    }
  }

  describe("whenStale: 'merge'", () => {
    test("a colleague's change to a field that was never touched is taken in, and saved", async () => {
      const { update, sent } = await start({ whenStale: 'merge' })
      type('name', 'Mine')
      await update({ email: 'theirs' })
      expect([shown(), editors.a.changedKeys, editors.a.isStale]).toEqual([['Mine', 'theirs'], ['name'], false])
      await click('a-save')
      expect(sent()).toEqual([{ name: 'Mine', email: 'theirs' }])
    })

    test('a conflict refuses the save until each field is resolved', async () => {
      const { update, sent } = await start({ whenStale: 'merge' })
      for (const key of KEYS) type(key, 'mine')
      await update({ name: 'theirs', email: 'theirs' })
      await click('a-save')
      expect([editors.a.conflicts, editors.a.isStale, editors.a.error.code, sent()]).toEqual([
        KEYS,
        true,
        'conflict',
        [],
      ])
      await run(() => editors.a.resolveConflict('theirs', 'email'))
      expect([shown(), editors.a.conflicts, marks()]).toEqual([['mine', 'theirs'], ['name'], 'dirty error'])
      await run(() => editors.a.resolveConflict('mine'))
      expect([editors.a.isStale, marks()]).toEqual([false, 'dirty'])
      await click('a-save')
      expect(sent()).toEqual([{ name: 'mine', email: 'theirs' }])
    })

    test.each(['before', 'after'])(
      'a trimmed echo %s the answer is no conflict with what was typed since',
      async (when) => {
        const { update, finish } = await start({ whenStale: 'merge' })
        type('name', 'One ')
        await click('a-save')
        type('name', 'One two')
        if (when === 'after') await finish()
        await update({ name: 'One' })
        if (when === 'before') await finish()
        expect([input('name').value, editors.a.conflicts, marks()]).toEqual(['One two', [], 'dirty'])
      },
    )
  })

  test('focus goes to the field when the button that has settled its conflict goes', async () => {
    const Choice = () => {
      const { conflicts, resolveConflict } = useRevealEditor(useRevealPanelState())
      return conflicts.length > 0 && <button type="button" data-testid="mine" onClick={() => resolveConflict('mine')} />
    }
    const { update } = await start({ whenStale: 'merge', extra: <Choice /> })
    type('email', 'mine')
    await update({ email: 'theirs' })
    act(() => $('mine').focus())
    await click('mine')
    await wait(20)
    expect(document.activeElement).toBe(input('email'))
  })

  test("under whenStale: 'keep' a conflict is reported, and the user's text is saved", async () => {
    const { update, sent } = await start({ whenStale: 'keep' })
    type('name', 'mine')
    await update({ name: 'theirs' })
    expect([editors.a.conflicts, editors.a.isStale]).toEqual([['name'], true])
    await click('a-save')
    expect(sent()[0].name).toBe('mine')
  })

  describe('autoSaveMs', () => {
    test('saves after the last edit, stays open, and leaves the field as it is typed', async () => {
      const onSaved = vi.fn()
      const { sent, finish, update } = await start({ autoSaveMs: 500, onSaved })
      act(() => input('name').focus())
      for (const text of ['A', 'Al ']) {
        type('name', text)
        await wait(400)
      }
      expect(sent()).toEqual([])
      await wait(100)
      expect($('a-save').getAttribute('aria-disabled')).toBeNull()
      await finish()
      expect([sent()[0].name, input('name').value, phase(), editors.a.status]).toEqual(['Al ', 'Al ', 'open', 'saved'])
      await update({ name: 'Al' })
      await wait(1000)
      expect([input('name').value, marks(), sent().length]).toEqual(['Al ', '', 1])
      expect([onSaved.mock.calls, document.activeElement]).toEqual([[[{ closes: false }]], input('name')])
    })

    test('an edit during a save gets the next one, and a late echo of the first does not undo it', async () => {
      const { sent, finish, update } = await start({ autoSaveMs: 500 })
      type('name', 'One')
      await wait(500)
      type('name', 'Two')
      await wait(500)
      await finish()
      await finish()
      await update({ name: 'One' })
      expect([sent().map(({ name }) => name), input('name').value, marks()]).toEqual([['One', 'Two'], 'Two', ''])
    })

    test('a failure is tried again at the next edit, and not before', async () => {
      const { sent, fail } = await start({ autoSaveMs: 500 })
      type('name', 'One')
      await wait(500)
      await fail()
      await wait(5000)
      expect([sent().length, $('a-status').textContent]).toEqual([1, 'Not saved'])
      type('name', 'Two')
      await wait(500)
      expect(sent().length).toBe(2)
    })

    test('an invalid form waits, in silence', async () => {
      const { sent } = await start({ autoSaveMs: 500 })
      const onInvalid = vi.fn()
      input('name').required = true
      input('name').addEventListener('invalid', onInvalid)
      type('name', '')
      await wait(500)
      expect([sent(), onInvalid.mock.calls, marks()]).toEqual([[], [], 'dirty'])
    })

    test.each(['keep', 'ask'])("closing saves at once, under whenDirty: '%s'", async (whenDirty) => {
      const { sent } = await start({ autoSaveMs: 500, whenDirty })
      type('name', 'One')
      await click('a-trigger')
      expect([sent().length, phase()]).toEqual([1, 'closed'])
    })

    test('Save during an autosave sends what was typed since, and closes', async () => {
      const { sent, finish } = await start({ autoSaveMs: 500 })
      type('name', 'One')
      await wait(500)
      type('name', 'Two')
      await click('a-save')
      await finish()
      await finish()
      expect([sent().map(({ name }) => name), phase()]).toEqual([['One', 'Two'], 'closed'])
    })
  })

  test('the status says what is going on, and describes the trigger, as the error does', async () => {
    const { finish, fail } = await start()
    const heard = []
    const note = () => heard.push([editors.a.status, ...describedBy(trigger())].join('|'))
    for (const step of [
      () => {},
      () => run(() => type('name', 'One')),
      () => click('a-save'),
      fail,
      () => click('a-save').then(() => finish()),
      () => click('a-trigger'),
    ]) {
      await step()
      note()
    }
    expect([screen.getByRole('status'), heard]).toEqual([
      $('a-status'),
      ['idle|', 'dirty|Unsaved changes', 'saving|Saving…', 'error|Not saved|No network.', 'saved|Saved', 'idle|'],
    ])
  })

  test('save({ close: false }) stays open, and `onSaved` comes when nothing counts as unsaved', async () => {
    const drafts = renderHook(() => useRevealDrafts()).result
    const heard = []
    const onSaved = ({ closes }) => heard.push([closes, drafts.current.hasDrafts, warnsOnLeaving()])
    const { finish } = await start({ onSaved })
    for (const argument of [{ close: false }, new Event('click')]) {
      expect(phase()).toBe('open')
      type('name', `${input('name').value}!`)
      await run(() => editors.a.save(argument))
      await finish()
    }
    expect([phase(), ...heard]).toEqual(['closed', [false, false, false], [true, false, false]])
  })

  test('a running save warns on leaving, though its draft has been discarded', async () => {
    const { finish } = await start()
    type('name', 'One')
    await click('a-save')
    await click('a-discard')
    expect([editors.a.isDirty, warnsOnLeaving()]).toEqual([false, true])
    await finish()
    expect(warnsOnLeaving()).toBe(false)
  })

  test("whenDirty: 'save' does not close over text that was typed during its own save", async () => {
    const { finish } = await start({ whenDirty: 'save' })
    type('name', 'One')
    await click('a-trigger')
    type('name', 'Two')
    await finish()
    expect([phase(), input('name').value, marks()]).toEqual(['open', 'Two', 'dirty'])
  })

  test('a double click on a Save in the summary is one save', async () => {
    const onSave = vi.fn()
    await start({ onSave, bottom: <RevealSave data-testid="summary" /> })
    type('name', 'One')
    for (let i = 0; i < 2; i++) await click('summary')
    expect(onSave).toHaveBeenCalledOnce()
  })

  describe('failures', () => {
    test('a Response that is not ok is one, and the error goes when the edit is taken back', async () => {
      const { finish } = await start()
      type('name', 'One')
      await click('a-save')
      await finish(new Response('', { status: 500 }))
      expect([editors.a.error.code, phase(), marks()]).toEqual([500, 'open', 'dirty error'])
      type('name', 'Ada')
      expect(marks()).toBe('')
    })

    test('each field shows its message until it is edited, and the first takes focus', async () => {
      const { fail } = await start()
      type('name', 'One')
      act(() => $('a-save').focus())
      await click('a-save')
      await fail({
        message: 'Check the form.',
        fields: { email: ['Taken.', { message: 'Too long.' }], name: 'Short.', age: 'Low.' },
      })
      await wait(20)
      const marksOf = (key) => [input(key).getAttribute('aria-invalid'), ...describedBy(input(key))]
      expect(KEYS.map(marksOf)).toEqual([
        ['true', 'Short.'],
        ['true', 'Taken. Too long.'],
      ])
      expect([document.activeElement, screen.getByRole('alert').textContent]).toEqual([
        input('name'),
        'Check the form. age: Low.',
      ])
      await run(() => type('name', 'Longer'))
      expect([marksOf('name'), $('a-name-error'), $('a-email-error').textContent]).toEqual([
        [null, undefined],
        null,
        'Taken. Too long.',
      ])
    })

    test("a field's message takes no focus from a user who is elsewhere", async () => {
      const { fail } = await start()
      const { container } = render(<input />)
      act(() => container.firstChild.focus())
      await run(editors.a.save)
      await fail({ fields: { email: 'Taken.' } })
      await wait(20)
      expect([$('a-email-error').textContent, document.activeElement]).toEqual(['Taken.', container.firstChild])
    })

    test.each([
      ['stayed', []],
      ['moved on', ['a-trigger']],
      ['opened the row again', ['a-trigger', 'a-trigger']],
    ])('an optimistic save that fails after the user has %s leaves the text, dirty', async (_, clicks) => {
      const { update, fail } = await start()
      type('name', 'One')
      await click('a-save')
      await update({ name: 'One' })
      for (const id of clicks) await click(id)
      await fail()
      await update({})
      if (phase() === 'closed') await click('a-trigger')
      expect([input('name').value, marks(), editors.a.isStale]).toEqual(['One', 'dirty error', false])
    })
  })

  test('saveAll() saves each draft, and a failure waits in its row', async () => {
    const [group, onSave] = [createRevealGroupStore(), deferred()]
    const drafts = renderHook(() => useRevealDrafts(group)).result
    const cards = ['a', 'b'].map((name) => <Card key={name} record={ADA} {...{ name, onSave }} />)
    render(<RevealGroup store={group}>{cards}</RevealGroup>)
    onTestFinished(() => run(drafts.current.discardAll))
    for (const name of ['a', 'b']) {
      await click(`${name}-trigger`)
      type('name', name, name)
    }
    let outcome
    await run(() => {
      outcome = drafts.current.saveAll()
    })
    await wait(20)
    expect([drafts.current.isSaving, onSave.calls.length]).toEqual([true, 2])
    await run(() => onSave.calls.map(({ args, resolve, reject }) => (args[0].name === 'a' ? reject('No.') : resolve())))
    expect([await outcome, drafts.current.isSaving, drafts.current.keys, marks('a')]).toEqual([
      false,
      false,
      ['a'],
      'dirty error',
    ])
  })
})

test.each([
  [{ fields: 'email' }, undefined],
  [{ fields: [{ field: 'name', message: 'Short.' }, 7, null] }, { name: 'Short.' }],
  [{ error: { fields: { name: { deep: {} }, fine: null, none: [] } } }, { name: 'This is not valid.' }],
  [JSON.parse('{"fields":{"__proto__":"<b>x</b>"}}'), JSON.parse('{"__proto__":"<b>x</b>"}')],
])('whatever a server sends as `fields` becomes text (%#)', async (thrown, fields) => {
  render(<Row panel={{ defaultOpen: true }} />)
  await run(() => editors.a.reportError(thrown))
  expect([JSON.stringify(editors.a.error.fields), $('a-error').children.length]).toEqual([JSON.stringify(fields), 0])
})

test('save() on a plain form that is closed and clean sends nothing', async () => {
  const onSave = vi.fn()
  render(<Row onSave={onSave} panel={{ defaultOpen: true }} />)
  await click('a-trigger')
  await act(async () => expect(await editors.a.save()).toBe(true))
  expect(onSave).not.toHaveBeenCalled()
})

test("a redirect is a success, and goes uncaught for Next.js's router unless that has followed it", async () => {
  for (const handled of [true, false]) {
    const redirect = Object.assign(new Error(`handled: ${handled}`), {
      digest: 'NEXT_REDIRECT;push;/done;307;',
      handled,
    })
    const { unmount } = render(<Row onSave={() => Promise.reject(redirect)} panel={{ defaultOpen: true }} />)
    await click('a-save')
    await wait(0)
    expect([phase(), marks()]).toEqual(['closed', ''])
    unmount()
  }
  expect(takeLogs()).toBe('Error: handled: false')
})

test('an idle editor is freed with its row, and one with a draft is not', async () => {
  const group = createRevealGroupStore({ defaultValue: ['a'] })
  const ui = (names) => (
    <RevealGroup store={group}>
      {names.map((name) => (
        <Row key={name} name={name} />
      ))}
    </RevealGroup>
  )
  const { rerender } = render(ui(['a', 'b']))
  onTestFinished(() => run(editors.a.discard))
  fireEvent.change($('a-field'), { target: { value: 'new' } })
  // An editor's actions keep their identity for as long as it lives.
  const before = [editors.a.save, editors.b.save]
  for (const names of [[], ['a', 'b']]) await run(() => rerender(ui(names)))
  expect([editors.a.save === before[0], editors.b.save === before[1]]).toEqual([true, false])
})

test('triggers are described only where there is a status, whose words can be changed', async () => {
  const ui = (bottom) => <Row panel={{ defaultOpen: true }} bottom={bottom} />
  const { rerender } = render(ui())
  await run(() => editors.a.reportError('Nein.'))
  expect(trigger().hasAttribute('aria-describedby')).toBe(false)
  await run(() => rerender(ui(<RevealStatus>{({ status }) => `(${status})`}</RevealStatus>)))
  expect(describedBy(trigger()).sort()).toEqual(['(error)', 'Nein.'])
})

describe('a value', () => {
  const start = (value, options) =>
    renderHook((value) => useRevealEditor(useReveal({ defaultOpen: true }), { value, onSave() {}, ...options }), {
      initialProps: value,
    })

  test('merges by key at any depth, takes an array as one piece, and resolves only what conflicts', () => {
    const { result, rerender } = start({ at: { city: 'a', zip: 'a', road: 'a' }, tags: [1] }, { whenStale: 'merge' })
    act(() => result.current.setDraft({ at: { city: 'mine', zip: 'mine', road: 'a' }, tags: [1, 2] }))
    rerender({ at: { city: 'theirs', zip: 'a', road: 'theirs' }, tags: [0, 1] })
    expect(result.current.conflicts).toEqual(['at', 'tags'])
    act(() => result.current.resolveConflict('theirs', 'at'))
    expect([result.current.draft, result.current.conflicts]).toEqual([
      { at: { city: 'theirs', zip: 'mine', road: 'theirs' }, tags: [1, 2] },
      ['tags'],
    ])
  })

  test('that is undefined during a refetch leaves the draft dirty, and is not compared', () => {
    const { result, rerender } = start({ name: 'old' }, { isEqual: (a, b) => a.name === b.name })
    act(() => result.current.setDraft({ name: 'new' }))
    for (const value of [undefined, { name: 'old' }]) {
      rerender(value)
      expect([result.current.draft, result.current.isDirty]).toEqual([{ name: 'new' }, true])
    }
  })

  test('that is new in each render, and never equal, does not loop while it merges', () => {
    const { result } = renderHook(() => {
      const editor = useRevealEditor(useReveal(), {
        value: { name: 'old', format() {} },
        whenStale: 'merge',
        onSave() {},
      })
      return { ...editor }
    })
    act(() => result.current.setDraft((draft) => ({ ...draft, name: 'new' })))
    expect(result.current.draft.name).toBe('new')
  })

  test('whose objects all point at one another takes work in step with its size', async () => {
    function graph(count) {
      const nodes = Array.from({ length: count }, () => ({}))
      for (const node of nodes) Object.assign(node, nodes)
      return { name: 'old', root: nodes[0] }
    }
    async function workFor(count) {
      const { result, rerender } = start(graph(count), { whenStale: 'merge' })
      return countWork(async () => {
        act(() => result.current.setDraft((draft) => ({ ...draft, name: 'new' })))
        rerender({ ...graph(count), other: 1 })
        await act(async () => expect(await result.current.save()).toBe(true))
      })
    }
    // Four times the objects have sixteen times the links.
    expect(await workFor(80)).toBeLessThan(20 * (await workFor(20)))
  })

  test('5,000 deep is saved', async () => {
    const nest = (leaf) => Array.from({ length: 5000 }).reduce((inner) => ({ inner }), leaf)
    const { result, rerender } = start(nest('old'), { whenStale: 'merge' })
    act(() => result.current.setDraft(nest('new')))
    rerender({ ...nest('old'), other: 1 })
    expect(result.current.changedKeys).toEqual(['inner'])
    await act(async () => expect(await result.current.save()).toBe(true))
    expect(result.current.status).toBe('saved')
  })
})

describe('useRevealField', () => {
  const renders = []
  function Text({ name, saved = 'own' }) {
    const [value, setValue] = useRevealField(name, saved)
    renders.push(name)
    return <input data-testid={`a-${name}`} value={value} onChange={({ target }) => setValue(target.value)} />
  }

  test('with a value, reads and writes its key, and a keystroke renders only that field', async () => {
    const onSave = vi.fn()
    const form = (
      <RevealForm value={ADA} onSave={onSave}>
        {[...KEYS, 'other'].map((name) => (
          <Text key={name} name={name} />
        ))}
        <RevealSave data-testid="a-save" />
      </RevealForm>
    )
    render(<RevealPanel defaultOpen content={form} />)
    type('name', 'A')
    type('other', 'mine')
    renders.length = 0
    type('name', 'Al')
    expect([renders, shown(), input('other').value]).toEqual([['name'], ['Al', ADA.email], 'mine'])
    await click('a-save')
    expect(onSave.mock.calls).toEqual([[{ ...ADA, name: 'Al', other: 'mine' }]])
  })

  test('with plain fields, follows its saved value until it is edited, and then has a conflict', async () => {
    const ui = (saved) => (
      <Row panel={{ defaultOpen: true }}>
        <Text name="name" saved={saved} />
      </Row>
    )
    const { rerender } = render(ui('one'), { wrapper: StrictMode })
    await run(() => rerender(ui('two')))
    expect([input('name').value, marks()]).toEqual(['two', ''])
    type('name', 'mine')
    await click('a-trigger')
    await run(() => rerender(ui('three')))
    await click('a-trigger')
    expect([input('name').value, editors.a.changedKeys, editors.a.conflicts]).toEqual(['mine', ['name'], ['name']])
    await click('a-discard')
    await click('a-trigger')
    expect([input('name').value, marks()]).toEqual(['three', ''])
  })

  test("an edit takes its field's message away", async () => {
    render(
      <Row panel={{ defaultOpen: true }}>
        <Text name="name" />
      </Row>,
    )
    await run(() => editors.a.reportError({ fields: { name: 'Taken.' } }))
    type('name', 'other')
    expect(editors.a.error.fields).toBeUndefined()
  })

  test('takes an editor, and outside any is plain state', () => {
    const { result } = renderHook(() => {
      const editor = useRevealEditor(useReveal(), { value: ADA, onSave() {} })
      return { editor, name: useRevealField('name', '', editor), email: useRevealField('email', 'own') }
    })
    for (const key of KEYS) act(() => result.current[key][1]((it) => `${it}!`))
    expect([result.current.editor.draft, result.current.email[0]]).toEqual([{ ...ADA, name: 'Ada!' }, 'own!'])
  })
})
