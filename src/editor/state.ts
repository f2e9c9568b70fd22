// Works out what an editor shows, and tells everyone who goes by it.

import { emit } from '../store/emitter'
import { tellViewers } from '../store/panel'
import { deliver } from '../store/queue'
import type { RevealEditorStatus } from './api'
import { isSameStructure } from './drafts/structure'
import { setError, shownError } from './errors/shown'
import { updateHolds } from './holds'
import { draftOf, panelOf } from './home'
import { syncMessagesSoon } from './messages'
import type { Editor, EditorState } from './model'
import { notePage } from './page'

export const CLEAN: Omit<EditorState, 'draft' | 'formKey'> = {
  isDirty: false,
  isSaving: false,
  isBusy: false,
  isStale: false,
  isAsking: false,
  error: null,
  status: 'idle',
  changedKeys: [],
  conflicts: [],
  restoredAt: null,
}

export const formKeyOf = (id: number, generation: number) => `${id}.${generation}`

/** A list that says the same keeps its identity, so that nothing renders for it. */
const stable = (last: string[], next: string[]) => (isSameStructure(last, next) ? last : next)

function statusOf(editor: Editor, { isSaving, error, isDirty }: Omit<EditorState, 'status'>): RevealEditorStatus {
  if (isSaving) return 'saving'
  if (error) return 'error'
  if (isDirty) return 'dirty'
  return editor.isSaved ? 'saved' : 'idle'
}

/** The error of a save goes with its cause. */
function dropOutdatedError(editor: Editor, isDirty: boolean, isStale: boolean) {
  const { failure, isOfSave } = editor.errors
  if (!failure || !isOfSave || editor.saving) return
  const isTakenBack = editor.state.isDirty && !isDirty
  const isResolved = failure.code === 'conflict' && editor.state.isStale && !isStale
  if (isTakenBack || isResolved) setError(editor, null)
}

function nextState(editor: Editor): EditorState {
  const { saving, state: last } = editor
  const draft = draftOf(editor)
  const isDirty = draft.isDirty()
  const isStale = isDirty && draft.isStale()
  dropOutdatedError(editor, isDirty, isStale)
  const state = {
    draft: draft.current(),
    isDirty,
    isStale,
    isSaving: !!saving?.isRunning,
    isBusy: !!saving?.isRunning && !saving.request.isAuto,
    isAsking: !!editor.answer,
    error: shownError(editor),
    changedKeys: stable(last.changedKeys, isDirty ? draft.changedKeys() : []),
    conflicts: stable(last.conflicts, isStale ? draft.conflicts() : []),
    restoredAt: isDirty ? (editor.stored?.restoredAt() ?? null) : null,
    formKey: formKeyOf(editor.id, editor.generation),
  }
  return { ...state, status: statusOf(editor, state) }
}

export const isIdle = ({ isDirty, isSaving, error }: EditorState) => !isDirty && !isSaving && !error

function markParts(editor: Editor) {
  const { isDirty, isSaving, error } = editor.state
  const mark = (isSet: unknown) => (isSet ? '' : undefined)
  const marks = { 'data-dirty': mark(isDirty), 'data-saving': mark(isSaving), 'data-error': mark(error) }
  const attributes = isIdle(editor.state) ? undefined : marks
  if (isSameStructure(attributes, editor.dataAttributes)) return
  editor.dataAttributes = attributes
  const panel = panelOf(editor)
  if (panel) tellViewers(panel.store)
}

/** The caller delivers. */
export function update(editor: Editor) {
  const last = editor.state
  editor.state = nextState(editor)
  // Starting afresh now would wipe the new edit.
  if (editor.state.isDirty) {
    editor.finish = undefined
    editor.isOutdated = false
  }
  emit(editor.listeners)
  editor.stored?.update()
  notePage(editor)
  updateHolds(editor)
  markParts(editor)
  if (editor.state.error !== last.error) syncMessagesSoon(editor)
}

export function publish(editor: Editor) {
  update(editor)
  deliver()
}
