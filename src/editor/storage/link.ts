// An editor's tie to its record. Other tabs share the area, so it trusts only what it can read back.

import { abort } from '../../store/abort'
import type { Job } from '../../store/queue'
import { warn } from '../../store/warn'
import { isSame } from '../draft/compare'
import { plainFormat } from './plain-record'
import {
  isNewerRecord,
  type Loaded,
  MAX_RECORD_LENGTH,
  type Opening,
  parseRecord,
  type Serializer,
  type Storable,
  type StoredDraft,
  savedAtOf,
  VERSION,
} from './record'
import { valueFormat } from './value-record'

export type Area = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

export interface Place extends Serializer {
  key: string
  maxAgeMs: number
  /** Even naming one of the browser's areas throws where it is blocked. */
  area(): Area
  outlastsTab(): boolean
}

/** A user who never pauses still has a record this recent. */
const WRITE_MS = 300

/** The record, if a new page would load it. */
export function readRecord({ key, area, maxAgeMs }: Place) {
  const text = area().getItem(key)
  const record = parseRecord(text)
  const savedAt = savedAtOf(record)
  return savedAt !== undefined && Date.now() - savedAt <= maxAgeMs ? { text, record, savedAt } : undefined
}

export function link(editor: Storable, place: Place, opening: Opening): StoredDraft {
  const { key, area } = place
  const format = editor.hasValue() ? valueFormat : plainFormat
  /** What this tab last wrote or loaded. Any other text under the key is another tab's. */
  let ownText: string | null = null
  /** Whether that holds all of the draft as it is now. */
  let isWhole = false
  let lastEdits: unknown
  /** Set while a write is due. */
  let due: AbortController | undefined
  let loaded: Loaded | undefined
  let restoredAt: number | null = null
  /** The user has done nothing to what was loaded, so it needs no writing, which would also make it young again. */
  let isAsLoaded = false

  function complain(problem: string) {
    if (process.env.NODE_ENV !== 'production') warn(editor, `The draft "${key}" is kept in memory only. ${problem}`)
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

  function refuseNewerRecord() {
    if (!isNewerRecord(parseRecord(area().getItem(key)))) return
    throw new Error('A newer release of reveal-hooks has written its record. Upgrade, or use another key.')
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

  function removeOwnText() {
    const text = ownText
    ownText = null
    isWhole = false
    succeeds(() => {
      if (text !== null && area().getItem(key) === text) area().removeItem(key)
    })
  }

  function remove() {
    lastEdits = undefined
    restoredAt = null
    isAsLoaded = false
    setWriteDue(false)
    if (ownText !== null) removeOwnText()
  }

  function write() {
    const written = format.write(editor, place)
    if (written.problem) complain(written.problem)
    if (!written.members) return removeOwnText()
    const text = JSON.stringify({ version: VERSION, savedAt: Date.now(), ...written.members })
    if (text.length > MAX_RECORD_LENGTH) throw new Error(`It is over ${MAX_RECORD_LENGTH} characters.`)
    refuseNewerRecord()
    area().setItem(key, text)
    ownText = text
    isWhole = written.isWhole
  }

  function flush() {
    if (!due) return
    setWriteDue(false)
    // An earlier record would bring back text that the user has changed since.
    if (!succeeds(write)) removeOwnText()
  }

  function load() {
    const found = readRecord(place)
    if (!found || !format.holds(found.record)) return
    loaded = format.load(editor, found.record, place)
    ownText = found.text
    restoredAt = found.savedAt
    isWhole = true
    isAsLoaded = true
  }

  function removeUnread() {
    refuseNewerRecord()
    area().removeItem(key)
  }

  if (opening === 'remove') succeeds(removeUnread)
  else if (opening === 'load') succeeds(load)

  return {
    key,
    isOfValue: format === valueFormat,
    flush,
    remove,
    restoredAt: () => restoredAt,
    lostNames: () => loaded?.lostNames ?? [],
    acknowledge() {
      if (loaded) loaded.lostNames = []
    },
    refit() {
      if (isAsLoaded) loaded?.refit()
    },
    claim() {
      isAsLoaded = false
    },
    update(isDirty) {
      if (!isDirty) {
        if (!isAsLoaded || !loaded?.isWaiting()) remove()
        return
      }
      const edits = format.editsOf(editor)
      if (!isAsLoaded && !isSame(edits, lastEdits)) {
        isWhole = false
        if (!due) setWriteDue(true)
      }
      lastEdits = edits
    },
    isSafe() {
      try {
        return isWhole && place.outlastsTab() && readRecord(place)?.text === ownText
      } catch {
        return false
      }
    },
  }
}
