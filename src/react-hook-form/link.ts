// Keeps a form's values and errors in step with an editor's.

import type { FieldValues, UseFormReturn } from 'react-hook-form'
import { runSoon } from '../dom/after-commit'
import type { RevealError } from '../editor/api'
import { savedFieldAt } from '../editor/draft/entry'
import { dotted, fieldAt } from '../editor/draft/field-path'
import { copyStructure, isEmpty } from '../editor/draft/structure'
import type { Editor } from '../editor/editor'
import { controlsOf } from '../editor/form/element'
import { inSavedOrder } from '../editor/form/kinds'
import type { Job } from '../store/queue'
import { type Difference, differencesOf, isBlank } from './differences'

export type Form = UseFormReturn<FieldValues, unknown, unknown>

const SERVER = 'server'

/** Given `undefined`, a `Controller` would go back to its default. */
function blankLike(value: unknown) {
  if (Array.isArray(value)) return []
  return { string: '', boolean: false }[typeof value as string] ?? null
}

export function createLink(form: Form, editor: Editor) {
  const { draft } = editor.parts
  const { idOf } = draft.rules
  let isSetting = false
  /** A new `value` is being committed, and the app may reset the form to that. */
  let isLoading = false
  let shownError: RevealError | null = null

  /** The form lists the ticked boxes in the page's order, which is no edit of the saved one. */
  function enteredIn({ name, to }: Difference) {
    const element = editor.parts.form.element()
    const isChoice = Array.isArray(to) && !!element && controlsOf(element).some((it) => it.name === name)
    return isChoice ? inSavedOrder(to, savedFieldAt(draft.get(), name, idOf)) : to
  }

  function showDraft() {
    const { shown } = draft.get()
    if (isEmpty(shown) && isEmpty(draft.get().given)) return
    isSetting = true
    for (const { name, from, to } of differencesOf(form.getValues(), shown, idOf)) {
      // The form changes its values in place.
      form.setValue(name, to === undefined ? blankLike(from) : copyStructure(to), { shouldDirty: true })
    }
    isSetting = false
  }

  function showError() {
    const { error } = editor.state()
    if (error === shownError) return
    const fields = error?.code === 'invalid' ? {} : (error?.fields ?? {})
    const last = Object.keys(shownError?.fields ?? {}).map(dotted)
    // The form's own errors go with the draft that had them.
    if (!error && !editor.state().isDirty) form.clearErrors()
    shownError = error
    for (const name of last) if (form.getFieldState(name).error?.type === SERVER) form.clearErrors(name)
    for (const [name, message] of Object.entries(fields)) form.setError(dotted(name), { type: SERVER, message })
  }

  function isAsSaved(values: FieldValues, name: string) {
    return !differencesOf(fieldAt(draft.get().given, name), fieldAt(values, name), idOf, [name]).length
  }

  function show() {
    editor.parts.publisher.batch(editor.parts.settings.expectValue)
    showDraft()
    showError()
  }

  /** With no `name`, the whole form has been reset. Only the user's own change has a `type`. */
  function takeValues({ values, name = '', type }: { values: FieldValues; name?: string; type?: string }) {
    if (isSetting) return
    const isReset = !name || (!type && !form.control._names.array.has(name) && isAsSaved(values, name))
    if (isLoading && isReset) return runSoon(show)
    editor.parts.publisher.batch(() => {
      const { shown } = draft.get()
      // Other fields may differ too, as leaving one makes text of its number.
      const [from, to] = [shown, values].map((it) => (name ? fieldAt(it, name) : it))
      const entries = differencesOf(from, to, idOf, name ? [name] : []).map((it) => ({
        name: it.name,
        value: copyStructure(enteredIn(it)),
        isBlank: isBlank(it.to),
      }))
      editor.parts.editing.enter(...entries)
    })
  }

  return {
    showDraft,
    /** Until the returned function is called. */
    connect(): Job {
      const stops = [
        form.subscribe({ formState: { values: true }, callback: takeValues }),
        editor.subscribe(() => runSoon(show)),
      ]
      return () => {
        for (const stop of stops) stop()
      }
    },
    beginLoading() {
      isLoading = true
      runSoon(show)
    },
    /** Call it from an effect. It waits for the others of that commit. */
    endLoading() {
      queueMicrotask(() => {
        isLoading = false
      })
    },
  }
}
