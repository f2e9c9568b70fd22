// A router keeps a component mounted from `/users` to `/teams`, and from `?id=1` to `?id=2`. If what is saved changes
// along with the address, the panel shows something else, though its id may be the same.

import { isEquivalent } from '../draft/compare'
import { keysOfPieces } from '../draft/path'
import { hasMembers, isEmpty, keysOf, memberOf } from '../draft/structure'
import type { Editor } from '../editor'
import { currentAddress, currentPath, type Saved, savedIn, whereaboutsOf } from './whereabouts'

/** For how long after a navigation its data may still arrive. Any later, a change is a colleague's. */
const LOADING_MS = 10_000

function differs({ parts: { draft, hasValue } }: Editor, then: Saved, now: Saved) {
  const { running, sent } = draft.get()
  const ownKeys = new Set(keysOfPieces([...(running?.edits ?? []), ...sent]))
  const isNews = (key: string, before: unknown, after: unknown) => !ownKeys.has(key) && !isEquivalent(before, after)
  if (!hasValue())
    return [...now.fields].some(([name, it]) => then.fields.has(name) && isNews(name, then.fields.get(name), it))
  if (!hasMembers(then.value) || !hasMembers(now.value)) return !running && !sent.length
  return keysOf(then.value, now.value).some((key) => isNews(key, memberOf(then.value, key), memberOf(now.value, key)))
}

/** Call it after each commit of a panel that has work. A storage key says by itself which draft is which. */
export function showsSomethingElse(editor: Editor) {
  const whereabouts = whereaboutsOf(editor)
  if (!whereabouts || !editor.place.panel() || editor.record.storageKey()) return false
  const { key, path, addresses, saved } = whereabouts
  const isNamed = key !== undefined || editor.record.id() !== undefined
  const isAtHome = isNamed ? path === currentPath() : addresses.has(currentAddress())
  whereabouts.strayedAt = isAtHome ? undefined : (whereabouts.strayedAt ?? Date.now())
  if (saved.value === editor.parts.draft.get().given) return false
  const now = savedIn(editor)
  const isLoading = whereabouts.strayedAt !== undefined && Date.now() - whereabouts.strayedAt < LOADING_MS
  if (editor.hasValue() && isEmpty(now.value)) return false
  if (isLoading && differs(editor, saved, now)) return true
  whereabouts.saved = now
  return false
}
