import { parseRecord, savedAtOf } from './record'
import { linksAt } from './tabs'

/** A draft that is in storage. */
export interface ListedDraft {
  /** The key that was given to `draftStorage`. */
  key: string
  /** When it was written, in milliseconds. */
  savedAt: number
  /** Removes it from storage, and discards it if this page has it. */
  remove(): void
}

function openArea(area: 'session' | 'local') {
  try {
    return area === 'local' ? localStorage : sessionStorage
  } catch {
    // A server has none, and even naming one throws where it is blocked. Either way it holds no drafts.
  }
}

function draftsIn(storage: Storage, prefix: string): ListedDraft[] {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
  return keys.flatMap((key) => {
    const savedAt = key.startsWith(prefix) ? savedAtOf(parseRecord(storage.getItem(key))) : undefined
    function remove() {
      for (const link of linksAt(key)) if (link.place.area() === storage) link.discard()
      storage.removeItem(key)
    }
    return savedAt === undefined ? [] : [{ key, savedAt, remove }]
  })
}

/** The stored drafts whose keys begin with `prefix`, however old. Other data under such keys is left out. */
export function listDrafts(prefix: string, { area }: { area?: 'session' | 'local' } = {}): ListedDraft[] {
  if (typeof prefix !== 'string' || (area && area !== 'session' && area !== 'local')) {
    throw new TypeError(
      "reveal-hooks: listDrafts() takes the start of the drafts' keys, and an `area` of 'session' or 'local'.",
    )
  }
  // What has just been typed would otherwise be written after logging out.
  for (const link of linksAt()) if (link.place.key.startsWith(prefix)) link.flush()
  const storages = (area ? [area] : (['session', 'local'] as const)).flatMap((it) => openArea(it) ?? [])
  return storages.flatMap((storage) => draftsIn(storage, prefix))
}
