import { act, cleanup, fireEvent, render } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode } from 'react'
import { editors, field, KINDS } from '../support/editor'
import { createWorld, NAMES } from '../support/editor-walk'
import { $, trigger } from '../support/fixtures'

const MOVES = [
  'type',
  'type',
  'type',
  'switch',
  'switch',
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
  const openName = () => NAMES.find((name) => field(name))
  let hasReloaded = false
  const inOpenRow = (move) => (name, dice) => (openName() ? move(openName(), dice) : moves.switch(name))
  const moves = {
    type: inOpenRow((name, dice) => {
      const text = dice ? field(name).value + dice : 'old'
      if (text === field(name).value) return
      fireEvent.change(field(name), { target: { value: text } })
      world.noteTyped(name)
    }),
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
      load()
      hasReloaded = true
    }
  }
  while (world.isRunning()) await run('answer', 'a', 0)
  // Each row in turn, with the others out of the way, has to show its text.
  for (const name of NAMES) {
    await act(async () => world.setAway(NAMES.filter((it) => it !== name)))
    if (!field(name)) await run('switch', name)
    expect(field(name)).not.toBeNull()
    world.expectNothingLost()
  }
}

describe.each(KINDS)('with %s', (_, kind, nameIn) => {
  test.each(['keep', 'ask', 'save'])(
    "under whenDirty: '%s', what is typed is saved, discarded or still there",
    { timeout: 60_000 },
    async (whenDirty) => {
      const seen = new Set()
      const property = fc.asyncProperty(
        fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }),
        async (steps) => {
          const world = createWorld(kind, nameIn, whenDirty)
          await play(world, steps)
          for (const name in world.counts) if (world.counts[name]) seen.add(name)
        },
      )
      await fc.assert(property.afterEach(cleanup), { seed: 20261225, numRuns: 25 })
      expect([...seen]).toEqual(expect.arrayContaining(['saved', 'failed', 'discarded']))
    },
  )
})
