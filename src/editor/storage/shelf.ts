// The record under one key, as text and as entries.

import { readFormat1 } from './format-1'
import type { Place, Storable } from './model'
import {
  entriesIn,
  isNewerRecord,
  MAX_RECORD_LENGTH,
  type OwnedEntry,
  parseContents,
  parseRecord,
  savedAtOf,
  VERSION,
} from './record'

export interface Found {
  entries: OwnedEntry[]
  savedAt?: number
  /** Its entries may hold secrets, so they are never written as they are. */
  isOfFormat1?: boolean
  isExpired?: boolean
}

export function createShelf(place: Place, { draft }: Storable, of: OwnedEntry['of']) {
  const { key, area, maxAgeMs } = place
  const text = () => area().getItem(key)

  return {
    text,
    /** What a new page would find. */
    read(): Found {
      const record = parseContents(text())
      const savedAt = savedAtOf(record)
      if (savedAt === undefined || isNewerRecord(record)) return { entries: [] }
      if (Date.now() - savedAt > maxAgeMs) return { entries: [], isExpired: true }
      if (record.version === VERSION) return { entries: entriesIn(record), savedAt }
      return {
        entries: readFormat1(record, of, place, draft.get().saved, draft.rules.idOf),
        savedAt,
        isOfFormat1: true,
      }
    },
    /** With no entries, it removes the record. */
    write(entries: OwnedEntry[]) {
      if (isNewerRecord(parseRecord(text()))) {
        throw new Error('A newer release of reveal-hooks has written its record. Upgrade, or use another key.')
      }
      // An older release's `listDrafts` knows a record by its `draft`, and logging out there has to reach this one.
      const written = JSON.stringify({ version: VERSION, savedAt: Date.now(), draft: entries })
      if (written.length > MAX_RECORD_LENGTH) throw new Error(`It is over ${MAX_RECORD_LENGTH} characters.`)
      if (entries.length) area().setItem(key, written)
      else area().removeItem(key)
    },
  }
}
