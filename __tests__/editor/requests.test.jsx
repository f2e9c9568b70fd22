// No request to save is dropped, and no save is believed that nobody has confirmed.
import { fireEvent } from '@testing-library/react'
import fc from 'fast-check'
import { draftStorage, RevealSave } from 'reveal-hooks'
import { editors, field, marks, memoryStorage, Row } from '../support/editor'
import { $, phase } from '../support/fixtures'
import { panel, textOf } from '../support/form'
import { lengthOf } from '../support/length'
import { click, mount, pendingSaves, remount, rest, run, show, toggle, typeIn, wait } from '../support/user'

const publish = <RevealSave name="intent" value="publish" data-testid="publish" />
const sentBy = ({ calls }) => calls.map(({ args }) => textOf(args[0]))
const finish = (onSave, result) => run(() => onSave.calls.at(-1).resolve(result)).then(rest)

describe.each(['extra', 'bottom'])('Publish (%s)', (slot) => {
  test.each([
    ['an autosave', () => wait(500)],
    ['a Save', () => click('a-save')],
  ])('during %s is sent after it, once, with the same text', async (_, begin) => {
    const onSave = pendingSaves()
    await show(undefined, { onSave, autoSaveMs: 500, [slot]: publish })
    await typeIn(field(), '!')
    await begin()
    for (let i = 0; i < 2; i++) await click('publish')
    await finish(onSave)
    expect(phase()).toBe('open')
    await finish(onSave)
    expect([sentBy(onSave), phase()]).toEqual([['name=old!', 'name=old! intent=publish'], 'closed'])
  })
})

test('the last of three presses during one save is the last to be sent', async () => {
  const onSave = pendingSaves()
  await show(undefined, { onSave, extra: publish })
  for (const id of ['publish', 'a-save', 'publish']) await click(id)
  for (let i = 0; i < 3; i++) await finish(onSave)
  expect(onSave.calls.map(({ args }) => args[0].get('intent'))).toEqual(['publish', null, 'publish'])
})

test('after Cancel, a save that never ends holds nothing up', async () => {
  const onSave = pendingSaves()
  await show(undefined, { onSave })
  await typeIn(field(), '!{Enter}')
  await click('a-discard')
  await toggle()
  expect(marks()).toBe('')
  await typeIn(field(), '?{Enter}')
  await run(() => onSave.calls[0].reject('No.'))
  expect([sentBy(onSave), marks()]).toEqual([['name=old!', 'name=old?'], 'dirty saving'])
})

test.each([[{ as: 'div' }], [{}]])('the Enter that ends a composition saves nothing (%o)', async (props) => {
  const onSave = vi.fn()
  await show(undefined, { onSave, ...props })
  await run(() => fireEvent.keyDown(field(), { key: 'Enter', keyCode: 229, ctrlKey: !props.as }))
  expect(onSave).not.toHaveBeenCalled()
})

describe('autosave', () => {
  test('is sent at once when the page is hidden', async () => {
    const { sent } = await show(undefined, { autoSaveMs: 5000 })
    await typeIn(field(), '!')
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(true)
    await run(() => document.dispatchEvent(new Event('visibilitychange')))
    expect(sent()).toEqual(['name=old!'])
  })

  test('is tried again when the connection returns', async () => {
    const onSave = pendingSaves()
    await show(undefined, { onSave, autoSaveMs: 500 })
    await typeIn(field(), '!')
    await wait(500)
    await run(() => onSave.calls[0].reject(new TypeError('Failed to fetch')))
    await run(() => window.dispatchEvent(new Event('online')))
    expect(sentBy(onSave)).toEqual(['name=old!', 'name=old!'])
  })

  test('saves a draft that a reload has restored', async () => {
    const record = { version: 1, savedAt: Date.now(), fields: [{ name: 'name', index: 0, values: ['typed'] }] }
    const storage = draftStorage('k', { area: memoryStorage({ k: JSON.stringify(record) }) })
    const { sent } = await show(undefined, { storage, autoSaveMs: 500 })
    await wait(500)
    expect(sent()).toEqual(['name=typed'])
  })
})

