// Two users edit one record, in a store that has versions, is slow, fails, and answers out of order.
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import fc from 'fast-check'
import { useSyncExternalStore } from 'react'
import { CARDS, input, KEYS } from '../support/card'
import { editors } from '../support/editor'
import { $, trigger } from '../support/fixtures'
import { lengthOf } from '../support/length'

const USERS = ['a', 'b']
const MOVES = [
  'type',
  'type',
  'type',
  'save',
  'save',
  'serve',
  'serve',
  'serve',
  'serve',
  'poll',
  'resolve',
  'toggle',
  'wait',
]
const step = fc.tuple(fc.constantFrom(...MOVES), fc.constantFrom(...USERS), fc.constantFrom(...KEYS), fc.nat(11))

/** Each text is unique, and ends in the name of the user who typed it. */
const authorOf = (text) => text.at(-1)

function createServer(counts) {
  let record = { name: 'first', email: 'first', version: 1 }
  const caches = { a: record, b: record }
  const listeners = new Set()
  /** The requests and answers that are on their way. */
  const wire = []
  const overwritten = []

  function tell(user, news) {
    if (news.version <= caches[user].version) return
    caches[user] = news
    for (const listener of listeners) listener()
  }

  function store(user, draft) {
    for (const key of KEYS) if (draft[key] !== record[key]) overwritten.push({ user, key, text: record[key] })
    record = { name: draft.name, email: draft.email, version: record.version + 1 }
    counts.saved++
    return record
  }

  return {
    overwritten,
    record: () => record,
    cacheOf: (user) => caches[user],
    useRecord(user) {
      const subscribe = (listener) => {
        listeners.add(listener)
        return () => listeners.delete(listener)
      }
      return useSyncExternalStore(subscribe, () => caches[user])
    },
    save: (user) => (draft) =>
      new Promise((resolve, reject) => {
        wire.push((dice) => {
          if (dice === 0 || Number(draft.version) !== record.version)
            return wire.push(() => reject(new Error('Refused.')))
          const saved = store(user, draft)
          wire.push((luck) => {
            // The answer may be lost, and an app may or may not put it in its cache.
            if (luck === 0) return reject(new Error('No network.'))
            if (luck % 2) tell(user, saved)
            resolve()
          })
        })
      }),
    poll(user) {
      const seen = record
      wire.push(() => tell(user, seen))
    },
    serve: (choice, dice) => wire.splice(choice % (wire.length || 1), 1)[0]?.(dice),
    isBusy: () => wire.length > 0,
  }
}

async function play(Card, autoSaveMs, steps, counts) {
  const server = createServer(counts)
  /** What each user has last typed in each field, and the texts of the other that they have knowingly replaced. */
  const typed = { a: {}, b: {} }
  const seen = { a: new Set(), b: new Set() }
  let textCount = 0

  const User = ({ name }) => (
    <Card {...{ name, autoSaveMs }} record={server.useRecord(name)} onSave={server.save(name)} whenStale="merge" />
  )
  const isOpen = (user) => trigger(user).getAttribute('aria-expanded') === 'true'
  const whenOpen =
    (move) =>
    (user, ...rest) =>
      isOpen(user) ? move(user, ...rest) : moves.toggle(user)
  const moves = {
    toggle: (user) => fireEvent.click(trigger(user)),
    type: whenOpen((user, key) => {
      seen[user].add(input(key, user).value)
      typed[user][key] = `${++textCount}${user}`
      fireEvent.change(input(key, user), { target: { value: typed[user][key] } })
    }),
    save: whenOpen((user) => fireEvent.click($(`${user}-save`))),
    resolve: whenOpen((user, _, dice) => {
      const [key] = editors[user].conflicts
      if (!key) return server.poll(user)
      counts.conflicts++
      seen[user].add(server.cacheOf(user)[key])
      if (dice % 2) typed[user][key] = undefined
      editors[user].resolveConflict(dice % 2 ? 'theirs' : 'mine', key)
    }),
    serve: (_, key, dice) => server.serve(KEYS.indexOf(key) + dice, dice),
    poll: (user) => server.poll(user),
    wait: () => vi.advanceTimersByTime(1000),
  }

  async function run(move, ...args) {
    await act(async () => void moves[move](...args))
    await act(() => vi.advanceTimersByTimeAsync(20))
    for (const { user, text } of server.overwritten.splice(0)) {
      if (authorOf(text) !== user) expect(seen[user], `${user} has overwritten an edit unawares`).toContain(text)
      for (const it of USERS)
        for (const key of KEYS) if (typed[it][key] === text && it !== user) typed[it][key] = undefined
    }
    for (const user of USERS.filter(isOpen)) {
      for (const key of editors[user].conflicts) {
        expect(authorOf(server.cacheOf(user)[key]), 'a conflict with their own save').not.toBe(user)
      }
      for (const key of KEYS.filter((it) => typed[user][it] && typed[user][it] !== server.record()[it])) {
        expect(input(key, user).value, `what ${user} has typed`).toBe(typed[user][key])
      }
    }
  }

  render(USERS.map((name) => <User key={name} name={name} />))
  for (const [move, ...args] of steps) await run(move, ...args)
  // In the end each in turn keeps their own text, and saves it.
  for (const user of USERS) {
    for (let round = 0; round < 4; round++) {
      if (!isOpen(user)) await run('toggle', user)
      await run('poll', user)
      while (server.isBusy()) await run('serve', user, 'name', 1)
      while (isOpen(user) && editors[user].conflicts.length) await run('resolve', user, 'name', 0)
      if (!editors[user].isDirty && isOpen(user)) break
      await run('save', user)
      while (server.isBusy()) await run('serve', user, 'name', 1)
    }
    for (const key of KEYS.filter((it) => typed[user][it])) expect(server.record()[key]).toBe(typed[user][key])
  }
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(CARDS)('with %s', (_, Card) => {
  test.each([undefined, 300])('and autoSaveMs %s, no edit is lost unless a user chose so', async (autoSaveMs) => {
    const counts = { saved: 0, conflicts: 0 }
    const steps = fc.array(step, { minLength: 20, maxLength: 60, size: 'max' })
    const property = fc.asyncProperty(steps, (it) => play(Card, autoSaveMs, it, counts))
    await fc.assert(property.afterEach(cleanup), {
      seed: 20261226,
      numRuns: lengthOf(15, 100),
      endOnFailure: true,
    })
    expect(Math.min(counts.saved, counts.conflicts)).toBeGreaterThan(5)
  })
})
