// Runs a form's own validation for a save, whether its row is open, closed or gone.

import type { SchemaResult } from '../editor/api'
import { childAt, fieldAt } from '../editor/draft/field-path'
import { isPlainObject, keysOf } from '../editor/draft/structure'
import { isBlank } from './differences'
import type { Form } from './link'

type Issue = { path: string[]; message: string }

function issuesIn(errors: unknown, path: string[] = []): Issue[] {
  const { type, message, ref } = Object(errors)
  const isError = typeof message === 'string' || typeof type === 'string'
  const children = Object.entries(Object(errors)).filter(([, child]) => typeof child === 'object' && child !== ref)
  const inner = children.flatMap(([key, child]) => issuesIn(child, key === 'root' ? path : [...path, key]))
  return isError ? [{ path, message }] : inner
}

/** The form has a blank for each field that the record lacks, and its resolver expects those. */
function withBlanks(draft: unknown, values: unknown): unknown {
  if (draft == null) return isBlank(values) && values !== undefined ? values : draft
  if (Array.isArray(draft)) return draft.map((item, index) => withBlanks(item, childAt(values, `${index}`)))
  if (!isPlainObject(draft) || !isPlainObject(values)) return draft
  return Object.fromEntries(
    keysOf(draft, values).map((key) => [key, withBlanks(childAt(draft, key), childAt(values, key))]),
  )
}

/** The form passes over the rules of a field that has unmounted, and has no public way to run them. */
function countAsMounted({ control }: Form) {
  for (const name of control._names.mount) Object.assign(fieldAt(control._fields, `${name}._f`) ?? {}, { mount: true })
}

/** The rules that `register` was given. `trigger` also shows its errors, so those that are new are taken back. */
async function errorsByRules(form: Form, isMounted: boolean) {
  const names = [...form.control._names.mount, ...form.control._names.array]
  if (!isMounted) countAsMounted(form)
  const unseen = names.filter((name) => !form.getFieldState(name).invalid)
  await form.trigger()
  const issues = issuesIn(form.control._formState.errors)
  if (issues.length) form.clearErrors(unseen)
  return issues
}

async function checkQuietly(form: Form, draft: unknown, isMounted: boolean): Promise<SchemaResult> {
  const { resolver, context, criteriaMode } = form.control._options
  const options = { criteriaMode, fields: {}, shouldUseNativeValidation: false }
  const values = Object(withBlanks(draft, form.getValues()))
  const resolved = await resolver?.(values, context, options)
  const issues = resolved ? issuesIn(resolved.errors) : await errorsByRules(form, isMounted)
  return issues.length ? { issues } : { value: resolved ? resolved.values : draft }
}

export async function validate(form: Form, draft: unknown, { isSilent = false, isMounted = true }) {
  const result = await checkQuietly(form, draft, isMounted)
  // A refused submit is what has the form show its errors, move focus, and validate again as the user types.
  if (result.issues && !isSilent && isMounted) await form.handleSubmit(() => {})()
  return result
}
