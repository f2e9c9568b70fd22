// Checks a draft by the app's own rules, and makes what `onSave` is given.

import type { EditorOptions, RevealError, SchemaResult } from '../api'
import type { DraftStore } from '../draft/store'
import { toRevealError } from '../errors/normalize'
import { withStripped } from './stripped'

export type Verdict = { output: unknown; error?: undefined } | { error: RevealError }

export type Soon<Value> = Value | Promise<Value>

/** Goes on at once if it can, so that a save with nothing to wait for begins inside its submit event. */
export const andThen = <Value, Next>(soon: Soon<Value>, next: (value: Value) => Soon<Next>) =>
  soon instanceof Promise ? soon.then(next) : next(soon)

export const hasRules = ({ schema, validate }: EditorOptions) => !!(schema || validate)

function verdictOf(result: SchemaResult, input: unknown, draft: DraftStore): Verdict {
  if (!result.issues)
    return { output: withStripped({ output: result.value, input, saved: draft.get().saved }, draft.rules.idOf) }
  return { error: { ...toRevealError({ issues: result.issues }), code: 'invalid' } }
}

const broken = (thrown: unknown): Verdict => ({ error: toRevealError(thrown) })

function checkBy(
  rule: ((input: unknown) => Soon<SchemaResult>) | undefined,
  input: unknown,
  draft: DraftStore,
): Soon<Verdict> {
  if (!rule) return { output: input }
  try {
    const verdict = andThen(rule(input), (result) => verdictOf(result, input, draft))
    return verdict instanceof Promise ? verdict.catch(broken) : verdict
  } catch (thrown) {
    return broken(thrown)
  }
}

/** Never throws, and never rejects. */
export function judge({ validate, schema }: EditorOptions, input: unknown, draft: DraftStore, isSilent: boolean) {
  const first = checkBy(validate && ((it) => validate(it, isSilent)), input, draft)
  return andThen(first, (it) =>
    it.error ? it : checkBy(schema && ((own) => schema['~standard'].validate(own)), it.output, draft),
  )
}
