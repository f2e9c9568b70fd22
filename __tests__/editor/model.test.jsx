import { act, cleanup, fireEvent, render } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode } from 'react'
import { editors, field, KINDS } from '../support/editor'
import { createWorld, NAMES, widget } from '../support/editor-walk'
import { $, takeLogs, trigger } from '../support/fixtures'
import { lengthOf } from '../support/length'

const MOVES = [
  'type',
  'type',
  'type',
  'flip',
  'switch',
  'switch',
  'submit',
  'escape',
  'save',
  'save',
  'answer',
  'answer',
  'discard',
  'keep',
  'away',
  'reload',
]
const step = fc.tuple(fc.constantFrom(...MOVES), fc.constantFrom(...NAMES), fc.nat(5))

async function play({ List, ...world }, steps) {
  const load = () => render(<List />, { wrapper: StrictMode })
  const openName = () => NAMES.find((name) => trigger(name)?.getAttribute('aria-expanded') === 'true')
  const flipped = []
  let hasReloaded = false
  const inOpenRow = (move) => (name, dice) => (openName() ? move(openName(), dice) : moves.switch(name))
  const moves = {
    type: inOpenRow((name, dice) => {
      const text = dice ? field(name).value + dice : 'old'
      if (text === field(name).value) return
      fireEvent.change(field(name), { target: { value: text } })
      world.noteTyped(name)
    }),
    flip: inOpenRow((name) => {
      if (!world.hasWidget) return
      fireEvent.click(widget(name))
      flipped.push(name)
    }),
    submit: inOpenRow((name) => fireEvent.submit($(`${name}-form`))),
    switch: (name) => trigger(name) && fireEvent.click(trigger(name)),
    escape: inOpenRow((name) => fireEvent.keyDown(field(name), { key: 'Escape' })),
    save: inOpenRow((name) => fireEvent.click($(`${name}-save`))),
    discard: inOpenRow((name) => {
      fireEvent.click($(`${name}-discard`))
      world.noteDiscarded(name)
    }),
    keep: inOpenRow((name) => editors[name].keepEditing()),
    answer: (_, dice) => world.answer(dice, dice % 3 > 0),
    away: (name) => world.setAway(world.isAway(name) ? [] : [name]),
  }
  const run = async (move, ...args) => {
    await act(async () => void moves[move](...args))
    for (const name of flipped.splice(0)) world.noteSwitched(name)
    await act(() => vi.advanceTimersByTimeAsync(20))
    world.expectNothingLost({ hasReloaded })
  }

  load()
  await run('switch', 'a')
  for (const [move, ...args] of steps) {
    // The page warns while a save runs, so a user who reloads then does it on purpose.
    if (move !== 'reload') await run(move, ...args)
    else if (!world.isRunning()) {
      window.dispatchEvent(new Event('pagehide'))
      cleanup()
      world.noteReload()
      load()
      hasReloaded = true
    }
  }
  while (world.isRunning()) await run('answer', 'a', 0)
  // Each row in turn, with the others out of the way, has to show its text.
  for (const name of NAMES) {
    await act(async () => world.setAway(NAMES.filter((it) => it !== name)))
    if (openName() !== name) await run('switch', name)
    expect(field(name)).not.toBeNull()
    world.expectNothingLost()
  }
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(KINDS)('with %s', (_, kind, nameIn) => {
  test.each(['keep', 'ask', 'save'])(
    "under whenDirty: '%s', what is typed is saved, discarded or still there",
    async (whenDirty) => {
      const seen = new Set()
      const property = fc.asyncProperty(
        fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }),
        fc.boolean(),
        async (steps, reusesRows) => {
          const world = createWorld({ kind, nameIn, whenDirty, reusesRows })
          await play(world, steps)
          for (const name in world.counts) if (world.counts[name]) seen.add(name)
        },
      )
      await fc.assert(property.afterEach(cleanup), { seed: 20261225, numRuns: lengthOf(15, 60), endOnFailure: true })
      const guards = whenDirty === 'keep' ? [] : ['guarded']
      expect([...seen]).toEqual(expect.arrayContaining(['saved', 'failed', 'discarded', 'typedDuringSave', ...guards]))
      expect(takeLogs().replace(/.*could not be put back.*\n?/g, '')).toBe('')
    },
  )
})
