'use client'
import type { Dispatch, SetStateAction } from 'react'
import * as React from 'react'
import { afterCommit } from '../../dom/after-commit'
import { useCommit } from '../../hooks/use-commit'
import { isSame } from '../draft/compare'
import { savedFieldAt } from '../draft/entry'
import { fieldAt, type RevealFieldPath, type RevealFieldValue } from '../draft/field-path'
import { hasMembers, isEmpty, memberOf } from '../draft/structure'
import type { Editor } from '../editor'
import { withMembers } from '../form/changes'
import { type FieldSource, FormContext, sourceOfResult } from './field-source'
import { warnIfAdrift } from './unbound'
import type { UseRevealEditorResult } from './use-reveal-editor'

/** Where the state is: at a path in the editor's `value`, beside its plain fields, or in the component. */
type Place = 'value' | 'plain' | 'own'

const UNEDITED = /* @__PURE__ */ Symbol()
const ON_SERVER = /* @__PURE__ */ Symbol()

function placeOf(source: FieldSource | undefined, name: string | undefined): Place {
  if (!source || !name) return 'own'
  const { editor, value } = source
  if (value === undefined && !editor.hasValue()) return 'plain'
  const saved = value === undefined ? editor.parts.draft.get().given : value
  return isEmpty(saved) || hasMembers(saved) || Array.isArray(saved) ? 'value' : 'own'
}

/** `null` is a value of its own. */
const unlessMissing = (found: unknown, fallback: unknown) => (found === undefined ? fallback : found)

function createBinding(editor: Editor, name: string, hearsSavedValue: boolean, latest: { savedValue: unknown }) {
  const { draft, publisher, editing } = editor.parts
  const { bound } = editor.parts.fields.mirror
  const stateIn = (value: unknown) => (editor.hasValue() ? fieldAt(value, name) : memberOf(value, name))
  return {
    subscribe: editor.subscribe,
    getSnapshot() {
      const value = stateIn(draft.get().shown)
      // A saved value that comes with the render needs no second one, and one that is new each time would loop.
      return hearsSavedValue || value !== stateIn(draft.get().given) ? value : UNEDITED
    },
    setValue(next: unknown) {
      publisher.batch(() => {
        bound.catchUp()
        bound.stored.delete(name)
        const { shown } = draft.get()
        const last = editor.hasValue() ? unlessMissing(stateIn(shown), latest.savedValue) : stateIn(shown)
        const value = typeof next === 'function' ? next(last) : next
        if (Object.is(value, last)) return
        if (!editor.hasValue()) return editing.edit(withMembers(shown, [[name, value]]))
        const lacksField = savedFieldAt(draft.get(), name, draft.rules.idOf) === undefined
        editing.enter({ name, value, isBlank: lacksField && isSame(value, latest.savedValue) })
      })
    },
  }
}

const UNBOUND = { subscribe: () => () => {}, getSnapshot: () => UNEDITED, setValue: undefined }

function valueIn({ editor, value }: FieldSource, name: string, place: Place, savedValue: unknown, isServed: boolean) {
  if (place === 'plain') return isServed ? savedValue : editor.parts.fields.mirror.bound.valueOf(name, savedValue)
  const committed = editor.parts.draft.get().shown
  const shown = isServed ? value : value === undefined ? committed : editor.parts.settings.preview(value)
  return unlessMissing(fieldAt(shown, name), savedValue)
}

type EditorOf<Draft> = Pick<UseRevealEditorResult<never>, 'getFormProps'> & { readonly draft?: Draft }

type State<Value> = [Value, Dispatch<SetStateAction<Value>>]

/** There is a type to check the name against, unless the draft is plain fields, or either is not known. */
type IsTyped<Draft, Name> = string extends Name
  ? false
  : unknown extends Draft
    ? false
    : [Draft] extends [FormData | undefined]
      ? false
      : true

/**
 * Like `useState(savedValue)`, but the state is part of the editor's draft: it follows `savedValue` until it is
 * edited, outlasts the form, and is stored. Outside any editor, or with no name, it is plain state.
 */
export function useRevealField<Value, Draft = unknown, Name extends string = string>(
  name: Name | undefined,
  savedValue: Value,
  editor?: EditorOf<Draft> & (IsTyped<Draft, Name> extends true ? never : unknown),
): State<Value>
/** The state at a path in the editor's `value`. It is `savedValue` while the record lacks that. */
export function useRevealField<Draft, Path extends string, Saved extends RevealFieldValue<Draft, Path> | undefined>(
  name: RevealFieldPath<Draft, Path>,
  savedValue: Saved,
  editor: EditorOf<Draft>,
): State<Exclude<RevealFieldValue<Draft, Path>, undefined> | (Saved & undefined)>
export function useRevealField(name = '', savedValue: unknown, given?: { getFormProps: object }) {
  const nearest = React.useContext(FormContext)
  const source = given ? sourceOfResult(given) : nearest
  if (process.env.NODE_ENV !== 'production' && given && !source) {
    throw new TypeError('reveal-hooks: useRevealField() was not given an editor. Pass the result of useRevealEditor().')
  }
  const place = placeOf(source, name)
  const editor = place === 'own' ? undefined : source?.editor
  const hearsSavedValue = place === 'value' && source?.value === undefined
  const [latest] = React.useState({ savedValue })
  const binding = React.useMemo(
    () => (editor ? createBinding(editor, name, hearsSavedValue, latest) : UNBOUND),
    [editor, name, hearsSavedValue, latest],
  )
  const snapshot = React.useSyncExternalStore<unknown>(binding.subscribe, binding.getSnapshot, () => ON_SERVER)
  const [ownValue, setOwnValue] = React.useState(() => savedValue)
  const isAdrift = !!name && !source
  const setOwn = React.useCallback(
    (next: unknown) => {
      if (process.env.NODE_ENV !== 'production' && isAdrift) warnIfAdrift(name)
      setOwnValue(next)
    },
    [isAdrift, name],
  )

  const bound = place === 'plain' ? editor?.parts.fields.mirror.bound : undefined
  React.useInsertionEffect(() => {
    latest.savedValue = savedValue
    return bound?.bind(name, savedValue)
  })
  useCommit(bound, (committed) => {
    if (!committed || !editor) return
    afterCommit(() => editor.parts.publisher.batch(committed.catchUp))
  })

  if (!source || !binding.setValue) return [ownValue, setOwn]
  return [valueIn(source, name, place, savedValue, snapshot === ON_SERVER), binding.setValue]
}
