// Makes something readable of whatever was thrown, returned or reported.

import type { RevealError } from '../api'
import { hasMembers } from '../draft/structure'

const GENERAL = 'Something went wrong. Try again.'
const OF_FIELDS = 'Some fields need to be corrected.'

const textOf = (value: unknown) => (typeof value === 'string' && value.trim() ? value : undefined)

/** Servers send a field's fault as text, as an object with a `message`, or as a list of either. */
function messageOf(fault: unknown) {
  const texts = [fault].flat().map((it) => textOf(it) ?? textOf(Object(it).message))
  return texts.filter(Boolean).join(' ') || 'This is not valid.'
}

function fieldsOf(given: unknown) {
  const listed = Array.isArray(given) ? given.map((it) => [textOf(it?.field) ?? textOf(it?.name), it]) : []
  const entries = hasMembers(given) ? Object.entries(given) : listed
  const faults = entries.filter(([name, fault]) => name && fault && fault.length !== 0)
  return faults.length ? Object.fromEntries(faults.map(([name, fault]) => [name, messageOf(fault)])) : undefined
}

export function toRevealError(thrown: unknown): RevealError {
  const error: RevealError = { message: textOf(thrown) ?? GENERAL }
  if (typeof thrown === 'string') return error
  let cause = thrown
  try {
    const given = Object(thrown)
    const inner = Object(given.error)
    const code = given.code ?? given.status ?? inner.code
    const fields = fieldsOf(given.fields ?? inner.fields)
    const message = textOf(given.message) ?? textOf(given.error) ?? textOf(inner.message) ?? textOf(given.statusText)
    error.message = message ?? (fields ? OF_FIELDS : GENERAL)
    if (textOf(given.title)) error.title = given.title
    if (textOf(code) || typeof code === 'number') error.code = code
    if (fields) error.fields = fields
    // What is a `RevealError` already stays as it is.
    if (hasMembers(thrown) && error.message === given.message && error.code === given.code) cause = given.cause
  } catch {
    // A getter has thrown, and the general message has to do.
  }
  return cause === undefined ? error : { ...error, cause }
}
