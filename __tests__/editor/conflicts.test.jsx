// One draft, beside a server and a colleague, with default options.
import { renderHook } from '@testing-library/react'
import { useReveal, useRevealDrafts, useRevealEditor, useRevealField } from 'reveal-hooks'
import { CARDS, input, KEYS } from '../support/card'
import { editors, marks } from '../support/editor'
import { $, phase } from '../support/fixtures'
import { control } from '../support/form'
import { click, mount, pendingSaves, press, replaceText, rest, run, show, toggle, typeIn, wait } from '../support/user'

const ADA = { name: 'Ada', email: 'first' }

describe.each(CARDS)('with %s', (_, Card) => {
  async function start(options, initial = ADA) {
    const onSave = pendingSaves()
    let record = initial
    const ui = () => <Card {...{ record, onSave }} panel={{ defaultOpen: true, animate: false }} {...options} />
    const { render } = mount(ui())
    await rest()
    const end = (how) => (result) => run(() => onSave.calls.at(-1)[how](result))
    return {
      sent: () => onSave.calls.map(({ args }) => args[0]),
      finish: end('resolve'),
      fail: end('reject'),
      update(patch) {
        record = { ...record, ...patch }
        return run(() => render(ui()))
      },
    }
  }

  test.each([
    ['Save', {}, () => click('a-save')],
    ['an autosave', { autoSaveMs: 500 }, () => wait(500)],
  ])("%s sends my edit with a colleague's other one", async (_, options, save) => {
    const { update, sent } = await start(options)
    await typeIn(input('name'), '!')
    await update({ email: 'theirs' })
    await save()
    expect([sent(), editors.a.isStale]).toEqual([[{ name: 'Ada!', email: 'theirs' }], false])
  })

  describe('when we have both edited the name', () => {
    async function conflict(options) {
      const world = await start(options)
      await typeIn(input('name'), '!')
      await world.update({ name: 'Theirs' })
      return world
    }

    test('Save is refused once, in words, and a double click is no answer', async () => {
      const { sent } = await conflict()
      for (let i = 0; i < 2; i++) await click('a-save')
      expect([sent(), editors.a.error.code, $('a-error').textContent]).toEqual([
        [],
        'conflict',
        'Someone else has changed “name” too. Save again to keep your version.',
      ])
      await wait(1000)
      await click('a-save')
      expect(sent()).toEqual([{ ...ADA, name: 'Ada!' }])
    })

    test('it is refused again if the conflict is another by then', async () => {
      const { sent, update } = await conflict()
      await click('a-save')
      await wait(1000)
      await update({ name: 'Theirs again' })
      await click('a-save')
      expect([sent(), editors.a.error.code]).toEqual([[], 'conflict'])
    })

    test('an autosave, Save all and a save on closing show the error, and never answer it', async () => {
      const drafts = renderHook(() => useRevealDrafts()).result
      const { sent } = await conflict({ autoSaveMs: 500, whenDirty: 'save' })
      await wait(2000)
      expect(editors.a.error.code).toBe('conflict')
      await typeIn(input('name'), '?')
      await wait(2000)
      expect(await run(drafts.current.saveAll)).toBe(false)
      await toggle()
      expect([sent(), phase()]).toEqual([[], 'open'])
    })
  })

  test('a closed row learns of a conflict, and shows the refusal', async () => {
    const { update, sent } = await start()
    await typeIn(input('name'), '!')
    await toggle()
    await update({ name: 'Theirs' })
    expect([editors.a.conflicts, await run(editors.a.save), sent(), marks()]).toEqual([
      ['name'],
      false,
      [],
      'dirty error',
    ])
  })

  test('after a 409, the version that has been fetched is sent', async () => {
    const { update, sent, fail } = await start({}, { ...ADA, version: 1 })
    await typeIn(input('name'), '!')
    await click('a-save')
    await update({ version: 2 })
    await fail({ status: 409 })
    await click('a-save')
    expect(sent().map(({ version }) => +version)).toEqual([1, 2])
  })

  describe.each(['during', 'after'])('what comes %s a refused save is a conflict', (when) => {
    test.each([
      ['-5', '5'],
      ['1,50', '150'],
    ])('though %s is like %s', async (mine, theirs) => {
      const { update, fail } = await start()
      await replaceText(input('name'), mine)
      await click('a-save')
      if (when === 'after') await fail('No.')
      await update({ name: theirs })
      if (when === 'during') await fail('No.')
      expect([editors.a.conflicts, input('name').value]).toEqual([['name'], mine])
    })
  })

  describe('under autosave', () => {
    async function autosave(text) {
      const world = await start({ autoSaveMs: 500 })
      await replaceText(input('name'), text)
      await wait(500)
      await world.finish()
      return world
    }

    test.each([
      ['1.', '1', '5', '1.5'],
      ['5', '5.00', '0', '50'],
      ['cafe\u0301', 'caf\u00e9', '!', 'cafe\u0301!'],
    ])('%s, answered with %s, and then %s, is %s', async (first, answer, more, expected) => {
      const { update, sent } = await autosave(first)
      await update({ name: answer })
      await press(more)
      await wait(500)
      expect([sent().at(-1).name, editors.a.conflicts]).toEqual([expected, []])
    })

    test('an answer that comes after I have typed on is no conflict', async () => {
      const { update } = await autosave('5')
      await press('0')
      await update({ name: 'five' })
      expect([input('name').value, editors.a.conflicts]).toEqual(['50', []])
    })

    test("the field takes the server's form when it is left", async () => {
      const { update } = await autosave('5')
      await update({ name: '5.00' })
      expect(input('name').value).toBe('5')
      await press('{Tab}')
      expect([input('name').value, marks()]).toEqual(['5.00', ''])
    })

    test('a poll that left before the save leaves my text, and is believed if it lasts', async () => {
      const { update } = await autosave('Mine')
      await press('{Tab}')
      await update({ name: 'Mine' })
      await update({ name: 'Ada' })
      expect(input('name').value).toBe('Mine')
      await wait(10_000)
      expect([input('name').value, marks()]).toEqual(['Ada', ''])
    })

    test("a colleague's change under my caret is what Enter sends, and a conflict if I type on", async () => {
      const { update, sent, fail } = await autosave('Mine')
      await update({ name: 'Mine' })
      await update({ name: 'Theirs' })
      await press('{Enter}')
      await fail('No.')
      expect([input('name').value, sent().at(-1).name]).toEqual(['Mine', 'Theirs'])
      await press('!')
      expect([input('name').value, editors.a.conflicts]).toEqual(['Mine!', ['name']])
    })
  })

  test('a save that has waited for another gives the page a moment to show its answer', async () => {
    const { sent, finish, update } = await start({ autoSaveMs: 500 }, { ...ADA, version: 1 })
    for (const key of '!?') {
      await typeIn(input('name'), key)
      await wait(500)
    }
    await finish({ version: 2 })
    await update({ name: 'Ada!', version: 2 })
    await rest()
    expect(sent().map(({ version }) => +version)).toEqual([1, 2])
  })

  test('Enter during a save sends the newer text next', async () => {
    const { sent, finish } = await start()
    await typeIn(input('name'), '!{Enter}?{Enter}')
    await finish()
    await finish()
    expect([sent().map(({ name }) => name), phase()]).toEqual([['Ada!', 'Ada!?'], 'closed'])
  })

  test('an invalid form is not saved, open or closed', async () => {
    const { sent } = await start()
    input('name').required = true
    await replaceText(input('name'), '{Backspace}')
    expect(await run(editors.a.save)).toBe(false)
    await toggle()
    expect([await run(editors.a.save), editors.a.error.code, sent()]).toEqual([false, 'invalid', []])
  })

  test('the very field is held while it is dirty, and goes when it is not', async () => {
    await start()
    const typedIn = input('name')
    await typeIn(typedIn, '!')
    await toggle()
    expect([KEYS.map((key) => input(key).value), typedIn.isConnected]).toEqual([['Ada!', 'first'], true])
    await run(editors.a.discard)
    expect(typedIn.isConnected).toBe(false)
  })
})

