// What came of a save. One rule holds for `onSave` and for a form's action.

import type { IdOf } from '../draft/ids'
import { hasMembers, isEmpty } from '../draft/structure'
import { isResponse } from '../errors/body'

/** `cause` is missing where the caller has only said no. */
export type Result = { isSaved: true; returned?: unknown } | { isSaved: false; cause?: { value: unknown } }

const COMPLAINTS = ['error', 'errors', 'issues', 'serverError', 'validationErrors']

/** Whether it says of itself that it has failed. */
function isFailure(returned: unknown, idOf: IdOf) {
  if (isResponse(returned)) return !returned.ok
  if (returned instanceof Error) return true
  if (!hasMembers(returned)) return false
  // A record may have members of any name. In JSON-RPC, the id is that of the request.
  if (idOf(returned) !== undefined && !returned.jsonrpc) return false
  const { ok, success, response, status, headers } = returned
  // axios resolves to this if it has been told not to throw.
  const isRefusedRequest = !!headers && typeof status === 'number' && status >= 400
  if ([ok, success, Object(response).ok].includes(false) || isRefusedRequest) return true
  return COMPLAINTS.some((name) => !isEmpty(returned[name]))
}

export function judgeReturned(returned: unknown, idOf: IdOf): Result {
  if (returned === false) return { isSaved: false }
  return isFailure(returned, idOf) ? { isSaved: false, cause: { value: returned } } : { isSaved: true, returned }
}

/** Next.js ends a redirect by throwing, though the work is done. */
export const isRedirect = (thrown: unknown): thrown is Error =>
  thrown instanceof Error && 'digest' in thrown && `${thrown.digest}`.startsWith('NEXT_REDIRECT')

export const judgeThrown = (thrown: unknown): Result =>
  isRedirect(thrown) ? { isSaved: true } : { isSaved: false, cause: { value: thrown } }