describe('a save of a record that returns no promise', () => {
  const record = (name) => ({ value: { id: 1, name } })
  const nameField = ({ draft, setDraft }) => (
    <input
      data-testid="a-field"
      value={draft.name}
      onChange={({ target }) => setDraft({ ...draft, name: target.value })}
    />
  )
  async function save() {
    const { update } = await show(nameField, record('old'))
    await typeIn(field(), '!{Enter}')
    expect([phase(), marks()]).toEqual(['closed', ''])
    return (name) => update(nameField, record(name))
  }

  test.each([
    ['never changes', []],
    ['is updated optimistically, and rolled back', ['old!', 'old']],
  ])('comes back if the record %s, and goes if it then takes it', async (_, names) => {
    const update = await save()
    for (const name of names) await update(name)
    await wait(10_000)
    expect([field().value, marks(), editors.a.error.code]).toEqual(['old!', 'dirty error', 'unconfirmed'])
    await update('old!')
    expect(marks()).toBe('')
  })

  test('stays saved if the record takes it, in any form', async () => {
    const update = await save()
    await update('OLD!')
    await wait(10_000)
    expect([field(), marks()]).toEqual([null, ''])
  })

  test('comes back with a row that was out of the page meanwhile', async () => {
    await save()
    await remount(() => wait(20_000))
    expect([field().value, editors.a.error.code]).toEqual(['old!', 'unconfirmed'])
  })
})

test('in a walk with saves that overlap, hang and are cancelled, every press is sent, or the user is told why not', async () => {
  const MOVES = ['type', 'type', 'save', 'publish', 'succeed', 'succeed', 'fail', 'cancel', 'pause']
  const counts = { queued: 0, cancelled: 0, failed: 0 }

  async function play(moves, autoSaveMs) {
    const running = []
    /** The presses that have yet to be accounted for. */
    let presses = []
    let typed = 0
    // An `expect` inside `onSave` would only fail the save.
    const broken = []
    const onSave = (data) =>
      new Promise((resolve, reject) => {
        const save = { intent: data.get('intent') ?? 'save', text: Number(data.get('name')), resolve, reject }
        if (running.some((it) => !it.isCancelled)) broken.push('two saves at once')
        if (field() && save.text !== Number(field().value)) broken.push('it saves what it does not show')
        running.push(save)
      })
    function answer(isSaved) {
      const save = running.find((it) => !it.isCancelled)
      if (!save) return
      running.splice(running.indexOf(save), 1)
      // A failure is shown, so it too accounts for the presses that asked for this very save.
      presses = presses.filter(({ intent, text }) => intent !== save.intent || text > save.text)
      if (isSaved) return save.resolve()
      counts.failed++
      save.reject('No.')
    }
    function press(id, intent) {
      if (running.some((it) => !it.isCancelled)) counts.queued++
      presses.push({ intent, text: Number(field().value) })
      fireEvent.click($(id))
    }
    const actions = {
      type: () => fireEvent.change(field(), { target: { value: `${++typed}` } }),
      save: () => press('a-save', 'save'),
      publish: () => press('publish', 'publish'),
      succeed: () => answer(true),
      fail: () => answer(false),
      pause: () => vi.advanceTimersByTime(500),
      cancel() {
        for (const save of running) Object.assign(save, { isCancelled: ++counts.cancelled })
        presses = []
        fireEvent.click($('a-discard'))
      },
    }
    const { unmount } = mount(<Row {...{ panel, onSave, autoSaveMs }} saved="0" extra={publish} />)
    for (const move of [...moves, ...Array(moves.length).fill('succeed')]) {
      if (phase() === 'closed') await run(() => fireEvent.click($('a-trigger')))
      await run(actions[move])
      await wait(20)
    }
    expect([presses, broken]).toEqual([[], []])
    await run(editors.a.discard)
    for (const { resolve } of running) await run(resolve)
    unmount()
  }

  const moves = fc.array(fc.constantFrom(...MOVES), { minLength: 5, maxLength: 20 })
  const property = fc.asyncProperty(moves, fc.constantFrom(undefined, 300), play)
  await fc.assert(property, { seed: 20261231, numRuns: lengthOf(40, 400), endOnFailure: true })
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(3)
})
