// Which parts of a draft must not outlast their form.

import { savedChildOf } from './entry'
import { isIndex, stepsOf } from './field-path'
import type { IdOf } from './ids'
import { hasMembers, isPlainObject } from './structure'

/** What is nested deeper is never stored. */
const MAX_DEPTH = 100

const WORDS = /pass ?(word|code)|\b(secret|token|otp|cvc|cvv)s?\b/

/** `apiToken`, `OTPCode` and `card_cvc2` have such a word, and `secretary` has not. */
function hasSecretWord(key: string) {
  const spaced = key.replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4').replace(/[^a-z]+/gi, ' ')
  return WORDS.test(spaced.toLowerCase())
}

/** The same for each line of a list. */
const patternOf = (keys: string[]) =>
  keys
    .flatMap(stepsOf)
    .filter((step) => !isIndex(step))
    .join('.')

function partsOf(value: unknown): [string, unknown][] {
  if (value instanceof Map || value instanceof Set) return [...value.entries()].map(([key, it]) => [`${key}`, it])
  return Array.isArray(value) || hasMembers(value) ? Object.entries(value) : []
}

/** Calls `visit` for each part of `value`, and goes into those for which it returns true. */
function walk(value: unknown, keys: string[], visit: (part: unknown, keys: string[]) => boolean, seen = new Set()) {
  if (!visit(value, keys) || keys.length > MAX_DEPTH || seen.has(value)) return
  const parts = partsOf(value)
  if (parts.length) seen.add(value)
  for (const [key, part] of parts) walk(part, [...keys, key], visit, seen)
}

export type Secrets = ReturnType<typeof createSecrets>

export function createSecrets() {
  /** Of the fields that are or were passwords, or whose `autocomplete` says so. */
  const patterns = new Set<string>()

  const endsInSecret = (keys: string[]) =>
    hasSecretWord(keys.at(-1) ?? '') || (patterns.size > 0 && patterns.has(patternOf(keys)))
  const isAt = (keys: string[]) => endsInSecret([]) || keys.some((_, index) => endsInSecret(keys.slice(0, index + 1)))

  /** The secrets that have been filled in, in the piece at `keys`. */
  function foundIn(piece: unknown, keys: string[]) {
    const found = new Set<unknown>()
    walk(piece, keys, (part, at) => {
      const isSecret = endsInSecret(at)
      if (isSecret && part != null && part !== '') found.add(part)
      return !isSecret
    })
    return found
  }

  return {
    isAt,
    foundIn,
    add: (name: string) => patterns.add(patternOf([name])),
    /** For a field with no name, which only its text can tell. */
    addWhere(text: string, piece: unknown, keys: string[]) {
      walk(piece, keys, (part, at) => {
        if (part === text) patterns.add(patternOf(at))
        return true
      })
    },
    /** `piece`, with what `saved` has, or else a blank, in place of each secret that the user has entered. */
    removeFrom(piece: unknown, saved: unknown, keys: string[], idOf: IdOf) {
      const unedited = foundIn(saved, keys)
      const seen = new Set<unknown>()
      function strip(node: unknown, savedNode: unknown, at: string[], blank?: string): unknown {
        if (endsInSecret(at)) return unedited.has(node) ? node : savedNode === undefined ? blank : savedNode
        const isOpen = (Array.isArray(node) || isPlainObject(node)) && at.length <= MAX_DEPTH && !seen.has(node)
        if (!isOpen || node === savedNode) return node
        seen.add(node)
        const parts = partsOf(node).map(([key, part]) => {
          // In a new line the app's code expects the member to be there.
          const blankPart = savedNode == null && typeof part === 'string' ? '' : undefined
          return [key, strip(part, savedChildOf(node, savedNode, key, idOf), [...at, key], blankPart), part] as const
        })
        if (parts.every(([, stripped, part]) => stripped === part)) return node
        return Array.isArray(node) ? parts.map(([, it]) => it) : Object.fromEntries(parts.map(([key, it]) => [key, it]))
      }
      return strip(piece, saved, keys)
    },
  }
}
