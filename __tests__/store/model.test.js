import fc from 'fast-check'
import { createRevealGroupStore, createRevealStore } from 'reveal-hooks'
import { takeLogs } from '../support/fixtures'

const SEEDED = { seed: 20261224, numRuns: 300 }
const KEYS = [0, '', 1, '1', '__proto__', 'a b']
const key = fc.constantFrom(...KEYS)

test('a panel store follows a plain boolean, and reports each phase once, in order', () =>
  fc.assert(
    fc.asyncProperty(fc.boolean(), fc.array(fc.constantFrom('open', 'close', 'toggle')), async (start, actions) => {
      const store = createRevealStore({ defaultOpen: start })
      const heard = []
      const expected = []
      store.subscribe(() => heard.push(store.getState().phase))
      let model = start
      for (const action of actions) {
        const next = action === 'toggle' ? !model : action === 'open'
        if (next !== model) expected.push(...(next ? ['opening', 'open'] : ['closing', 'closed']))
        model = next
        const answer = store[action]()
        expect(store.getState()).toEqual({ isOpen: model, phase: model ? 'open' : 'closed', isPending: false })
        expect(await answer).toBe(true)
      }
      expect(heard).toEqual(expected)
    }),
    SEEDED,
  ))

function modelStep(open, { multiple, collapsible, disabled }, [action, target]) {
  const isFixed = (it) => disabled.includes(it)
  if (action === 'toggle')
    return modelStep(open, { multiple, collapsible, disabled }, [open.includes(target) ? 'close' : 'open', target])
  if (action === 'open') {
    if (isFixed(target) || open.includes(target)) return open
    return [...open.filter((it) => multiple || isFixed(it)), target]
  }
  if (action === 'close') {
    return isFixed(target) || (!collapsible && open.length === 1) ? open : open.filter((it) => it !== target)
  }
  const wanted = action === 'closeAll' ? [] : target
  const next = [
    ...open.filter((it) => isFixed(it) && !wanted.includes(it)),
    ...wanted.filter((it) => !isFixed(it) || open.includes(it)),
  ]
  return next.length || collapsible ? next : open.slice(-1)
}

test('a group store follows a plain list', () =>
  fc.assert(
    fc.property(
      fc.record({ multiple: fc.boolean(), collapsible: fc.boolean(), disabled: fc.subarray(KEYS, { maxLength: 2 }) }),
      fc.subarray(KEYS, { maxLength: 1 }),
      fc.array(
        fc.oneof(
          fc.tuple(fc.constantFrom('open', 'close', 'toggle'), key),
          fc.tuple(fc.constant('closeAll')),
          fc.tuple(fc.constant('setValue'), fc.shuffledSubarray(KEYS)),
        ),
        { maxLength: 40, size: 'max' },
      ),
      (options, defaultValue, actions) => {
        const store = createRevealGroupStore({ ...options, defaultValue })
        const listener = vi.fn()
        store.subscribe(listener)
        let model = defaultValue
        for (const [action, given] of actions) {
          const target = action === 'setValue' && !options.multiple ? given.slice(0, 1) : given
          const next = modelStep(model, options, [action, target])
          const hasChanged = next.length !== model.length || next.some((it) => !model.includes(it))
          if (hasChanged) model = next
          listener.mockClear()
          store[action](target)
          expect(store.getState().value).toEqual(model)
          expect(listener).toHaveBeenCalledTimes(hasChanged ? 1 : 0)
        }
      },
    ),
    SEEDED,
  ))

test('a listener that throws is reported, and the others still hear', async () => {
  const store = createRevealStore()
  const other = vi.fn()
  store.subscribe(() => {
    throw new Error('broken listener')
  })
  store.subscribe(other)
  expect(await store.open()).toBe(true)
  expect(store.getState().phase).toBe('open')
  expect(other).toHaveBeenCalledTimes(2)
  expect(takeLogs()).toContain('broken listener')
})

test('an unsubscribed listener hears nothing, and an unchanged state keeps its identity', () => {
  const store = createRevealGroupStore({ defaultValue: ['a'] })
  const listener = vi.fn()
  const state = store.getState()
  store.open('a')
  expect(store.getState()).toBe(state)
  store.subscribe(listener)()
  store.open('b')
  expect(listener).not.toHaveBeenCalled()
})

test('a single-open group takes the first of two values, and says so', () => {
  expect(createRevealGroupStore({ defaultValue: ['a', 'b'] }).getState().value).toEqual(['a'])
  expect(takeLogs()).toMatch(/only the first counts.*multiple/)
})

test('a value that is not a list is taken as one key, with the cure', () => {
  expect(createRevealGroupStore({ defaultValue: 'faq' }).getState().value).toEqual(['faq'])
  expect(takeLogs()).toContain('Write ["faq"]')
})
