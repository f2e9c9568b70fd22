// Hands a commit's options to the editor.

import type { Job } from '../store/queue'
import { remountInPlace } from './afresh'
import { hasNewDefaults } from './drafts/plain/read'
import { isSameStructure } from './drafts/structure'
import { followOwnedError, setError } from './errors/shown'
import { readForm } from './form/read'
import { draftOf, formOf } from './home'
import type { DraftStorage, Editor, EditorOptions } from './model'
import { update } from './state'

export const storageOf = ({ storage }: EditorOptions) => storage as DraftStorage | undefined

/** The draft stays in storage under the old key, and the editor starts again. */
function leaveRecord(editor: Editor) {
  editor.stored?.flush()
  editor.stored = undefined
  editor.isDiscardDue = false
  editor.isAutoSaveDue = false
  if (editor.saving) editor.saving.isDiscarded = true
  setError(editor, null)
  draftOf(editor).revert()
  draftOf(editor).putAway()
}

const hasNewKey = ({ stored, options }: Editor) => !!stored && stored.key !== options.storage?.key

/** The options stay in force after the returned function is called. The caller delivers. */
export function configure(editor: Editor, options: EditorOptions): Job {
  const { options: last, hasValue: hadValue } = editor
  const { value } = options
  editor.options = options
  editor.owners++
  // A value that is being fetched again is missing for a while, which does not make this a plain form.
  editor.hasValue = value !== undefined || (hadValue && 'value' in options)
  const isAnotherRecord = hadValue && hasNewKey(editor) && !isSameStructure(value, last.value)
  if (isAnotherRecord) leaveRecord(editor)
  if (isAnotherRecord && value === undefined) editor.hasValue = false

  const hasFollowed = value !== undefined && editor.valueDraft.follow(value)
  if (hasFollowed) editor.stored?.refit()
  const hasNewError = followOwnedError(editor, last)
  const hasNewRules = !!editor.hasValue !== !!hadValue || options.keepDraftMounted !== last.keepDraftMounted
  if (hasFollowed || hasNewError || hasNewRules || isAnotherRecord) update(editor)
  return () => {
    editor.owners--
  }
}

/** Not with the options: the page has to hydrate as the server rendered it first. The caller delivers. */
export function connectStorage(editor: Editor) {
  const { stored, plainDraft } = editor
  const storage = storageOf(editor.options)
  // A `value` that is still loading makes it another kind of draft, with another kind of record.
  const isCurrent = stored ? !hasNewKey(editor) && stored.isOfValue === !!editor.hasValue : !storage
  if (isCurrent) return
  const form = formOf(editor)
  if (hasNewKey(editor) && !editor.hasValue && form && hasNewDefaults(plainDraft.state, form)) {
    leaveRecord(editor)
    readForm(editor)
    remountInPlace(editor)
  } else if (editor.state.isDirty) stored?.remove()
  editor.stored = storage?.connect(editor)
  readForm(editor)
  update(editor)
}
