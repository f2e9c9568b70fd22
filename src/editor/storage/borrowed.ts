// The entries that an editor shows and has not written: an earlier page's, or another tab's. They stay that tab's, and
// follow the record, until the user changes them here.

import type { Format } from './model'
import { createOverlaps } from './overlaps'
import type { Entry, OwnedEntry, StoredPath } from './record'

export const textOf = (entry: Entry) => JSON.stringify(entry)

/** Where entries overlap, the first is the newest, and hides the others. */
export function uppermost<Item extends Entry>(entries: Item[], taken: StoredPath[] = []) {
  const covered = createOverlaps(taken.map((path) => ({ path })))
  return entries.filter((entry) => {
    const isFree = !covered.find(entry.path).length
    if (isFree) covered.add(entry)
    return isFree
  })
}

export function createBorrowed(format: Format) {
  /** Each with what the draft had at its path once it had been taken. */
  let shown = new Map<OwnedEntry, string>()
  let unfit: OwnedEntry[] = []

  function printsOf(entries: OwnedEntry[]) {
    const current = createOverlaps(entries.length ? format.write().entries : [])
    return new Map(entries.map((entry) => [entry, current.find(entry.path).map(textOf).join()]))
  }

  return {
    shown: () => [...shown.keys()],
    unfit: () => unfit,
    /** Shows `entries` in place of those that it had, wherever the user has no edit of their own. */
    replace(entries: OwnedEntry[]) {
      format.takeBack([...shown.keys()].map(({ path }) => path))
      shown.clear()
      const free = uppermost(entries, format.editedPaths())
      const refused = new Set(format.take(free))
      unfit = free.filter((entry) => refused.has(entry))
      shown = printsOf(free.filter((entry) => !refused.has(entry)))
    },
    /** These are in the draft already. */
    add(entries: OwnedEntry[]) {
      shown = printsOf([...shown.keys(), ...entries])
    },
    /** Lets go of those that the user has changed or undone, and returns them. */
    releaseChanged() {
      const changed = [...printsOf([...shown.keys()])].flatMap(([it, print]) => (print === shown.get(it) ? [] : it))
      for (const entry of changed) shown.delete(entry)
      return changed
    },
    releaseShown() {
      const all = [...shown.keys()]
      shown.clear()
      return all
    },
    releaseUnfit: () => unfit.splice(0),
  }
}
