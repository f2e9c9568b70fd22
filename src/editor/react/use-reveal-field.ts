'use client'
import type { Dispatch, SetStateAction } from 'react'
import * as React from 'react'
import { afterCommit } from '../../dom/after-commit'
import { useCommit } from '../../hooks/use-commit'
import { hasMembers, isEmpty, memberOf } from '../draft/structure'
import type { Editor } from '../editor'
import { withMembers } from '../form/changes'
import { type FieldSource, FormContext, sourceOfResult } from './field-source'
import type { UseRevealEditorResult } from './use-reveal-editor'

/** Where the state is: in a key of the editor's `value`, beside its plain fields, or in the component. */
type Place = 'value' | 'plain' | 'own'

const UNEDITED = /* @__PURE__ */ Symbol()
const ON_SERVER = /* @__PURE__ */ Symbol()

function placeOf(source: FieldSource | undefined, name: string | undefined): Place {
  if (!source || !name) return 'own'
  const { editor, value } = source
  if (value === undefined && !editor.hasValue()) return 'plain'
  const saved = value === undefined ? editor.draft.get().given : value
  const isLoading = isEmpty(saved)
  return isLoading || (hasMembers(saved) && name in saved) ? 'value' : 'own'
}

function createBinding(editor: Editor, name: string, hearsSavedValue: boolean) {
  const { draft, publisher } = editor
  const { bound } = editor.fields.mirror
  return {
    subscribe: editor.subscribe,
    getSnapshot() {
      const value = memberOf(draft.get().shown, name)
      // A saved value that comes with the render needs no second one, and one that is new each time would loop.
      return hearsSavedValue || value !== memberOf(draft.get().given, name) ? value : UNEDITED
    },
    setValue(next: unknown) {
      publisher.batch(() => {
        bound.catchUp()
        bound.stored.delete(name)
        const last = memberOf(draft.get().shown, name)
        const value = typeof next === 'function' ? next(last) : next
        if (!Object.is(value, last)) editor.editing.edit(withMembers(draft.get().shown, [[name, value]]))
      })
    },
  }
}

const UNBOUND = { subscribe: () => () => {}, getSnapshot: () => UNEDITED, setValue: undefined }

function valueIn({ editor, value }: FieldSource, name: string, place: Place, savedValue: unknown, isServed: boolean) {
  if (place === 'plain') return isServed ? savedValue : editor.fields.mirror.bound.valueOf(name, savedValue)
  const committed = editor.draft.get().shown
  const shown = isServed ? value : value === undefined ? committed : editor.settings.preview(value)
  return hasMembers(shown) && name in shown ? shown[name] : savedValue
}

/**
 * Like `useState(savedValue)`, but the state is part of the editor's draft: it follows `savedValue` until it is
 * edited, outlasts the form, and is stored. Outside any editor, or with no name, it is plain state.
 */
export function useRevealField<Value>(
  name: string | undefined,
  savedValue: Value,
  editor?: Pick<UseRevealEditorResult<never>, 'getFormProps'>,
): [Value, Dispatch<SetStateAction<Value>>]
export function useRevealField(name = '', savedValue: unknown, given?: { getFormProps: object }) {
  const nearest = React.useContext(FormContext)
  const source = given ? sourceOfResult(given) : nearest
  if (process.env.NODE_ENV !== 'production' && given && !source) {
    throw new TypeError('reveal-hooks: useRevealField() was not given an editor. Pass the result of useRevealEditor().')
  }
  const place = placeOf(source, name)
  const editor = place === 'own' ? undefined : source?.editor
  const hearsSavedValue = place === 'value' && source?.value === undefined
  const binding = React.useMemo(
    () => (editor ? createBinding(editor, name, hearsSavedValue) : UNBOUND),
    [editor, name, hearsSavedValue],
  )
  const snapshot = React.useSyncExternalStore<unknown>(binding.subscribe, binding.getSnapshot, () => ON_SERVER)
  const ownState = React.useState(() => savedValue)

  const bound = place === 'plain' ? editor?.fields.mirror.bound : undefined
  React.useInsertionEffect(() => bound?.bind(name, savedValue))
  useCommit(bound, (committed) => {
    if (!committed || !editor) return
    afterCommit(() => editor.publisher.batch(committed.catchUp))
  })

  if (!source || !binding.setValue) return ownState
  return [valueIn(source, name, place, savedValue, snapshot === ON_SERVER), binding.setValue]
}
