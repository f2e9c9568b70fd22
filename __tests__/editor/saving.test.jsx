import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { StrictMode, useState } from 'react'
import {
  createRevealGroupStore,
  RevealErrorMessage,
  RevealGroup,
  RevealSave,
  useReveal,
  useRevealDrafts,
  useRevealEditor,
} from 'reveal-hooks'
import { editors, field, KINDS, marks, Row, warnsOnLeaving } from '../support/editor'
import { $, api, deferred, Item, openNames, phase, takeLogs, trigger } from '../support/fixtures'

const show = (ui) => render(ui, { wrapper: StrictMode })
const click = (id) => act(async () => void fireEvent.click($(id)))
const toggle = (name = 'a') => click(`${name}-trigger`)
const type = (value, name) => fireEvent.change(field(name), { target: { value } })
const finish = (onSave, index = 0, result) => act(async () => onSave.calls[index].resolve(result))
const fail = (onSave, index = 0) => act(async () => onSave.calls[index].reject(new Error('No network.')))

describe.each(KINDS)('with %s', (_, kind, nameIn) => {
  /** Two rows in a group, the first open and typed in. */
  async function start({ panel, ...options } = {}) {
    const [onSave, onOpenChange, group] = [deferred(), vi.fn(), createRevealGroupStore()]
    const ui = ({ saved, isAway } = {}) => (
      <RevealGroup store={group}>
        {!isAway && <Row {...kind(saved)} onSave={onSave} panel={{ onOpenChange, ...panel }} {...options} />}
        <Row name="b" {...kind()} />
      </RevealGroup>
    )
    const { rerender } = show(ui())
    onTestFinished(() =>
      act(async () => {
        editors.a.discard()
        for (const { resolve } of onSave.calls) resolve()
      }),
    )
    await toggle()
    type('new')
    const saved = () => onSave.calls.map(({ args }) => nameIn(args[0]))
    const reasons = () => onOpenChange.mock.calls.filter(([open]) => !open).map(([, { reason }]) => reason)
    return { onSave, saved, reasons, group, update: (next) => act(async () => rerender(ui(next))) }
  }

  test('a draft waits in the closed row, and typing the old text back is clean', async () => {
    await start()
    await toggle('b')
    expect([!!field().closest('[hidden]'), marks(), marks('b'), trigger().dataset.dirty, warnsOnLeaving()]).toEqual([
      true,
      'dirty',
      '',
      '',
      true,
    ])
    await toggle()
    expect(field().value).toBe('new')
    type('old')
    expect([marks(), editors.a.isDirty, warnsOnLeaving()]).toEqual(['', false, false])
  })

  test('a double click saves once, Save keeps its focus, and success closes', async () => {
    const { onSave, saved, reasons, update } = await start()
    $('a-save').focus()
    await click('a-save')
    await click('a-save')
    fireEvent.submit($('a-form'))
    expect([saved(), marks(), $('a-save').getAttribute('aria-disabled')]).toEqual([['new'], 'dirty saving', 'true'])
    expect(document.activeElement).toBe($('a-save'))
    await update({ saved: 'new' })
    await finish(onSave)
    expect([reasons(), marks(), warnsOnLeaving(), document.activeElement]).toEqual([['save'], '', false, trigger()])
  })

  test('a failure shows, lasts through typing and closing, and goes with the next save', async () => {
    const { onSave } = await start()
    await click('a-save')
    await fail(onSave)
    expect([screen.getByRole('alert').textContent, phase(), marks()]).toEqual(['No network.', 'open', 'dirty error'])
    type('newer')
    await toggle()
    expect(marks()).toBe('dirty error')
    let outcome
    act(() => {
      outcome = editors.a.save()
    })
    expect([$('a-error'), nameIn(onSave.calls[1].args[0])]).toEqual([null, 'newer'])
    await finish(onSave, 1, false)
    expect([await outcome, marks()]).toEqual([false, 'dirty'])
  })

  test('a save outlives its row, and its failure waits there with the draft', async () => {
    const { onSave, update } = await start()
    await click('a-save')
    await toggle('b')
    await update({ isAway: true })
    await fail(onSave)
    await update()
    expect([marks(), screen.getByRole('alert').textContent]).toEqual(['dirty error', 'No network.'])
    await update({ isAway: true })
    await update()
    expect([screen.queryByRole('alert'), $('a-error').textContent]).toEqual([null, 'No network.'])
    await toggle()
    expect(field().value).toBe('new')
  })

  test('a success closes a row that has scrolled away', async () => {
    const { onSave, update, group } = await start()
    await click('a-save')
    await update({ isAway: true })
    await finish(onSave)
    expect(group.getState().value).toEqual([])
  })

  test.each(['newer', 'old'])('"%s", typed during a save, stays dirty in an open panel', async (text) => {
    const { onSave, update } = await start()
    await click('a-save')
    type(text)
    await finish(onSave)
    expect([field().value, marks(), editors.a.isStale]).toEqual([text, 'dirty', false])
    await update({ saved: 'new' })
    expect([field().value, marks(), editors.a.isStale]).toEqual([text, 'dirty', false])
  })

  test('a late success takes no focus, and does not close a panel that was opened again', async () => {
    const { onSave, update } = await start()
    await click('a-save')
    await toggle()
    await toggle()
    act(() => trigger('b').focus())
    await update({ saved: 'new' })
    await finish(onSave)
    expect([phase(), marks(), field().value, document.activeElement]).toEqual(['open', '', 'new', trigger('b')])
  })

  test("discard() drops the draft and the error, and the caller's guard hears it", async () => {
    const onBeforeChange = vi.fn()
    const { onSave, reasons } = await start({ whenDirty: 'ask', panel: { onBeforeChange, keepMounted: true } })
    await click('a-save')
    await fail(onSave)
    await click('a-discard')
    expect([reasons(), marks(), field().value]).toEqual([['discard'], '', 'old'])
    expect(onBeforeChange).toHaveBeenLastCalledWith(false, { reason: 'discard' })
  })

  test('a clean draft follows what is saved, and a dirty one is never overwritten', async () => {
    const { update } = await start()
    await update({ saved: 'theirs' })
    expect([field().value, marks(), editors.a.isStale]).toEqual(['new', 'dirty', true])
    type('theirs')
    expect(marks()).toBe('')
    await update({ saved: 'latest' })
    expect([field().value, marks()]).toEqual(['latest', ''])
  })

  describe("whenDirty: 'ask'", () => {
    const ask = async () => {
      const world = await start({ whenDirty: 'ask' })
      act(() => field().focus())
      act(() => trigger('b').focus())
      await toggle('b')
      expect([editors.a.isAsking, openNames()]).toEqual([true, ['a']])
      return world
    }

    test('keepEditing() refuses, and puts focus back', async () => {
      await ask()
      await act(async () => editors.a.keepEditing())
      expect([editors.a.isAsking, openNames(), document.activeElement]).toEqual([false, ['a'], field()])
    })

    test('discard() lets the sibling open', async () => {
      await ask()
      await act(async () => editors.a.discard())
      expect([editors.a.isAsking, openNames(), marks()]).toEqual([false, ['b'], ''])
    })

    test('a failed save leaves the question standing, and a successful one answers it', async () => {
      const { onSave } = await ask()
      await click('a-save')
      await fail(onSave)
      expect(editors.a.isAsking).toBe(true)
      await click('a-save')
      await finish(onSave, 1)
      expect([editors.a.isAsking, openNames()]).toEqual([false, ['b']])
    })

    test('the question goes with its request', async () => {
      await ask()
      await act(() => api.a.open())
      expect([editors.a.isAsking, openNames()]).toEqual([false, ['a']])
    })

    test('a forced close skips it, and keeps the draft', async () => {
      await ask()
      await act(() => api.a.close({ force: true }))
      expect([editors.a.isAsking, openNames(), marks()]).toEqual([false, ['b'], 'dirty'])
    })

    test('nothing is asked about what is being saved', async () => {
      await start({ whenDirty: 'ask' })
      await click('a-save')
      await toggle('b')
      expect([openNames(), marks()]).toEqual([['b'], 'dirty saving'])
    })

    test("nothing is asked if the caller's guard refuses", async () => {
      await start({
        whenDirty: 'ask',
        panel: { onBeforeChange: async (open, { reason }) => reason !== 'sibling' || open },
      })
      await toggle('b')
      expect([editors.a.isAsking, openNames()]).toEqual([false, ['a']])
    })
  })

  test("whenDirty: 'save' saves first, and a failure refuses", async () => {
    const { onSave, reasons } = await start({ whenDirty: 'save' })
    await toggle('b')
    await fail(onSave)
    expect([openNames(), marks()]).toEqual([['a'], 'dirty error'])
    await toggle('b')
    await finish(onSave, 1)
    expect([openNames(), reasons()]).toEqual([['b'], ['sibling']])
  })

  test("whenDirty: 'save' waits for a running save, and then saves what was typed since", async () => {
    const { onSave, saved } = await start({ whenDirty: 'save' })
    await click('a-save')
    type('newer')
    await toggle('b')
    await finish(onSave)
    await finish(onSave, 1)
    expect([saved(), openNames()]).toEqual([['new', 'newer'], ['b']])
  })

  test('a parent that closes asks too, or else keeps the row and its draft until that is dealt with', async () => {
    const ui = (whenDirty) => (
      <Item name="outer" defaultOpen>
        <Row {...kind()} whenDirty={whenDirty} />
      </Item>
    )
    const { rerender } = show(ui('ask'))
    await toggle()
    type('new')
    await toggle('outer')
    await act(async () => editors.a.keepEditing())
    expect(phase('outer')).toBe('open')
    rerender(ui('keep'))
    await toggle('outer')
    expect([$('outer-content').hidden, field().value]).toEqual([true, 'new'])
    await act(async () => editors.a.discard())
    expect($('outer-content')).toBeNull()
  })

  test("useRevealDrafts lists a group's drafts or the page's, and forgets those that nothing can reach", async () => {
    const { group, update } = await start()
    const { result } = renderHook(() => [useRevealDrafts(group), useRevealDrafts()])
    const summary = () => result.current.map(({ hasDrafts, keys }) => [hasDrafts, keys])
    const others = show(
      <>
        <Row name="lone" {...kind()} panel={{ defaultOpen: true }} />
        <RevealGroup defaultValue={['c']}>
          <Row name="c" {...kind()} />
        </RevealGroup>
      </>,
    )
    for (const name of ['lone', 'c']) type('new', name)
    await update({ isAway: true })
    expect(summary()).toEqual([
      [true, ['a']],
      [true, ['a', 'c']],
    ])
    await act(async () => result.current[0].discardAll())
    expect(summary()).toEqual([
      [false, []],
      [true, ['c']],
    ])
    await act(async () => others.unmount())
    expect([summary()[1], warnsOnLeaving()]).toEqual([[false, []], false])
  })
})

