'use client'
import * as React from 'react'
import type { FieldValues, UseFormReturn } from 'react-hook-form'
import type { EditorOptions, UseRevealEditorOptions } from '../editor/api'
import { sourceOfResult } from '../editor/react/field-source'
import { type UseRevealEditorResult, useRevealEditor } from '../editor/react/use-reveal-editor'
import type { UseRevealResult } from '../hooks/reveal-result'
import { createLink, type Form } from './link'
import { validate } from './validate'

/** The options of `useRevealHookForm`: the editor's, with a `value`, and with the form's validation for a `schema`. */
export type UseRevealHookFormOptions<Draft, Output = Draft> = Omit<UseRevealEditorOptions<Draft, Output>, 'schema'> & {
  /** The saved value, or `undefined` while that loads. */
  value: Draft
}

function checkArguments(form: Form | undefined, options: EditorOptions | undefined) {
  if (typeof form?.subscribe !== 'function') {
    throw new TypeError(
      'reveal-hooks: useRevealHookForm() was not given a form. Pass the whole result of useForm() first, from react-hook-form 7.55 or later.',
    )
  }
  if (!options || !('value' in options)) {
    throw new TypeError('reveal-hooks: useRevealHookForm() has no `value`. Pass the saved record in its options.')
  }
}

/** `useRevealEditor` for the result of `useForm`. It keeps the two in step, and validates by the form before each save. */
export function useRevealHookForm<
  Values extends FieldValues,
  Context,
  Output,
  Draft extends Partial<Values> | null | undefined,
>(
  form: UseFormReturn<Values, Context, Output>,
  reveal: UseRevealResult,
  options: UseRevealHookFormOptions<Draft, NoInfer<Output>>,
): UseRevealEditorResult<Draft>
export function useRevealHookForm(form: Form, reveal: UseRevealResult, options: EditorOptions) {
  if (process.env.NODE_ENV !== 'production') checkArguments(form, options)
  const own: EditorOptions = {
    ...options,
    validate(draft, isSilent) {
      link?.showDraft()
      return validate(form, draft, { isSilent, isMounted: editor?.hasOwner() })
    },
  }
  const result = useRevealEditor(reveal, own)
  const editor = sourceOfResult(result)?.editor
  // biome-ignore lint/correctness/useExhaustiveDependencies: a form that has been spread is new in each render
  const link = React.useMemo(() => (editor ? createLink(form, editor) : undefined), [form.control, editor])

  // Not in an effect: a form that is unmounting drops its values, which is no edit.
  React.useInsertionEffect(() => link?.connect(), [link])
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is for each new `value`
  React.useInsertionEffect(() => link?.beginLoading(), [link, options.value])
  React.useEffect(() => link?.endLoading())
  return result
}