describe('a value', () => {
  const start = (value, options) =>
    renderHook((value) => useRevealEditor(useReveal({ defaultOpen: true }), { value, onSave() {}, ...options }), {
      initialProps: value,
    })

  test('that is an instance is dirty when only a private member differs', async () => {
    class Money {
      currency = 'EUR'
      #cents
      constructor(cents) {
        this.#cents = cents
      }
      cents() {
        return this.#cents
      }
    }
    const { result } = start(new Money(1))
    await run(() => result.current.setDraft(new Money(2)))
    expect([result.current.isDirty, result.current.draft.cents()]).toEqual([true, 2])
  })

  test('is clean when a Set has lost a member and got it back', async () => {
    const { result } = start({ tags: new Set(['a', 'b']) })
    await run(() => result.current.setDraft({ tags: new Set(['b']) }))
    await run(() => result.current.setDraft({ tags: new Set(['b', 'a']) }))
    expect(result.current.isDirty).toBe(false)
  })

  test.each([[undefined], [null], [{}]])('keeps what was entered while it was %o', async (loading) => {
    const { result, rerender } = start(loading)
    await run(() => result.current.setDraft((draft) => ({ ...draft, note: 'early' })))
    rerender({ id: 1, name: 'Ada' })
    expect([result.current.draft, result.current.isStale]).toEqual([{ id: 1, name: 'Ada', note: 'early' }, false])
  })

  test.each([[undefined], [null]])('keeps what was typed in useRevealField while it was %o', async (loading) => {
    function Note() {
      const [note, setNote] = useRevealField('note', '')
      return <input name="note" value={note} onChange={({ target }) => setNote(target.value)} />
    }
    const { update, sent } = await show(<Note />, { value: loading })
    await typeIn(control('note'), 'early')
    await update(<Note />, { value: { id: 1, note: '' } })
    await click('a-save')
    expect(sent()).toEqual([{ id: 1, note: 'early' }])
  })

  describe('with lines that have ids', () => {
    const lines = (...items) => ({ id: 1, lines: items.map((it) => ({ id: it[0], qty: +it.slice(1) })) })

    test.each([
      ['edits the first', lines('a9', 'b2'), lines('a9', 'b5'), []],
      ['adds one above', lines('c1', 'a1', 'b2'), lines('c1', 'a1', 'b5'), []],
      ['moves it', lines('b2', 'a1'), lines('b5', 'a1'), []],
      ['removes it', lines('a1'), lines('a1', 'b5'), ['lines']],
    ])('my edit stays with the second when a colleague %s', async (_, theirs, expected, conflicts) => {
      const { result, rerender } = start(lines('a1', 'b2'))
      await run(() => result.current.setDraft(lines('a1', 'b5')))
      rerender(theirs)
      expect([result.current.draft, result.current.conflicts]).toEqual([expected, conflicts])
    })

    test('`getId` finds other ids', async () => {
      const { result, rerender } = start([{ sku: 'a', qty: 1 }], { getId: (it) => it.sku })
      await run(() => result.current.setDraft([{ sku: 'a', qty: 5 }]))
      rerender([
        { sku: 'c', qty: 1 },
        { sku: 'a', qty: 1 },
      ])
      expect(result.current.draft).toEqual([
        { sku: 'c', qty: 1 },
        { sku: 'a', qty: 5 },
      ])
    })

    test.each([
      ['edits another', lines('a9', 'b1'), lines('a9', 'b7')],
      ['adds one', lines('a1', 'c3', 'b1'), lines('a1', 'c3', 'b7')],
    ])("a new line takes the server's id though I have typed on, and a colleague %s", async (_, answer, expected) => {
      const { result, rerender } = start(lines('a1'))
      await run(() => result.current.setDraft(lines('a1', 't1')))
      await run(() => result.current.save({ close: false }))
      await run(() => result.current.setDraft(lines('a1', 't7')))
      rerender(answer)
      expect([result.current.draft, result.current.isStale]).toEqual([expected, false])
    })

    test('a new line that the server gives another id is not there twice', async () => {
      const { result, rerender } = start(lines('a1'))
      await run(() => result.current.setDraft(lines('a1', 't1')))
      await run(() => result.current.save({ close: false }))
      await run(() => result.current.setDraft(lines('a1', 't7')))
      rerender(lines('a1', 'b1'))
      expect([result.current.draft.lines.map(({ qty }) => qty), result.current.isStale]).toEqual([[1, 7], false])
    })
  })
})
