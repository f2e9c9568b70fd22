// Discarding, and what closing does to a draft.

import { focusContent } from '../dom/focusable'
import { pursueFocus } from '../dom/pursue-focus'
import type { Outcome } from '../store/model'
import { deliver } from '../store/queue'
import { markFinished, remountIfStillOpen } from './afresh'
import { wayBackOf } from './drafts/plain/field'
import { acknowledgeLosses, setError } from './errors/shown'
import { readForm } from './form/read'
import { closePanel, draftOf, isAwaited, panelOf, watchPanel } from './home'
import type { Editor } from './model'
import { flushAutoSave, willAutoSave } from './saving/autosave'
import { hasSendableEdits, save } from './saving/save'
import { publish, update } from './state'

function forgetDraft(editor: Editor) {
  editor.problem = undefined
  editor.isAutoSaveDue = false
  editor.stored?.claim()
  editor.stored?.remove()
  acknowledgeLosses(editor)
}

/** The form's own reset drops the draft, and leaves the panel open. */
export function reset(editor: Editor) {
  const { connection } = editor
  if (editor.hasValue) editor.valueDraft.revert()
  else editor.plainDraft.reset()
  forgetDraft(editor)
  publish(editor)
  if (!connection || editor.hasValue) return
  // The browser resets the fields after this event, and a form library may then fill them in.
  connection.isSettingUp = true
  setTimeout(() => {
    readForm(editor)
    connection.isSettingUp = false
    deliver()
  })
}

export function discard(editor: Editor) {
  const { answer, saving } = editor
  readForm(editor)
  const hasWidgetEdits = editor.plainDraft.edits().some((field) => wayBackOf(field) !== 'sure')
  if (saving) saving.isDiscarded = true
  editor.isDiscardDue = !editor.stored
  editor.isSaved = false
  setError(editor, null)
  draftOf(editor).revert()
  forgetDraft(editor)
  readForm(editor)
  markFinished(editor)
  answer?.(true)
  publish(editor)
  if (!answer) closePanel(editor, 'discard')
  if (hasWidgetEdits) remountIfStillOpen(editor)
  deliver()
}

export function keepEditing(editor: Editor) {
  const { answer } = editor
  const lastField = editor.connection?.lastField
  const content = panelOf(editor)?.content
  if (!answer) return
  answer(false)
  deliver()
  if (!content) return
  pursueFocus(content, () => {
    if (!content.isConnected) return 'done'
    return focusContent(content, lastField) ? 'done' : 'pending'
  })
}

function askUser(editor: Editor) {
  editor.answer?.(false)
  return new Promise<boolean>((resolve) => {
    // A newer request, or an unmount, makes the question pointless.
    const stopWatching = watchPanel(editor, () => {
      if (!isAwaited(editor)) answer(false)
    })
    const answer = (isAllowed: boolean) => {
      if (editor.answer !== answer) return
      editor.answer = undefined
      stopWatching()
      resolve(isAllowed)
      update(editor)
    }
    editor.answer = answer
    update(editor)
  })
}

async function saveFirst(editor: Editor) {
  // What was typed after a running save began needs a save of its own.
  if (editor.saving && !(await editor.saving.outcome)) return false
  if (!hasSendableEdits(editor)) return true
  return (await save(editor, { closes: true })) && !hasSendableEdits(editor)
}

/** What the editor says to a close that the caller's guard has allowed. */
export function guardClose(editor: Editor): Outcome {
  const { whenDirty } = editor.options
  readForm(editor)
  if (!editor.state.isDirty) return true
  if (whenDirty === 'save') return saveFirst(editor)
  if (willAutoSave(editor)) {
    flushAutoSave(editor)
    return true
  }
  const isBeingSaved = !!editor.saving && !draftOf(editor).hasChangedSinceSave()
  const asks = whenDirty === 'ask' && !!panelOf(editor) && !isBeingSaved
  return asks ? askUser(editor) : true
}