describe('errors', () => {
  const general = 'Something went wrong. Try again.'
  const hostile = new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : JSON.parse('{')) })
  test.each([
    ['Too <b>long</b>', { message: 'Too <b>long</b>' }],
    [Object.assign(new Error('Taken.'), { code: 'E1' }), { message: 'Taken.', code: 'E1', cause: expect.any(Error) }],
    [
      { title: 'Conflict', message: 'Taken.', code: 409 },
      { title: 'Conflict', message: 'Taken.', code: 409 },
    ],
    [
      { status: 503, statusText: 'Unavailable' },
      { message: 'Unavailable', code: 503, cause: expect.anything() },
    ],
    [{ message: { nested: true } }, { message: general, cause: expect.anything() }],
    [new Error(''), { message: general, cause: expect.any(Error) }],
    [undefined, { message: general }],
    [42, { message: general, cause: 42 }],
    ['hostile', { message: general, cause: expect.anything() }],
  ])('what is thrown becomes text (%#)', async (thrown, expected) => {
    const onSave = () => {
      throw thrown === 'hostile' ? hostile : thrown
    }
    show(<Row onSave={onSave} panel={{ defaultOpen: true }} />)
    await act(async () => expect(await editors.a.save()).toBe(false))
    expect(editors.a.error).toEqual(expected)
    expect($('a-error').textContent).toBe([expected.title, expected.message].filter(Boolean).join(' '))
    act(() => editors.a.clearError())
    expect([$('a-error'), marks()]).toEqual([null, ''])
  })

  test('shown in two places, it is one alert', () => {
    show(<Row panel={{ defaultOpen: true }} bottom={<RevealErrorMessage>{({ code }) => code}</RevealErrorMessage>} />)
    for (const code of ['E1', 'E2']) {
      act(() => editors.a.reportError({ message: 'Failed.', code }))
      expect([screen.getAllByRole('alert').length, screen.getByText(code).dataset.part]).toEqual([1, 'error'])
    }
  })

  test('the caller can own it, and it still shows when the form that passes it on has closed', async () => {
    const [onSave, heard] = [deferred(), []]
    function Owner() {
      const [error, setError] = useState('From the server.')
      const onErrorChange = (next) => heard.push(next?.message) && setError(next)
      return <Row {...{ error, onErrorChange, onSave }} panel={{ defaultOpen: true }} />
    }
    show(<Owner />)
    expect($('a-error').textContent).toBe('From the server.')
    await click('a-save')
    await toggle()
    await fail(onSave)
    expect([heard, $('a-error').textContent]).toEqual([[undefined, 'No network.'], 'No network.'])
  })
})

