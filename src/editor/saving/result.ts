// What came of a save, by what `onSave` or the form's action gave.

import { report } from '../../store/queue'
import type { RevealError } from '../api'
import { hasMembers } from '../draft/structure'
import { toRevealError } from '../errors/normalize'

/** `error` is missing where the caller has only said no. */
export type Result = { isSaved: true; returned?: unknown } | { isSaved: false; error?: RevealError }

const failure = (cause: unknown): Result => ({ isSaved: false, error: toRevealError(cause) })

/** Not by `instanceof`, as a framework may bring its own class. */
const isRefusal = (value: unknown) => Object(value).ok === false && typeof Object(value).headers?.get === 'function'

export const hasError = (value: unknown) => hasMembers(value) && !!value.error

export function judgeReturned(returned: unknown, isOfAction: boolean): Result {
  if (isRefusal(returned) || (isOfAction && hasError(returned))) return failure(returned)
  return returned === false ? { isSaved: false } : { isSaved: true, returned }
}

/** Next.js ends a redirect by throwing, though the work is done. */
const isRedirect = (thrown: unknown): thrown is Error =>
  thrown instanceof Error && 'digest' in thrown && `${thrown.digest}`.startsWith('NEXT_REDIRECT')

export function judgeThrown(thrown: unknown): Result {
  if (!isRedirect(thrown)) return failure(thrown)
  // Its router follows a redirect from the client by hearing that go uncaught. A server's it has followed already.
  const isFollowed = 'handled' in thrown && thrown.handled
  // Once the draft no longer counts as unsaved.
  if (!isFollowed) setTimeout(() => report(thrown))
  return { isSaved: true }
}
