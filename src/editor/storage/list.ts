import { isNewerRecord, parseRecord, savedAtOf } from './record'

/** A draft that is in storage. */
export interface ListedDraft {
  /** The key that was given to `draftStorage`. */
  key: string
  /** When it was written, in milliseconds. */
  savedAt: number
  /** Removes it from storage. */
  remove(): void
}

function openArea(area: 'session' | 'local') {
  try {
    return area === 'local' ? localStorage : sessionStorage
  } catch {
    // A server has none, and even naming one throws where it is blocked. Either way it holds no drafts.
  }
}

/** The stored drafts whose keys begin with `prefix`, however old. Other data under such keys is left out. */
export function listDrafts(prefix: string, { area = 'session' }: { area?: 'session' | 'local' } = {}): ListedDraft[] {
  if (typeof prefix !== 'string' || (area !== 'session' && area !== 'local')) {
    throw new TypeError(
      "reveal-hooks: listDrafts() takes the start of the drafts' keys, and an `area` of 'session' or 'local'.",
    )
  }
  const storage = openArea(area)
  if (!storage) return []
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
  return keys.flatMap((key) => {
    const record = key.startsWith(prefix) ? parseRecord(storage.getItem(key)) : {}
    // Logging out has to reach what a newer release has written too.
    const savedAt = savedAtOf(isNewerRecord(record) ? { ...record, version: 1 } : record)
    return savedAt === undefined ? [] : [{ key, savedAt, remove: () => storage.removeItem(key) }]
  })
}
