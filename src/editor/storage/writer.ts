import type { Edit } from '../draft/edits'
import { keysIn } from '../draft/path'
import { pack, toStoredPath } from './codec'
import type { Serializer, Storable } from './model'
import type { Entry } from './record'

/** Makes entries that have no secret in them, and notes whether they say all that their edits do. */
export function createWriter({ draft, fields }: Storable, serializer: Serializer) {
  const { secrets } = fields.mirror
  const open = (piece: unknown, keys: string[]) => secrets.removeFrom(piece, undefined, keys, draft.rules.idOf)
  const lostNames = new Set<string>()
  let isWhole = true

  function entryOf({ path, before, value }: Edit): Entry {
    const keys = keysIn(path)
    const edit = { path, before: open(before, keys), value: open(value, keys) }
    // To put it back without the secrets that are saved in it would erase those.
    const hasSavedSecret = value != null && secrets.foundIn(before, keys).size > 0
    const hasSecretLeft = [edit.before, edit.value].some((piece) => secrets.foundIn(piece, keys).size > 0)
    if (secrets.foundIn(value, keys).size) isWhole = false
    if (hasSavedSecret || hasSecretLeft) return { path: toStoredPath(path), isLost: true }
    const entry = pack(edit, serializer, () => open(draft.get().mine, []))
    if (entry.isLost) lostNames.add(keys[0] ?? 'this')
    return entry
  }

  return {
    summary: () => ({ isWhole, lostNames: [...lostNames] }),
    /** None for a secret, which is not even named. */
    entriesOf(edit: Edit) {
      const entry = secrets.isAt(keysIn(edit.path)) ? undefined : entryOf(edit)
      if (!entry || entry.isLost) isWhole = false
      return entry ? [entry] : []
    },
  }
}
