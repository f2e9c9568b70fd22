// A list of editable rows, and the promises that it has to keep, for the model test and the random walk.
import { useState, useSyncExternalStore } from 'react'
import { draftStorage, RevealGroup } from 'reveal-hooks'
import { editors, field, memoryStorage, Row } from './editor'
import { $, trigger } from './fixtures'

export const NAMES = ['a', 'b', 'c']

/** The least that a widget is: a button, and state that a hidden input copies. */
function SimpleSwitch({ defaultChecked, ...props }) {
  const [isOn, setOn] = useState(defaultChecked)
  return (
    <>
      <button {...props} type="button" role="switch" aria-checked={isOn} onClick={() => setOn(!isOn)} />
      {isOn && <input type="hidden" name="w" value="on" />}
    </>
  )
}

export const widget = (name) => $(`${name}-widget`)
const isOn = (name) => widget(name).getAttribute('aria-checked') === 'true'
const isOpen = (name) => trigger(name)?.getAttribute('aria-expanded') === 'true'

/** With `reusesRows`, React's keys are indexes, so a row that goes hands its elements on to the next. */
export function createWorld({ kind, nameIn, whenDirty, reusesRows, Switch = SimpleSwitch }) {
  const listeners = new Set()
  const area = memoryStorage()
  const hasWidget = !('value' in kind())
  let page = { saved: Object.fromEntries(NAMES.map((name) => [name, { text: 'old', isOn: false }])), away: [] }
  /** What the user has last put in each row, until they discard it. */
  const typed = {}
  const switched = {}
  /** The rows that have really unmounted since their widget was changed. */
  const unmounted = new Set()
  let open = []
  const counts = { saved: 0, failed: 0, discarded: 0, kept: 0, typedDuringSave: 0, guarded: 0, held: 0 }
  const running = []
  /** An `expect` inside `onSave` would only fail the save. */
  const broken = []

  const change = (patch) => {
    page = { ...page, ...patch }
    for (const listener of listeners) listener()
  }
  const subscribe = (listener) => {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }
  const saveOf = (name) => running.find((it) => it.name === name && !it.isCancelled)
  const onSave = (name) => (draft) =>
    new Promise((resolve, reject) => {
      const sent = { text: nameIn(draft), isOn: hasWidget && draft.has('w') }
      const shown = field(name) ? { text: field(name).value, isOn: hasWidget && isOn(name) } : sent
      if (saveOf(name)) broken.push(`${name} has two saves at once`)
      if (sent.text !== shown.text || sent.isOn !== shown.isOn) broken.push(`${name} saves what it does not show`)
      for (const earlier of running) if (earlier.name === name) earlier.isOvertaken = true
      running.push({ name, sent, resolve, reject })
    })

  function List({ panel }) {
    const { saved, away } = useSyncExternalStore(subscribe, () => page)
    const rows = NAMES.filter((name) => !away.includes(name)).map((name, index) => (
      <Row
        key={reusesRows ? index : name}
        {...{ name, whenDirty, panel }}
        {...kind(saved[name].text)}
        onSave={onSave(name)}
        storage={draftStorage(name, { area })}
        extra={hasWidget && <Switch defaultChecked={saved[name].isOn} data-testid={`${name}-widget`} />}
      />
    ))
    return <RevealGroup>{rows}</RevealGroup>
  }

  function expectText(name, hasReloaded) {
    if (field(name)) expect([name, field(name).value]).toEqual([name, typed[name]])
    else if (typed[name] !== page.saved[name].text && !hasReloaded) {
      counts.kept++
      expect([name, editors[name].isDirty, nameIn(editors[name].draft)]).toEqual([name, true, typed[name]])
    }
  }

  function expectWidget(name) {
    const isSaved = switched[name] === page.saved[name].isOn
    if (unmounted.has(name)) {
      // It may be lost then, but not in silence. A running save has it still.
      if (!widget(name) || isOn(name) === switched[name]) return
      if (!isSaved && !saveOf(name)) expect([name, editors[name].status]).toEqual([name, 'error'])
      switched[name] = undefined
    } else if (widget(name) || !isSaved) {
      if (!isOpen(name)) counts.held++
      expect([name, widget(name) && isOn(name)]).toEqual([name, switched[name]])
    }
  }

  /** Unless drafts are kept, a row closes only on text that is saved, discarded or being saved. */
  function expectGuarded(name) {
    const isUnsaved = typed[name] !== undefined && typed[name] !== (saveOf(name)?.sent ?? page.saved[name]).text
    if (whenDirty === 'keep' || !isUnsaved || !open.includes(name)) return
    if (editors[name].isAsking || $(name).querySelector('[aria-busy]')) counts.guarded++
    expect([name, isOpen(name)]).toEqual([name, true])
  }

  function noteUnmounting(names) {
    for (const name of names) unmounted.add(name)
    open = open.filter((name) => !names.includes(name))
  }

  return {
    List,
    counts,
    hasWidget,
    isAway: (name) => page.away.includes(name),
    isRunning: () => running.length > 0,
    noteReload: () => noteUnmounting(NAMES),
    setAway(away) {
      noteUnmounting(reusesRows ? NAMES : away)
      change({ away })
    },
    noteTyped(name) {
      typed[name] = field(name).value
      if (saveOf(name)) counts.typedDuringSave++
    },
    noteSwitched(name) {
      switched[name] = isOn(name)
      unmounted.delete(name)
    },
    noteDiscarded(name) {
      if (typed[name] !== undefined) counts.discarded++
      if (saveOf(name)) saveOf(name).isCancelled = true
      typed[name] = undefined
      switched[name] = undefined
    },
    /** The server answers one of the saves that are running. */
    answer(choice, isLucky) {
      const [save] = running.splice(choice % (running.length || 1), 1)
      if (!save) return
      // It has versions, and refuses a cancelled save that comes after a newer one.
      const isSaved = isLucky && !save.isOvertaken
      counts[isSaved ? 'saved' : 'failed']++
      if (isSaved) change({ saved: { ...page.saved, [save.name]: save.sent } })
      return isSaved ? save.resolve() : save.reject(new Error('Refused.'))
    },
    /** Whatever was entered is saved, discarded on purpose, or still there. */
    expectNothingLost({ hasReloaded } = {}) {
      expect(broken).toEqual([])
      for (const name of NAMES.filter((it) => !page.away.includes(it))) {
        if (typed[name] !== undefined) expectText(name, hasReloaded)
        if (switched[name] !== undefined) expectWidget(name)
        expectGuarded(name)
      }
      open = NAMES.filter(isOpen)
    },
  }
}
