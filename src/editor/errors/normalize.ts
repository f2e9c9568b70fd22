// Makes something readable of whatever was thrown, returned or reported.

import type { RevealError } from '../api'
import { groupBy, hasMembers, isPlainObject } from '../draft/structure'
import { isResponse, parseJson, readBody } from './body'
import { faultsIn } from './formats'
import { isJsonText, textOf } from './text'

const GENERAL = 'Something went wrong. Try again.'
const OF_FIELDS = 'Some fields need to be corrected.'

const MAX_LAYERS = 6

type Words = Pick<RevealError, 'message' | 'title' | 'fields'>

/** Whether it is a client's account of an HTTP exchange. Its own message is then a status line at best. */
function isExchange(layer: unknown) {
  const { response, status, data, originalStatus } = Object(layer)
  const hasStatus = typeof (status ?? originalStatus) === 'number' || !!originalStatus
  return isResponse(layer) || Object(response).status >= 300 || (hasStatus && data != null)
}

/** What a client or a library has wrapped. `body` is that of the response, if we have had to read it. */
function unwrap(layer: unknown, body?: unknown) {
  const { response, data, error, serverError, message } = Object(layer)
  const inner = isExchange(layer) ? (body ?? Object(response).data ?? data ?? error) : (error ?? serverError)
  if (isJsonText(inner ?? message ?? layer)) return parseJson(inner ?? message ?? layer)
  // A body that is not JSON is a proxy's, or a framework's page.
  return isExchange(layer) && typeof inner === 'string' ? undefined : inner
}

function wordsIn(layer: unknown): Words | undefined {
  const { message, detail, title, digest } = Object(layer)
  // In production, Next.js leaves only a digest of what a server has thrown.
  if (digest) return
  const faults = groupBy(faultsIn(layer), ([path]) => path)
  const texts = [...faults].map(([path, own]) => [path, [...new Set(own.map(([, text]) => text))].join(' ')])
  const fields = texts.filter(([path]) => path)
  const general = texts.find(([path]) => !path)?.[1]
  const summary = isExchange(layer) ? undefined : (textOf(layer) ?? textOf(message) ?? textOf(detail))
  const text = general ?? summary ?? textOf(title) ?? (fields.length ? OF_FIELDS : undefined)
  if (!text) return
  return {
    message: text,
    ...(textOf(title) && title !== text && { title }),
    ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
  }
}

function codeIn(layer: unknown) {
  const { code, status, response } = Object(layer)
  const candidates = isExchange(layer) ? [Object(response).status, status, code] : [code, status]
  return candidates.find((it) => textOf(it) || typeof it === 'number')
}

/** What was thrown, and then each thing that is wrapped in it. */
function layersOf(thrown: unknown, body: unknown) {
  const layers = [thrown]
  for (let inner = unwrap(thrown, body); inner != null && layers.length < MAX_LAYERS; inner = unwrap(inner))
    layers.push(inner)
  return layers
}

export function toRevealError(thrown: unknown, body?: unknown): RevealError {
  let error: RevealError = { message: GENERAL }
  let cause = typeof thrown === 'string' ? undefined : thrown
  try {
    const layers = layersOf(thrown, body)
    const found = layers.flatMap((layer) => wordsIn(layer) ?? [])
    // A server often sends a short name in `error` beside its message, so the outer message comes first.
    const withFields = found.find(({ fields }) => fields)
    const words = found.find(({ message }) => message !== OF_FIELDS) ?? withFields
    const statusLine = isExchange(thrown) || layers.length > 1 ? undefined : textOf(Object(thrown).statusText)
    const code = layers.map(codeIn).find((it) => it !== undefined)
    error = { message: statusLine ?? GENERAL, ...withFields, ...words, ...(code !== undefined && { code }) }
    // What is a `RevealError` already stays as it is.
    if (hasMembers(thrown) && error.message === thrown.message && error.code === thrown.code) cause = thrown.cause
  } catch {
    // A getter has thrown, or the body is too large, and the general message has to do.
  }
  return cause === undefined ? error : { ...error, cause }
}

/** Whether the state of a form's action reports a failure. At first it is often `{ message: '' }`. */
export function isComplaint(state: unknown) {
  if (!isPlainObject(state)) return !!state
  const isSuccess = state.success === true || state.ok === true || state.error === false
  const { message } = toRevealError(state)
  return (
    !isSuccess &&
    (message !== GENERAL || state.success === false || state.ok === false || !!(state.code ?? state.message))
  )
}

/** As `toRevealError`, but for a response whose body is unread, it reads that first. */
export function describeFailure(thrown: unknown): RevealError | Promise<RevealError> {
  try {
    const response = [thrown, Object(thrown).response].find(isResponse)
    if (!response?.body || response.bodyUsed) return toRevealError(thrown)
    return readBody(response).then(
      (body) => toRevealError(thrown, body),
      () => toRevealError(thrown),
    )
  } catch {
    return toRevealError(thrown)
  }
}
