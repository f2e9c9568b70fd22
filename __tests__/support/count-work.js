// A count of steps, where a time would be at the mercy of the machine.
const ONE = () => 1
const LENGTH = (list) => list.length
const FOUND = (_node, found) => found.length

const COUNTED = [
  [Set.prototype, ONE, 'has'],
  [Map.prototype, ONE, 'get'],
  [WeakMap.prototype, ONE, 'get'],
  [Array.prototype, LENGTH, 'includes', 'indexOf', 'concat', 'filter'],
  [Array.prototype, (list, found) => (found ? 1 : list.length), 'find', 'some'],
  [Element.prototype, ONE, 'getAttribute', 'getBoundingClientRect', 'closest', 'matches'],
  [Element.prototype, FOUND, 'querySelectorAll'],
  [Document.prototype, FOUND, 'querySelectorAll'],
]

/** The lookups, scanned elements and attribute reads that `action` takes, React's own among them. */
export async function countWork(action) {
  let count = 0
  const originals = COUNTED.flatMap(([owner, weigh, ...names]) =>
    names.map((name) => ({ owner, weigh, name, original: owner[name] })),
  )
  for (const { owner, weigh, name, original } of originals) {
    owner[name] = function (...args) {
      const result = original.apply(this, args)
      count += weigh(this, result)
      return result
    }
  }
  try {
    await action()
  } finally {
    for (const { owner, name, original } of originals) owner[name] = original
  }
  return count
}
