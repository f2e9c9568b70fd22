// What is fit to be shown to a user.

/** Anything longer is a dump, and not a message. */
const MAX_LENGTH = 2000

const JSON_START = /^\s*(\{\s*["}]|\[\s*[{"[\]])/
const HTML_START = /^\s*<(!doctype|\?xml|html|head|body|title|h1|center|pre|div|br)\b/i
/** In each engine's words. */
const PARSERS_COMPLAINT =
  /is not valid JSON|in JSON at position|of JSON input|JSON\.parse:|JSON Parse error|^The string did not match the expected pattern/

export const isJsonText = (value: unknown): value is string => typeof value === 'string' && JSON_START.test(value)

export function textOf(value: unknown) {
  if (typeof value !== 'string' || value.length > MAX_LENGTH || !value.trim()) return
  return [JSON_START, HTML_START, PARSERS_COMPLAINT].some((pattern) => pattern.test(value)) ? undefined : value
}
