// Catches up with what is in the form.

import { deliver } from '../../store/queue'
import type { ReadCause } from '../drafts/plain/model'
import { draftOf, formOf, isOpen } from '../home'
import type { Editor } from '../model'
import { update } from '../state'
import { firstProblemIn } from './validity'

/** The caller delivers. */
export function readForm(editor: Editor, cause: ReadCause = {}) {
  const { connection, plainDraft } = editor
  const form = formOf(editor)
  if (!form || editor.hasValue || plainDraft.state.isReporting) return
  const news = plainDraft.read(form, { isSettingUp: connection?.isSettingUp, ...cause })
  if (news === 'change' && editor.options.whenStale === 'merge' && !isOpen(editor)) editor.isOutdated = true
  if (news === 'edit') editor.onEdit()
  if (news !== 'none') update(editor)
}

export function readAndDeliver(editor: Editor, cause?: ReadCause) {
  readForm(editor, cause)
  deliver()
}

/** The first reason why the form that is in the page may not be saved. */
export function findProblem(editor: Editor) {
  const form = formOf(editor)
  const edited = new Set(draftOf(editor).changedKeys())
  return form && firstProblemIn(form, (name) => edited.has(name))
}
