import fc from 'fast-check'
import { merge, pieceAt } from '../../src/editor/drafts/merge'

// Few keys and few leaves, so that the three sides often meet.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 2, 'a', null, [1], [2]), tie('record'), tie('record')),
  record: fc.dictionary(fc.constantFrom('x', 'y', '__proto__'), tie('value'), { noNullPrototype: true }),
}))
const holds = (check) => fc.assert(fc.property(value, value, value, check), { seed: 7, numRuns: 600 })

const isRecord = (it) => !!it && typeof it === 'object' && !Array.isArray(it)
const textOf = (it) =>
  isRecord(it)
    ? `{${Object.keys(it)
        .sort()
        .map((key) => key + textOf(it[key]))}}`
    : JSON.stringify(it)
const leafAt = (it, path) => (isRecord(pieceAt(it, path)) ? '{}' : textOf(pieceAt(it, path)))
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
      expect(new Set([base, mine, theirs].map((it) => textOf(pieceAt(it, path)))).size).toBe(3)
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
