import fc from 'fast-check'
import { along, goalOffset, isAnchored, isUnmoved } from '../../src/scroll/geometry'

const room = { top: 20, bottom: 500 }
const SEEDED = { seed: 7 }
const length = fc.integer({ min: -5000, max: 5000 })

test.each([
  ['align-top', 300, 100, 20],
  ['ensure-visible', 300, 100, 300],
  ['ensure-visible', 450, 100, 400],
  ['ensure-visible', -80, 100, 20],
  ['ensure-visible', 300, 900, 20],
])('%s takes a target at %i, %i tall, to %i', (mode, offset, height, expected) => {
  expect(goalOffset(mode, offset, height, room)).toBe(expected)
})

test('a path starts and ends exactly, and goes past by no more than its overshoot or its length', () =>
  fc.assert(
    fc.property(length, length, fc.nat(50), (from, to, overshoot) => {
      const path = Array.from({ length: 101 }, (_, i) => along(from, to, i / 100, overshoot))
      const past = Math.max(...path.map((it) => (it - to) * Math.sign(to - from)))
      expect(path[0]).toBeCloseTo(from)
      expect(path[100]).toBeCloseTo(to)
      expect(past).toBeCloseTo(Math.min(overshoot, Math.abs(to - from)))
    }),
    SEEDED,
  ))

test('clamping and anchoring are told from scrolling', () => {
  const before = { top: 400, max: 500 }
  expect(isUnmoved(before, { top: 400, max: 900 })).toBe(true)
  expect(isUnmoved(before, { top: 300, max: 300 })).toBe(true)
  expect(isUnmoved(before, { top: 380, max: 500 })).toBe(false)
  expect(isUnmoved(before, { top: 420, max: 900 })).toBe(false)
  expect(isAnchored(before, { top: 480, max: 580 })).toBe(true)
  expect(isAnchored(before, { top: 480, max: 500 })).toBe(false)
})