describe('a value', () => {
  class Opaque {}
  const useBoth = (options) => useRevealEditor(useReveal({ defaultOpen: true }), { onSave: () => {}, ...options })

  test('a keystroke renders only those that have read the draft, or whose flags change', () => {
    const renders = []
    function Reader({ name, reveal }) {
      renders.push(name)
      return `${useRevealEditor(reveal)[name]}`
    }
    function Owner() {
      const reveal = useReveal({ defaultOpen: true })
      editors.a = useRevealEditor(reveal, { value: 'old', onSave() {} })
      renders.push('owner')
      return ['draft', 'isDirty', 'isSaving'].map((name) => <Reader key={name} {...{ name, reveal }} />)
    }
    render(<Owner />)
    act(() => editors.a.setDraft('n'))
    renders.length = 0
    act(() => editors.a.setDraft((draft) => `${draft}e`))
    expect(renders).toEqual(['draft'])
  })

  test.each([
    [{ a: [1, { b: 2 }], c: undefined }, { a: [1, { b: 2 }] }, false],
    [new Date(5), new Date(5), false],
    [new Date(5), new Date(6), true],
    [new Set([1]), new Set([2]), true],
    [[1], [1, undefined], true],
    [[], {}, true],
    [null, '', true],
    [Number.NaN, Number.NaN, false],
    [new Opaque(), new Opaque(), true],
  ])('is compared by structure (%#)', (value, draft, isDirty) => {
    const { result } = renderHook(() => useBoth({ value }))
    act(() => result.current.setDraft(draft))
    expect(result.current.isDirty).toBe(isDirty)
  })

  test('what `isEqual` overlooks is clean, and still in the field', () => {
    const { result } = renderHook(() => useBoth({ value: 'a', isEqual: (a, b) => a.trim() === b.trim() }))
    act(() => result.current.setDraft('a '))
    expect([result.current.draft, result.current.isDirty]).toEqual(['a ', false])
  })

  test('one that is new in each render, and never equal, does not loop', () => {
    const { result } = renderHook(() => useBoth({ value: { name: 'old', format: () => {} } }).draft.name)
    expect(result.current).toBe('old')
  })

  test('an optimistic update that is taken back leaves the draft', async () => {
    const onSave = deferred()
    const { result, rerender } = renderHook((value) => useBoth({ value, onSave }), { initialProps: 'old' })
    act(() => result.current.setDraft('new'))
    act(() => void result.current.save())
    rerender('new')
    await fail(onSave)
    rerender('old')
    expect([result.current.draft, result.current.isDirty]).toEqual(['new', true])
  })

  test('a draft that is changed in place during a save stays', async () => {
    const [onSave, draft] = [deferred(), { tags: ['a'] }]
    const { result } = renderHook(() => useBoth({ value: { tags: [] }, onSave }))
    act(() => result.current.setDraft(draft))
    act(() => void result.current.save())
    draft.tags.push('b')
    act(() => result.current.setDraft({ ...draft }))
    await finish(onSave)
    expect(result.current.draft).toEqual({ tags: ['a', 'b'] })
  })
})

