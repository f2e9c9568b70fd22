// Reads a failed response's body, which may be anything.

/** In characters. */
const MAX_BODY_LENGTH = 1_000_000
const BODY_MS = 2000

/** Not by `instanceof`, as a framework may bring its own class. */
export const isResponse = (value: unknown): value is Response =>
  typeof Object(value).ok === 'boolean' && typeof Object(value).headers?.get === 'function'

export function parseJson(text: string): unknown {
  try {
    return text.length > MAX_BODY_LENGTH ? undefined : JSON.parse(text)
  } catch {
    // It is a proxy's page, or has been cut short.
  }
}

/** The JSON in `response`, or nothing. It reads a copy, so that the app can still read its own. */
export async function readBody(response: Response) {
  const reader = response.bodyUsed ? undefined : response.clone().body?.getReader()
  if (!reader) return
  const stop = () => Promise.allSettled([reader.cancel(), response.body?.cancel()])
  const timer = setTimeout(stop, BODY_MS)
  const decoder = new TextDecoder()
  let text = ''
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      text += decoder.decode(part.value, { stream: true })
      if (text.length > MAX_BODY_LENGTH) stop()
    }
  } finally {
    clearTimeout(timer)
  }
  return parseJson(text)
}
