// A list of editable rows, and the promise that it has to keep, for the model test and the random walk.
import { useSyncExternalStore } from 'react'
import { draftStorage, RevealGroup } from 'reveal-hooks'
import { editors, field, memoryStorage, Row } from './editor'

export const NAMES = ['a', 'b', 'c']

export function createWorld(kind, nameIn, whenDirty) {
  const listeners = new Set()
  const area = memoryStorage()
  let page = { saved: { a: 'old', b: 'old', c: 'old' }, away: [] }
  /** The last text that the user has typed in each row, until they discard it. */
  const typed = {}
  const counts = { saved: 0, failed: 0, discarded: 0, kept: 0 }
  const running = []

  const change = (patch) => {
    page = { ...page, ...patch }
    for (const listener of listeners) listener()
  }
  const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener))
  const onSave = (name) => (draft) =>
    new Promise((resolve, reject) => {
      expect(
        running.filter((it) => it.name === name),
        'one save at a time',
      ).toEqual([])
      running.push({ name, text: nameIn(draft), resolve, reject })
    })

  function List({ panel }) {
    const { saved, away } = useSyncExternalStore(subscribe, () => page)
    return (
      <RevealGroup>
        {NAMES.filter((name) => !away.includes(name)).map((name) => (
          <Row
            key={name}
            {...{ name, whenDirty, panel }}
            {...kind(saved[name])}
            onSave={onSave(name)}
            storage={draftStorage(name, { area })}
          />
        ))}
      </RevealGroup>
    )
  }

  return {
    List,
    counts,
    isAway: (name) => page.away.includes(name),
    setAway: (away) => change({ away }),
    noteTyped(name) {
      typed[name] = field(name).value
    },
    noteDiscarded(name) {
      if (typed[name] !== undefined) counts.discarded++
      typed[name] = undefined
    },
    /** The server answers one of the saves that are running. */
    answer(choice, isSaved) {
      const [save] = running.splice(choice % (running.length || 1), 1)
      if (!save) return
      counts[isSaved ? 'saved' : 'failed']++
      if (isSaved) change({ saved: { ...page.saved, [save.name]: save.text } })
      return isSaved ? save.resolve() : save.reject(new Error('Refused.'))
    },
    isRunning: () => running.length > 0,
    /** Whatever was typed is saved, discarded on purpose, or still there. */
    expectNothingLost({ hasReloaded } = {}) {
      for (const name of NAMES.filter((it) => typed[it] !== undefined && !page.away.includes(it))) {
        if (field(name)) expect([name, field(name).value]).toEqual([name, typed[name]])
        else if (typed[name] !== page.saved[name] && !hasReloaded) {
          counts.kept++
          expect([name, editors[name].isDirty, nameIn(editors[name].draft)]).toEqual([name, true, typed[name]])
        }
      }
    },
  }
}
