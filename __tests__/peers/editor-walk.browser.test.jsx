import fc from 'fast-check'
import { slide } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled } from '../support/browser'
import { editors, field, KINDS } from '../support/editor'
import { createWorld, NAMES, widget } from '../support/editor-walk'
import { $, takeLogs, trigger } from '../support/fixtures'
import { RadixCheckbox } from './widgets'

const STEPS = 100

describe.each(KINDS)('with %s', (_, kind, nameIn) => {
  test.each(['keep', 'ask', 'save'])("a seeded random walk under whenDirty: '%s' loses nothing", async (whenDirty) => {
    const { List, ...world } = createWorld({
      kind,
      nameIn,
      whenDirty,
      reusesRows: whenDirty !== 'ask',
      Switch: RadixCheckbox,
    })
    const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed: 3, numRuns: STEPS * 4 })
    const pick = (list) => list[dice.pop() % list.length]
    const inOpenRow = (move) => () => {
      const name = NAMES.find((it) => field(it) && trigger(it).ariaExpanded === 'true')
      return name ? move(name) : trigger(pick(NAMES))?.click()
    }
    const press = (name, keys) => {
      field(name).focus()
      return userEvent.keyboard(keys)
    }
    const type = inOpenRow(async (name) => {
      await press(name, pick(['x', 'y']))
      world.noteTyped(name)
    })
    const answer = () => world.answer(pick([0, 1]), pick([true, false]))
    const moves = [
      ...[type, type, type, answer, answer],
      () => trigger(pick(NAMES))?.click(),
      inOpenRow(async (name) => {
        if (!world.hasWidget) return
        widget(name).click()
        await frames(1)
        world.noteSwitched(name)
      }),
      inOpenRow((name) => press(name, '{Escape}')),
      inOpenRow((name) => press(name, '{Enter}')),
      inOpenRow((name) => $(`${name}-save`).click()),
      inOpenRow((name) => editors[name].keepEditing()),
      inOpenRow((name) => {
        $(`${name}-discard`).click()
        world.noteDiscarded(name)
      }),
      () => world.setAway(pick([[], [], ['a'], ['b']])),
    ]
    mount(<List panel={{ animate: slide({ durationMs: 60 }), focusOnOpen: true }} />)
    for (let step = 0; step < STEPS; step++) {
      await pick(moves)()
      await frames(2)
      world.expectNothingLost()
    }
    while (world.isRunning()) await Promise.resolve(world.answer(0, false)).then(settled)
    expect(world.counts.saved && world.counts.failed).toBeGreaterThan(0)
    expect(takeLogs().replace(/.*could not be put back.*\n?/g, '')).toBe('')
  })
})
