// Works out what an editor shows.

import { warn } from '../../store/warn'
import type { RevealEditorState, RevealEditorStatus, RevealError } from '../api'
import { stable } from '../draft/compare'
import { keysOfPieces } from '../draft/path'
import { rootOf } from '../form/bound'
import { type Core, isDirty } from './core'
import type { Question } from './question'
import type { Remount } from './remount'
import type { Saves } from './save'

export interface EditorState extends RevealEditorState<unknown> {
  /** A save that the user has asked for is running. An autosave leaves the Save button as it is. */
  isBusy: boolean
}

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

export const isIdle = ({ isDirty, isSaving, error }: EditorState) => !isDirty && !isSaving && !error

function statusOf({ isSaving, error, isDirty }: Omit<EditorState, 'status'>, isSaved: boolean): RevealEditorStatus {
  if (isSaving) return 'saving'
  if (error) return 'error'
  if (isDirty) return 'dirty'
  return isSaved ? 'saved' : 'idle'
}

const lostNamesOf = ({ fields, stored }: Core) => [
  ...new Set([...fields.mirror.unrestored.lostNames(), ...(stored()?.lostNames() ?? [])]),
]

/** Call it a frame later, as a widget may turn out to show its edit after all. */
export function warnOfLosses(core: Core) {
  for (const name of lostNamesOf(core)) {
    warn(
      core,
      `The edit of the field "${name}" could not be put back. Keep the state of that widget, or of its whole list, in useRevealField("${rootOf(name)}", savedValue).`,
    )
  }
}

export function nextState(
  last: EditorState,
  core: Core,
  saves: Saves,
  remount: Remount,
  question: Question,
): EditorState {
  const { draft, fields, errors } = core
  const { shown, conflicts } = draft.get()
  const running = saves.running()
  const dirty = isDirty(core)
  const isStale = dirty && conflicts.length > 0
  const isTakenBack = last.isDirty && !dirty && !last.isSaving
  const isOver = ({ code }: RevealError) =>
    isTakenBack || (code === 'conflict' && last.isStale && !isStale) || (code === 'not-mounted' && !!core.place.panel())
  if (!running) errors.dropIf(isOver)
  const state = {
    draft: core.hasValue() ? shown : fields.data(),
    isDirty: dirty,
    isStale,
    isSaving: !!running,
    isBusy: !!running && !running.request.isAuto,
    isAsking: question.isAsked(),
    error: errors.show(lostNamesOf(core)),
    changedKeys: stable(last.changedKeys, dirty ? [...new Set([...draft.editedKeys(), ...fields.waitingNames()])] : []),
    conflicts: stable(last.conflicts, isStale ? keysOfPieces(conflicts) : []),
    restoredAt: dirty ? (core.stored()?.restoredAt() ?? null) : null,
    formKey: remount.keyIn(),
  }
  return { ...state, status: statusOf(state, saves.isSaved()) }
}

const mark = (isSet: unknown) => (isSet ? '' : undefined)

export function dataAttributesOf(state: EditorState) {
  if (isIdle(state)) return
  return { 'data-dirty': mark(state.isDirty), 'data-saving': mark(state.isSaving), 'data-error': mark(state.error) }
}
