// Two users edit two orders, each in one pane, with default options. The store has versions, is slow, and fails.
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import fc from 'fast-check'
import { useSyncExternalStore } from 'react'
import { editors } from '../support/editor'
import { $, takeLogs, trigger } from '../support/fixtures'
import { lengthOf } from '../support/length'
import { PANES } from '../support/orders'

const USERS = ['a', 'b']
const ORDERS = ['one', 'two']
const OFTEN = ['type', 'type', 'type', 'save', 'save', 'serve', 'serve', 'serve', 'serve', 'poll', 'poll']
const MOVES = [...OFTEN, 'add', 'remove', 'resolve', 'toggle', 'swap', 'wait']
const step = fc.tuple(fc.constantFrom(...MOVES), fc.constantFrom(...USERS), fc.nat(11))

/** Each text says where it belongs and who typed it, as in "one name/7/a". */
const cellOf = (text) => text.split('/')[0]
const authorOf = (text) => text.split('/')[2]
const textsIn = ({ id, name, lines }) =>
  new Map([[`${id} name`, name], ...lines.map((it) => [`${id} ${it.id}`, it.text])])

function createServer(counts) {
  const first = (id) => {
    const lines = ['x', 'y'].map((line) => ({ id: line, text: `${id} ${line}/0` }))
    return [id, { id, version: 1, name: `${id} name/0`, lines }]
  }
  const orders = Object.fromEntries(ORDERS.map(first))
  const caches = { a: { ...orders }, b: { ...orders } }
  /** A page hears the answer to its own save before anything newer. */
  const answers = { a: [], b: [] }
  const listeners = new Set()
  /** The requests and responses that are on their way. */
  const wire = []
  const stored = []

  function tell(user, news) {
    if (news.version > caches[user][news.id].version) caches[user][news.id] = news
    for (const listener of listeners) listener()
  }
  function subscribe(listener) {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return {
    orders,
    caches,
    stored,
    useOrder: (user, id) => useSyncExternalStore(subscribe, () => caches[user][id]),
    save: (user) => (draft) =>
      new Promise((resolve, reject) => {
        wire.push((dice) => {
          const before = orders[draft.id]
          if (dice === 0 || draft.version !== before.version) return wire.push(() => reject(new Error('Refused.')))
          orders[draft.id] = { ...draft, version: draft.version + 1 }
          stored.push({ user, before, after: draft })
          answers[user].push(orders[draft.id])
          counts.saved++
          wire.push(() => resolve())
        })
      }),
    poll(user) {
      for (const news of answers[user].length ? answers[user].splice(0, 1) : Object.values(orders)) tell(user, news)
    },
    hasAnswer: (user) => answers[user].length > 0,
    serve: (dice) => wire.splice(dice % (wire.length || 1), 1)[0]?.(dice),
    isBusy: () => wire.length > 0,
  }
}

async function play(Pane, autoSaveMs, steps, counts) {
  const server = createServer(counts)
  const showing = { a: 'one', b: 'one' }
  /** What each user has typed and the server has yet to take, and the texts that they have knowingly replaced. */
  const typed = { a: new Map(), b: new Map() }
  const seen = { a: new Set(), b: new Set() }
  const removed = { a: new Set(), b: new Set() }
  let count = 0

  function User({ user, id }) {
    const newLine = () => ({ id: `n${++count}`, text: `${id} n${count}/0/${user}` })
    return <Pane {...{ user, newLine, autoSaveMs }} order={server.useOrder(user, id)} onSave={server.save(user)} />
  }
  const ui = () => USERS.map((user) => <User key={user} user={user} id={showing[user]} />)
  const { rerender } = render(ui())

  const isOpen = (user) => trigger(user).getAttribute('aria-expanded') === 'true'
  const inputsOf = (user) => [...($(`${user}-form`)?.querySelectorAll('input:not([type=hidden])') ?? [])]
  const cellAt = (user, input) => `${showing[user]} ${input.dataset.testid.slice(2)}`
  const whenOpen = (move) => (user, dice) => (isOpen(user) ? move(user, dice) : moves.toggle(user))
  const press = (element) => fireEvent.click(element)

  /** The user is shown a conflict, and so knows what the other has saved there. */
  function read(user) {
    const texts = textsIn(server.caches[user][showing[user]])
    for (const key of editors[user].conflicts) {
      for (const [cell, text] of texts) if (cell.endsWith('name') === (key === 'name')) seen[user].add(text)
    }
  }

  const moves = {
    toggle: (user) => press(trigger(user)),
    type: whenOpen((user, dice) => {
      const input = inputsOf(user)[dice % inputsOf(user).length]
      const text = `${cellAt(user, input)}/${++count}/${user}`
      seen[user].add(input.value)
      typed[user].set(cellOf(text), text)
      fireEvent.change(input, { target: { value: text } })
    }),
    add: whenOpen((user) => press($(`${user}-add`))),
    remove: whenOpen((user, dice) => {
      const lines = inputsOf(user).slice(1)
      const input = lines[dice % lines.length]
      if (!input) return
      counts.removed++
      removed[user].add(cellAt(user, input))
      typed[user].delete(cellAt(user, input))
      press(input.nextElementSibling)
    }),
    save: whenOpen((user) => {
      if (editors[user].error?.code === 'conflict') read(user)
      press($(`${user}-save`))
    }),
    resolve: whenOpen((user, dice) => {
      const [key] = editors[user].conflicts
      if (!key) return server.poll(user)
      read(user)
      editors[user].resolveConflict(dice % 2 ? 'theirs' : 'mine', key)
      if (dice % 2) return () => forgive(user)
    }),
    swap(user) {
      if (editors[user].isDirty) counts.swapped++
      showing[user] = ORDERS.find((id) => id !== showing[user])
      rerender(ui())
    },
    serve: (_, dice) => server.serve(dice),
    poll: (user) => server.poll(user),
    wait() {
      for (const user of USERS) while (server.hasAnswer(user)) server.poll(user)
      return () => vi.advanceTimersByTimeAsync(1100)
    },
  }

  const missingFor = (user) => {
    const shown = inputsOf(user).map(({ value }) => value)
    return [...typed[user].values()].filter((text) => text.startsWith(showing[user]) && !shown.includes(text))
  }
  function forgive(user) {
    for (const text of missingFor(user)) typed[user].delete(cellOf(text))
  }

  function expectNothingLost() {
    for (const { user, before, after } of server.stored.splice(0)) {
      const texts = textsIn(after)
      for (const [cell, text] of texts) {
        expect(cellOf(text), 'the place of a text that is saved').toBe(cell)
        if (typed[user].get(cell) === text) typed[user].delete(cell)
      }
      for (const [cell, text] of textsIn(before)) {
        const isOthers = authorOf(text) && authorOf(text) !== user
        if (!isOthers || texts.get(cell) === text || removed[user].has(cell)) continue
        expect([...seen[user]], `${user} has overwritten an edit unawares`).toContain(text)
      }
    }
    for (const user of USERS.filter(isOpen)) {
      if (editors[user].isStale) counts.conflicts++
      for (const input of inputsOf(user)) expect(cellOf(input.value), 'the place of a text').toBe(cellAt(user, input))
      // Plain lines cannot be put back into a list that has changed, and the user is told so.
      if (isToldOfLines(user)) forgive(user)
      expect(missingFor(user), `what ${user} has typed`).toEqual([])
    }
  }

  const isToldOfLines = (user) =>
    (editors[user].error || editors[user].isStale) && editors[user].draft instanceof FormData

  async function run(move, user, dice = 1) {
    let then
    await act(async () => {
      then = moves[move](user, dice)
    })
    await act(() => vi.advanceTimersByTimeAsync(20))
    if (typeof then === 'function') await act(async () => then())
    expectNothingLost()
  }

  async function drain(user) {
    while (server.isBusy()) await run('serve', user)
    while (server.hasAnswer(user)) await run('poll', user)
    await run('poll', user)
  }

  for (const it of steps) await run(...it)
  // In the end each in turn insists on their own text, in each order.
  for (const user of [...USERS, ...USERS]) {
    await run('swap', user)
    for (let round = 0; round < 5; round++) {
      if (!isOpen(user)) await run('toggle', user)
      await drain(user)
      if (!editors[user].isDirty) break
      await run('wait', user)
      await run('save', user)
    }
    expect(editors[user].isDirty).toBe(false)
  }
  expect([...typed.a.values(), ...typed.b.values()]).toEqual([])
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(PANES)('with %s', (_, Pane) => {
  test.each([undefined, 300])('and autoSaveMs %s, no edit is lost unless a user was told', async (autoSaveMs) => {
    const counts = { saved: 0, conflicts: 0, swapped: 0, removed: 0 }
    const steps = fc.array(step, { minLength: 40, maxLength: 80, size: 'max' })
    const property = fc.asyncProperty(steps, (it) => play(Pane, autoSaveMs, it, counts))
    await fc.assert(property.afterEach(cleanup), { seed: 20261226, numRuns: lengthOf(15, 150), endOnFailure: true })
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(1)
    expect(takeLogs().replace(/.*could not be put back.*\n?/g, '')).toBe('')
  })
})
