// Checks a draft by the app's own rules, and makes what `onSave` is given.

import type { EditorOptions, RevealError, SchemaResult } from '../api'
import { isPlainObject } from '../draft/structure'
import { toRevealError } from '../errors/normalize'

export type Verdict = { output: unknown; error?: undefined } | { error: RevealError }

export type Soon<Value> = Value | Promise<Value>

/** Goes on at once if it can, so that a save with nothing to wait for begins inside its submit event. */
export const andThen = <Value, Next>(soon: Soon<Value>, next: (value: Value) => Soon<Next>) =>
  soon instanceof Promise ? soon.then(next) : next(soon)

export const hasRules = ({ schema, validate }: EditorOptions) => !!(schema || validate)

/** A schema lists what may be edited, and seldom the record's id or version, which the server still needs. */
function withStripped(output: unknown, input: unknown) {
  return isPlainObject(output) && isPlainObject(input) ? { ...input, ...output } : output
}

function verdictOf(result: SchemaResult, input: unknown): Verdict {
  if (!result.issues) return { output: withStripped(result.value, input) }
  return { error: { ...toRevealError({ issues: result.issues }), code: 'invalid' } }
}

const broken = (thrown: unknown): Verdict => ({ error: toRevealError(thrown) })

function checkBy(rule: ((input: unknown) => Soon<SchemaResult>) | undefined, input: unknown): Soon<Verdict> {
  if (!rule) return { output: input }
  try {
    const verdict = andThen(rule(input), (result) => verdictOf(result, input))
    return verdict instanceof Promise ? verdict.catch(broken) : verdict
  } catch (thrown) {
    return broken(thrown)
  }
}

/** Never throws, and never rejects. */
export function judge({ validate, schema }: EditorOptions, input: unknown, isSilent: boolean) {
  const first = checkBy(validate && ((it) => validate(it, isSilent)), input)
  return andThen(first, (it) =>
    it.error ? it : checkBy(schema && ((own) => schema['~standard'].validate(own)), it.output),
  )
}
