import fc from 'fast-check'
import { findId } from '../../src/editor/draft/ids'
import { merge as mergeSides } from '../../src/editor/draft/merge'
import { valueAt } from '../../src/editor/draft/path'

function merge(base, mine, theirs) {
  const { mine: draft, ...rest } = mergeSides({ base, mine, theirs }, findId)
  return { draft, ...rest }
}

// Few keys and few leaves, so that the three sides often meet.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 2, 'a', null, [1], [2]), tie('record'), tie('record')),
  record: fc.dictionary(fc.constantFrom('x', 'y', '__proto__'), tie('value'), { noNullPrototype: true }),
}))
const hasLoaded = (base) => !['null', '{}'].includes(JSON.stringify(base))
const holds = (check) => fc.assert(fc.property(value.filter(hasLoaded), value, value, check), { seed: 7, numRuns: 600 })

const isRecord = (it) => !!it && typeof it === 'object' && !Array.isArray(it)
const textOf = (it) =>
  isRecord(it)
    ? `{${Object.keys(it)
        .sort()
        .map((key) => key + textOf(it[key]))}}`
    : JSON.stringify(it)
const leafAt = (it, path) => (isRecord(valueAt(it, path)) ? '{}' : textOf(valueAt(it, path)))
const pathsIn = (it, path = []) => [
  path,
  ...(isRecord(it) ? Object.keys(it).flatMap((key) => pathsIn(it[key], [...path, key])) : []),
]

/** The places where `side` differs from `base`. */
const editsOf = (base, side) =>
  [...pathsIn(base), ...pathsIn(side)].filter((it) => leafAt(base, it) !== leafAt(side, it))
const isUnder = (path) => (conflict) => conflict.path.every((key, index) => path[index] === key)

test('no edit of mine is lost, and none of theirs without a conflict', () => {
  let conflictCount = 0
  holds((base, mine, theirs) => {
    const { draft, conflicts } = merge(base, mine, theirs)
    conflictCount += conflicts.length
    for (const path of editsOf(base, mine)) expect(leafAt(draft, path)).toBe(leafAt(mine, path))
    for (const path of editsOf(base, theirs)) {
      if (!conflicts.some(isUnder(path))) expect(leafAt(draft, path)).toBe(leafAt(theirs, path))
    }
  })
  expect(conflictCount).toBeGreaterThan(50)
})

test('a conflict is a piece that both have changed, to different things', () => {
  holds((base, mine, theirs) => {
    for (const { path } of merge(base, mine, theirs).conflicts) {
      expect(new Set([base, mine, theirs].map((it) => textOf(valueAt(it, path)))).size).toBe(3)
    }
  })
})

test('merging again changes nothing, and finds the same conflicts', () => {
  holds((base, mine, theirs) => {
    const first = merge(base, mine, theirs)
    const second = merge(first.base, first.draft, theirs)
    const pathsOf = ({ conflicts }) => conflicts.map(({ path }) => `${path}`).sort()
    expect([textOf(second.draft), pathsOf(second)]).toEqual([textOf(first.draft), pathsOf(first)])
  })
})

test('nothing is changed in place', () => {
  holds((...sides) => {
    const before = sides.map(textOf)
    merge(...sides)
    expect([sides.map(textOf), {}.x, {}.y]).toEqual([before, undefined, undefined])
  })
})

describe('lists whose items have ids', () => {
  const list = fc.uniqueArray(fc.record({ id: fc.constantFrom(1, 2, 3, '1'), qty: fc.nat(2) }), {
    selector: (it) => it.id,
  })
  const holdsForLists = (check) => fc.assert(fc.property(list, list, list, check), { seed: 7, numRuns: 2000 })
  const qtyOf = (items, id) => items.find((it) => it.id === id)?.qty

  test('each item has the change of the side that has made one, and a conflict if both have', () => {
    holdsForLists((base, mine, theirs) => {
      const { draft, conflicts } = merge(base, mine, theirs)
      if (conflicts.some(({ path }) => !path.length)) return void expect(draft).toEqual(mine)
      for (const id of [1, 2, 3, '1']) {
        const [before, own, other] = [base, mine, theirs].map((side) => qtyOf(side, id))
        expect(qtyOf(draft, id)).toBe(own === before ? other : own)
        expect(conflicts.some(({ path }) => path[0].id === id)).toBe(new Set([before, own, other]).size === 3)
      }
    })
  })

  test('merging again changes nothing', () => {
    holdsForLists((base, mine, theirs) => {
      const first = merge(base, mine, theirs)
      expect(merge(first.base, first.draft, theirs).draft).toEqual(first.draft)
    })
  })

  test.each([
    ['abc', 'cab', 'xabc', 'xcab'],
    ['abc', 'abxc', 'cba', 'cbxa'],
    ['abc', 'ac', 'abcx', 'acx'],
    ['abc', 'cba', 'cba', 'cba'],
  ])('%s, made %s by me and %s by them, is %s', (...orders) => {
    const [base, mine, theirs, expected] = orders.map((order) => [...order].map((id) => ({ id })))
    expect(merge(base, mine, theirs)).toMatchObject({ draft: expected, conflicts: [] })
  })

  test('one that both have reordered is one piece', () => {
    const [base, mine, theirs] = ['abc', 'bac', 'acb'].map((order) => [...order].map((id) => ({ id })))
    expect(merge(base, mine, theirs)).toMatchObject({ draft: mine, conflicts: [{ path: [] }] })
  })
})
