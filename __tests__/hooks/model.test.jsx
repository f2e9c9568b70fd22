import { act, cleanup, fireEvent, render } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode, Suspense, useState } from 'react'
import { useRevealGroup } from 'reveal-hooks'
import { api, Item, Suspend, trigger } from '../support/fixtures'

const KEYS = ['a', 'b', 'c']

/** What the manual says a group does, with no React in it. */
function createModel(multiple) {
  const model = {
    open: new Set(),
    presence: { a: 'shown', b: 'shown', c: 'shown' },
    guards: { a: 'yes', b: 'later', c: 'later' },
    isOwnerDeaf: false,
    waiting: [],
    /** Each question to a guard, and for each request a box that gets its outcome. */
    asked: [],
    outcomes: [],
    /** The requests behind the questions that were put off, in order. */
    putOff: [],
  }
  const end = (request, isAccepted) => {
    model.waiting = model.waiting.filter((it) => it !== request)
    request.outcome ??= isAccepted
  }
  const drop = (matches) => model.waiting.filter(matches).forEach((it) => void end(it, false))

  function advance(request) {
    const { key, open, agreed } = request
    const siblings = open && !multiple ? [...model.open] : []
    request.involved = [key, ...siblings].filter((it) => model.presence[it] !== 'gone')
    drop((it) => it !== request && it.involved.some((other) => request.involved.includes(other)))
    for (const other of request.involved.filter((it) => !agreed.includes(it))) {
      agreed.push(other)
      model.asked.push(`${other} ${other === key && open}`)
      if (model.guards[other] === 'no') return end(request, false)
      if (model.guards[other] === 'later') return model.putOff.push(request)
    }
    end(request, true)
    if (model.isOwnerDeaf) return
    for (const other of siblings) model.open.delete(other)
    model.open[open ? 'add' : 'delete'](key)
  }

  return Object.assign(model, {
    request(key, open) {
      const repeated = model.waiting.find((it) => it.key === key && it.open === open)
      if (repeated) return repeated
      if (model.open.has(key) === open) {
        drop((it) => it.involved.includes(key))
        return { outcome: true }
      }
      const request = { key, open, agreed: [], involved: [] }
      if (open && !multiple) drop(() => true)
      model.waiting.push(request)
      advance(request)
      return request
    },
    answer(index, isYes) {
      const [request] = model.putOff.splice(index, 1)
      if (model.waiting.includes(request)) {
        if (isYes) advance(request)
        else end(request, false)
      }
    },
    setPresence(key, presence) {
      if (presence === 'gone') drop((it) => it.involved.includes(key))
      model.presence = { ...model.presence, [key]: presence }
    },
  })
}

function World({ model, presence, multiple, owner, guard }) {
  const [value, setValue] = useState([])
  const update = (next) => model.isOwnerDeaf || setValue(next)
  const group = useRevealGroup({ multiple, ...(owner === 'group' && { value, onValueChange: update }) })
  api.group = group
  const ownState = (key) => ({
    open: value.includes(key),
    onOpenChange: (open) => update((keys) => (open ? [...keys, key] : keys.filter((it) => it !== key))),
  })
  return KEYS.filter((key) => presence[key] !== 'gone').map((key) => (
    <Suspense key={key}>
      <Item
        name={key}
        group={group.store}
        value={key}
        onBeforeChange={(open) => guard(key, open)}
        {...(owner === 'rows' && ownState(key))}
      />
      <Suspend when={presence[key] === 'hidden'} />
    </Suspense>
  ))
}

const key = fc.constantFrom(...KEYS)
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('click'), key) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('call'), key, fc.boolean()) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('answer'), fc.nat(2), fc.constantFrom(true, true, false)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('guard'), key, fc.constantFrom('yes', 'no', 'later')) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('presence'), key, fc.constantFrom('shown', 'hidden', 'gone')) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('deafen'), fc.constantFrom(true, false, false)) },
)

async function play(owner, multiple, steps) {
  const model = createModel(multiple)
  const [asked, putOff, outcomes, signals] = [[], [], [], {}]
  const guard = (key, open) => {
    asked.push(`${key} ${open}`)
    return model.guards[key] === 'later' ? new Promise((resolve) => putOff.push(resolve)) : model.guards[key] === 'yes'
  }
  const ui = () => <World {...{ model, multiple, owner, guard }} presence={model.presence} />
  const { rerender } = render(ui(), { wrapper: StrictMode })
  const moves = {
    click(key) {
      if (model.presence[key] !== 'shown') return
      model.request(key, !model.open.has(key))
      fireEvent.click(trigger(key))
    },
    call(key, open) {
      if (model.presence[key] === 'gone') return
      model.outcomes.push(model.request(key, open))
      const index = outcomes.push(undefined) - 1
      api.group[open ? 'open' : 'close'](key).then((outcome) => outcomes.splice(index, 1, outcome))
    },
    answer(choice, isYes) {
      if (!putOff.length) return
      const index = putOff.length - 1 - (choice % putOff.length)
      model.answer(index, isYes)
      putOff.splice(index, 1)[0](isYes)
    },
    guard: (key, mode) => Object.assign(model.guards, { [key]: mode }),
    presence(key, presence) {
      // A row's own `open` can only reach the library in a commit, and a hidden row makes none.
      if (owner === 'rows' || (presence === 'hidden' && model.presence[key] === 'gone')) return
      model.setPresence(key, presence)
      rerender(ui())
    },
    deafen: (isOwnerDeaf) => owner !== 'nobody' && Object.assign(model, { isOwnerDeaf }),
  }

  for (const [move, ...args] of steps) {
    await act(async () => void moves[move](...args))
    expect(api.group.store.getState().value.toSorted()).toEqual([...model.open].sort())
    expect([asked, outcomes]).toEqual([model.asked, model.outcomes.map((it) => it.outcome)])
    for (const key of KEYS) {
      const isOpen = model.open.has(key)
      const isPending = model.waiting.some((it) => it.involved.includes(key))
      if (model.presence[key] === 'shown') {
        const [ariaExpanded, { dataset }] = [trigger(key).getAttribute('aria-expanded'), trigger(key)]
        expect([key, ariaExpanded, dataset.phase]).toEqual([key, `${isOpen}`, isOpen ? 'open' : 'closed'])
        expect([key, api[key].isPending, api[key].signal.aborted]).toEqual([key, isPending, !isOpen])
        signals[key] = api[key].signal
      } else if (model.presence[key] === 'gone' || !isOpen) expect(signals[key]?.aborted ?? true).toBe(true)
    }
  }
}

test.each(['nobody', 'group', 'rows'])(
  'a mounted group whose state is owned by %s follows the model through guards, Suspense and unmounts',
  (owner) =>
    fc.assert(
      fc
        .asyncProperty(fc.boolean(), fc.array(step, { maxLength: 40, size: 'max' }), (multiple, steps) =>
          play(owner, multiple, steps),
        )
        .afterEach(cleanup),
      { seed: 20261225, numRuns: 60 },
    ),
)