test('Save outside the form saves, and submits no form around it', async () => {
  const [onSave, onSubmit] = [vi.fn(), vi.fn()]
  show(
    <form onSubmit={onSubmit}>
      <Row as="div" onSave={onSave} panel={{ defaultOpen: true }} bottom={<RevealSave as="span">Also</RevealSave>} />
    </form>,
  )
  type('new')
  expect($('a-save').type).toBe('button')
  await act(async () => fireEvent.keyDown(screen.getByRole('button', { name: 'Also' }), { key: 'Enter' }))
  expect([[...onSave.mock.calls[0][0]], onSubmit.mock.calls]).toEqual([[['name', 'new']], []])
})

test('a delegated trigger is marked as the other parts are', () => {
  show(<Row panel={{ defaultOpen: true }} bottom={<i data-trigger-collapse data-testid="b" />} />)
  expect(['new', 'old'].map((text) => type(text) && marks('b'))).toEqual(['dirty', ''])
})

test('a select gets its choice back', async () => {
  const options = ['x', 'y'].map((it) => <option key={it}>{it}</option>)
  show(
    <Row panel={{ defaultOpen: true }}>
      <select name="s" data-testid="a-field">
        {options}
      </select>
    </Row>,
  )
  type('y')
  await toggle()
  await toggle()
  expect([field().value, marks()]).toEqual(['y', 'dirty'])
})

describe('bad input', () => {
  test('two calls with `onSave` draw a warning', () => {
    const Second = () => void useRevealEditor(api.a, { onSave() {} })
    show(<Row panel={{ defaultOpen: true }} />)
    show(<Second />)
    expect(takeLogs()).toMatch(/Two calls.*`onSave`.*Give the options to one/)
  })

  test.each([
    [() => useRevealEditor(useReveal().store), /whole result of useReveal/],
    [() => useRevealEditor(useReveal(), { whenDirty: 'confirm' }), /'keep', 'ask' or 'save'/],
    [() => useRevealEditor(useReveal(), { storage: sessionStorage }), /draftStorage\('a-key'\)/],
    [() => useRevealDrafts({}), /not a group's store/],
  ])('throws with the cure (%#)', (hook, message) => {
    expect(() => renderHook(hook)).toThrow(message)
    takeLogs()
  })

  test('setDraft() with no `value`, and save() with no `onSave`, say what is missing', async () => {
    const { result } = renderHook(() => useRevealEditor(useReveal()))
    result.current.setDraft('text')
    expect(await result.current.save()).toBe(false)
    expect(takeLogs()).toMatch(/Give the editor a `value`.*\n.*Give `onSave`/)
  })
})
