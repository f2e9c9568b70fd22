// An editor's tie to its record. Other tabs share that, so each write keeps their entries unless the user has seen and
// replaced them here.

import { abort } from '../../store/abort'
import type { Job } from '../../store/queue'
import { warn } from '../../store/warn'
import { isSame } from '../draft/compare'
import { keysIn } from '../draft/path'
import { createBorrowed, textOf, uppermost } from './borrowed'
import { jsonPartOf } from './codec'
import type { Opening, Place, Storable, StoredDraft } from './model'
import { createOverlaps } from './overlaps'
import { plainFormat } from './plain-format'
import type { Entry, OwnedEntry } from './record'
import { createShelf, type Found } from './shelf'
import { type OpenLink, setOpen } from './tabs'
import { valueFormat } from './value-format'

/** A user who never pauses still has a record this recent. */
const WRITE_MS = 300

const namesOf = (entries: Entry[]) => [...new Set(entries.map(({ path }) => keysIn(path)[0] ?? 'this'))]

export function link(editor: Storable, place: Place, { isUnwanted, discard }: Opening): StoredDraft {
  const { draft, publisher } = editor
  const format = (editor.hasValue() ? valueFormat : plainFormat)(editor, place)
  const shelf = createShelf(place, editor, format.of)
  const borrowed = createBorrowed(format)
  const open: OpenLink = { place, sync, flush, discard }

  let seenText: string | null = null
  let found: Found = { entries: [] }
  /** What this editor last wrote of its own. */
  let own: OwnedEntry[] = []
  /** The entries that the user has replaced, until the record no longer has them. */
  const replaced = new Set<string>()
  /** Another tab's entries that have been cancelled here. They are that tab's to remove. */
  const dismissed = new Set<string>()
  let isWhole = true
  let hasActed = false
  let fingerprint: unknown
  let fittedTo: unknown
  /** Set while a write is due. */
  let due: AbortController | undefined
  let restored: { at: number; isReloaded: boolean } | undefined
  let isFirstText = true
  let lostNames: string[] = []

  function complain(problem: string) {
    if (process.env.NODE_ENV !== 'production')
      warn(editor, `The draft "${place.key}" is kept in memory only. ${problem}`)
  }

  function succeeds(work: Job) {
    try {
      work()
      return true
    } catch (error) {
      complain(`Its storage failed: ${Object(error).message}`)
      return false
    }
  }

  const recordId = () => (format.of === 'value' ? draft.rules.idOf(draft.get().given) : undefined)
  const isOfThisDraft = ({ of, id }: OwnedEntry) => of === format.of && (id ?? recordId()) === (recordId() ?? id)

  function othersEntries() {
    const known = new Set(own.map(textOf))
    return found.entries.filter((entry) => !known.has(textOf(entry)) && !replaced.has(textOf(entry)))
  }

  function replace(entries: OwnedEntry[]) {
    for (const entry of entries) replaced.add(textOf(entry))
  }

  function show() {
    if (hasActed) replace(borrowed.releaseChanged())
    found = shelf.read()
    borrowed.replace(othersEntries().filter((entry) => isOfThisDraft(entry) && !dismissed.has(textOf(entry))))
    fingerprint = format.fingerprint()
    fittedTo = found.entries.length && jsonPartOf(draft.get().given)
    // Another tab still has what it could not store, so only a new page has lost it.
    if (isFirstText) lostNames = format.isLoading() ? [] : namesOf(borrowed.unfit())
    if (borrowed.shown().length && found.savedAt) restored = { at: found.savedAt, isReloaded: isFirstText }
    publisher.touch()
  }

  function sync(hasReturned?: boolean) {
    // While the page was away, another may have taken over all that it had written.
    if (hasReturned && !due) borrowed.add(own.splice(0))
    succeeds(() => {
      const text = shelf.text()
      if (text === seenText) return
      seenText = text
      isFirstText = false
      publisher.batch(show)
    })
  }

  function setWriteDue(isDue: boolean) {
    if (due) abort(due)
    due = isDue ? new AbortController() : undefined
    if (!due) return
    const { signal } = due
    const timer = setTimeout(flush, WRITE_MS)
    signal.addEventListener('abort', () => clearTimeout(timer))
    document.addEventListener('visibilitychange', flush, { signal })
    window.addEventListener('pagehide', flush, { signal })
  }

  function put(entries: OwnedEntry[]) {
    const isNews = shelf.text() !== seenText
    found = shelf.read()
    const others = othersEntries()
    const hasNothingToRemove = others.length === found.entries.length && !found.isExpired
    if (!entries.length && hasNothingToRemove) return
    const kept = found.isOfFormat1 ? [] : others
    shelf.write([...entries, ...kept])
    own = entries
    replaced.clear()
    found = { entries: [...entries, ...kept], savedAt: Date.now() }
    // What it has yet to show, the next look should.
    seenText = isNews || kept.length > borrowed.shown().length ? null : shelf.text()
  }

  function write() {
    replace(found.isOfFormat1 ? borrowed.releaseShown() : borrowed.releaseChanged())
    if (isFirstText && !format.isLoading()) replace(borrowed.releaseUnfit())
    const written = format.write()
    const shown = createOverlaps(borrowed.shown())
    const entries = written.entries.filter(({ path }) => !shown.find(path).length)
    put(entries.map((entry) => ({ ...entry, of: format.of, id: recordId() })))
    isWhole = written.isWhole
    if (written.lostNames.length) {
      complain(
        `What is in "${written.lostNames.join('", "')}" would not come back as it is. For dates and classes, give draftStorage() \`serialize\` and \`deserialize\`.`,
      )
    }
  }

  function flush() {
    if (!due) return
    sync()
    setWriteDue(false)
    if (succeeds(write)) return
    isWhole = false
    // An earlier record would bring back text that the user has changed since.
    if (own.length || replaced.size) succeeds(() => put([]))
  }

  function end() {
    setWriteDue(false)
    replace(borrowed.releaseShown())
    if (own.length || replaced.size) succeeds(() => put([]))
    own = []
    restored = undefined
    fingerprint = undefined
    hasActed = false
    isWhole = true
  }

  function erase() {
    end()
    succeeds(() => shelf.write([]))
  }

  if (isUnwanted) erase()
  else {
    succeeds(() => {
      seenText = shelf.text()
      if (seenText !== null) show()
      if (found.isExpired) shelf.write([])
    })
  }

  return {
    key: place.key,
    isOfValue: format.of === 'value',
    flush,
    erase,
    remove() {
      if (isFirstText) replace(borrowed.releaseUnfit())
      else if (!hasActed) for (const entry of borrowed.releaseShown()) dismissed.add(textOf(entry))
      end()
    },
    setListening: (isListening) => setOpen(open, isListening),
    restoredAt: () => restored?.at ?? null,
    isReloaded: () => !!restored?.isReloaded,
    lostNames: () => lostNames,
    acknowledge() {
      lostNames = []
    },
    refit() {
      const isSettled = hasActed && !borrowed.unfit().length && othersEntries().every((it) => isOfThisDraft(it))
      // A value that holds a new function in each render would have this go on for ever.
      if (found.savedAt && !isSettled && !isSame(fittedTo, jsonPartOf(draft.get().given))) succeeds(show)
    },
    isClaimed: () => hasActed,
    claim() {
      hasActed = true
    },
    update(isDirty) {
      if (!isDirty) {
        // Another tab's edit may only look saved here, where the saved value is older.
        if (hasActed || (isFirstText && !format.isDormant())) end()
        return
      }
      const last = fingerprint
      fingerprint = format.fingerprint()
      const isOwn = hasActed || !borrowed.shown().length
      if (isOwn && !due && !isSame(fingerprint, last)) setWriteDue(true)
    },
    isSafe() {
      try {
        const shownByNewPage = new Set(uppermost(shelf.read().entries.filter(isOfThisDraft)).map(textOf))
        const isStored = [...own, ...borrowed.shown()].every((entry) => shownByNewPage.has(textOf(entry)))
        return isWhole && !due && place.outlastsTab() && isStored
      } catch {
        return false
      }
    },
  }
}
