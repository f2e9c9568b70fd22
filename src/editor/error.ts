import type { RevealError } from './api'
import { isPlainObject } from './drafts/structure'

const textOf = (value: unknown) => (typeof value === 'string' && value.trim() ? value : undefined)

/** Makes something readable of whatever was thrown or reported. */
export function toRevealError(thrown: unknown): RevealError {
  const error: RevealError = { message: textOf(thrown) ?? 'Something went wrong. Try again.' }
  if (typeof thrown === 'string') return error
  let cause = thrown
  try {
    const given = Object(thrown)
    const code = given.code ?? given.status
    error.message = textOf(given.message) ?? textOf(given.error) ?? textOf(given.statusText) ?? error.message
    if (textOf(given.title)) error.title = given.title
    if (textOf(code) || typeof code === 'number') error.code = code
    // What is a `RevealError` already stays as it is.
    if (isPlainObject(thrown) && error.message === given.message && error.code === given.code) cause = given.cause
  } catch {
    // A getter has thrown, and the general message has to do.
  }
  return cause === undefined ? error : { ...error, cause }
}

/** Next.js ends a Server Action that redirects by throwing, though the action has done its work. */
export const isRedirect = ({ cause }: RevealError) =>
  cause instanceof Error && 'digest' in cause && `${cause.digest}`.startsWith('NEXT_REDIRECT')
