// Two tabs on one area. Here they share a page; a test with a browser has two real ones.
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import fc from 'fast-check'
import { draftStorage } from 'reveal-hooks'
import { editors, field, memoryStorage, Row, warnsOnLeaving } from '../support/editor'
import { lengthOf } from '../support/length'

const TABS = ['a', 'b']
const MAX_AGE_MS = 60_000
const MOVES = [
  'type',
  'type',
  'type',
  'empty',
  'pause',
  'pause',
  'age',
  'save',
  'discard',
  'reload',
  'reload',
  'reshape',
  'close',
  'hear',
]
const step = fc.tuple(fc.constantFrom(...MOVES), fc.constantFrom(...TABS), fc.boolean())

/** Each gives a row's options for a saved `name`, which is missing while it loads, and for a release of the app. */
const KINDS = [
  [
    'plain fields',
    (name = '', release) => ({ saved: name, extra: <input name={`added${release}`} defaultValue="unedited" /> }),
    (draft) => draft.get('name'),
  ],
  [
    'a value',
    (name, release, tab) => ({
      value:
        name === undefined
          ? { name: '' }
          : { name, bio: 'unedited', apiToken: 'hush', [`added${release}`]: new Date(release) },
      children: ({ draft, setDraft }) => (
        <input
          data-testid={`${tab}-field`}
          value={draft.name}
          onChange={({ target }) => setDraft({ ...draft, name: target.value })}
        />
      ),
    }),
    (draft) => draft.name,
  ],
]

async function walk(optionsOf, nameIn, steps, counts) {
  const shared = memoryStorage()
  const server = { name: 'old', release: 0 }
  const tabs = {}
  let textCount = 0
  /** The texts that only storage has, as their tab was closed with no question. */
  const left = new Set()
  const settle = (work) => act(async () => void (await work()))

  /** A tab's handle on the area is cut off when the tab closes. */
  async function open(name, loadsLate) {
    const tab = { isClosed: false, saved: server.name }
    const ifOpen = (use) => (key, text) => (tab.isClosed ? null : use(key, text))
    const area = {
      getItem: ifOpen(shared.getItem),
      setItem: ifOpen(shared.setItem),
      removeItem: ifOpen(shared.removeItem),
    }
    const storage = draftStorage('k', { area, maxAgeMs: MAX_AGE_MS })
    function onSave(draft) {
      server.name = nameIn(draft)
      tab.saved = server.name
      tab.view.rerender(ui(tab.saved))
    }
    const { release } = server
    const ui = (saved) => (
      <Row
        {...{ name, storage, onSave }}
        {...optionsOf(saved, release, name)}
        panel={{ open: true }}
        whenStale="keep"
      />
    )
    tab.view = render(ui(loadsLate ? undefined : tab.saved))
    await settle(() => {})
    await settle(() => tab.view.rerender(ui(tab.saved)))
    tabs[name] = tab
  }

  /** The page's one question stands for both tabs, so silence has to be right for both. */
  async function reload(name, loadsLate) {
    const unsavedIn = (it) => (field(it).value === tabs[it].saved ? [] : field(it).value)
    const hasAsked = await act(async () => warnsOnLeaving())
    const [unsaved, own] = [TABS.flatMap(unsavedIn), [name].flatMap(unsavedIn)]
    tabs[name].isClosed = true
    await settle(() => tabs[name].view.unmount())
    if (!hasAsked) for (const text of own.filter(Boolean)) left.add(text)
    checkStorage()
    if (loadsLate === 'never') return
    await open(name, loadsLate)
    if (!unsaved.length) expect(hasAsked, 'a question with nothing to lose').toBe(false)
    if (hasAsked) counts.asked++
    else {
      for (const text of unsaved) expect(field(name).value, 'the next page').toBe(text)
      counts.shown += unsaved.length
    }
  }

  /** The other tab goes on alone for a while. */
  async function close(name, discards) {
    const other = TABS.find((it) => it !== name)
    await reload(name, 'never')
    for (const move of ['type', 'pause', discards ? 'discard' : 'save']) await play(move, other)
    await open(name, false)
  }

  function checkStorage() {
    const text = shared.getItem('k') ?? ''
    expect(text).not.toMatch(/unedited|hush/)
    for (const { value } of document.querySelectorAll('[data-testid$=-field]')) left.delete(value)
    for (const it of left) expect(text, 'a text that no tab has shown').toContain(`"${it}"`)
    counts.waited += left.size
  }

  const type = (name, value) => settle(() => fireEvent.change(field(name), { target: { value } }))
  /** Its own text goes with its draft. */
  async function end(name, action) {
    await settle(() => vi.advanceTimersByTime(300))
    checkStorage()
    const { value } = field(name)
    const holds = () => !!shared.getItem('k')?.match(new RegExp(`"(value":|rows":[^\\]]*)"${value}"`))
    const isShared = TABS.every((it) => field(it)?.value === value)
    const wasStored = editors[name].isDirty && !!value && !isShared && holds()
    await settle(editors[name][action])
    if (wasStored) counts.removed++
    if (wasStored) expect(holds(), `${value} in ${shared.getItem('k')}`).toBe(false)
  }
  const moves = {
    reload,
    close,
    hear: () => settle(() => dispatchEvent(Object.assign(new Event('storage'), { key: 'k' }))),
    type: (name) => type(name, `text ${++textCount}`),
    empty: (name) => type(name, ''),
    pause: () => settle(() => vi.advanceTimersByTime(300)),
    age() {
      left.clear()
      return settle(() => vi.advanceTimersByTime(MAX_AGE_MS + 1000))
    },
    save: (name) => end(name, 'save'),
    discard: (name) => end(name, 'discard'),
    reshape: () => server.release++,
  }

  async function play(move, ...args) {
    await moves[move](...args)
    await settle(() => vi.advanceTimersByTimeAsync(20))
    checkStorage()
  }

  for (const name of TABS) await open(name, false)
  for (const step of steps) await play(...step)
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test.each(KINDS)(
  'with %s, at each leaving the browser asks, or the next page shows the text, and none is replaced unseen',
  async (_, optionsOf, nameIn) => {
    const counts = { asked: 0, shown: 0, removed: 0, waited: 0 }
    const steps = fc.array(step, { minLength: 10, maxLength: 40, size: 'max' })
    const property = fc.asyncProperty(steps, (it) => walk(optionsOf, nameIn, it, counts))
    await fc.assert(property.afterEach(cleanup), {
      seed: 20261227,
      numRuns: lengthOf(25, 100),
      endOnFailure: true,
    })
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(5)
  },
)
