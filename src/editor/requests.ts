// Saving, discarding, and what closing does to a draft.

import { focusContent } from '../dom/focusable'
import { pursueFocus } from '../dom/pursue-focus'
import type { ItemGroup } from '../panel/group'
import type { RevealKey } from '../store/group-api'
import type { PanelStore } from '../store/panel-store'
import { deliver, type Job } from '../store/queue'
import { ask, type Outcome } from '../store/request'
import { warn } from '../store/warn'
import { draftOf, type Editor, hasValue, isOpen, mountOf, setError, update } from './editor'
import { isRedirect, toRevealError } from './error'
import { forgetProblem, readForm, validate } from './form/connect'

export interface Saving {
  outcome: Promise<boolean>
  /** Its failure is of no interest any more. */
  isDiscarded?: boolean
}

export function publish(editor: Editor) {
  update(editor)
  deliver()
}

function close(editor: Editor, reason: 'save' | 'discard') {
  const { home, itemKey } = editor
  const change = { open: false, reason, isOwn: true }
  const store = mountOf(editor)?.store ?? (itemKey === undefined && (home as PanelStore))
  if (store) ask({ ...change, store })
  else if (isOpen(editor)) (home as ItemGroup).ask({ itemKey: itemKey as RevealKey, options: {} }, change, () => true)
}

/** Whether a request is waiting for this panel's guard, and so will do the closing. */
function isAwaited(editor: Editor) {
  const store = mountOf(editor)?.store
  return !!store && store.request?.awaited === store
}

/** Calls `listener` on each change to the editor's panel or group. */
function watchPanel(editor: Editor, listener: Job) {
  const stops = [editor.home, mountOf(editor)?.store].map((store) => store?.subscribe(listener))
  return () => stops.forEach((stop) => void stop?.())
}

function canSave(editor: Editor) {
  if (!editor.options.onSave) {
    if (process.env.NODE_ENV !== 'production') {
      warn(
        editor,
        'There is nothing to save with. Give `onSave` to one useRevealEditor() call, or to a <RevealForm> that has been mounted.',
      )
    }
    return false
  }
  if (hasValue(editor) || editor.fieldsDraft.data()) return validate(editor)
  // Storage holds only the edits, so the rest has to come from the form.
  const store = mountOf(editor)?.store
  if (store && editor.state.isDirty) store.open()
  else if (process.env.NODE_ENV !== 'production' && isOpen(editor)) {
    warn(editor, 'There is no draft to save. Spread getFormProps() on the form, or give the editor a `value`.')
  }
  return false
}

async function runSave(editor: Editor, saving: Saving) {
  const draft = draftOf(editor)
  const takeOutcome = draft.beginSave()
  let isSameOpening = isOpen(editor)
  const stopWatching = watchPanel(editor, () => {
    isSameOpening &&= isOpen(editor)
  })
  let isSaved: boolean
  try {
    // Awaited though it throws at once, so that a save always ends after it has begun.
    isSaved = (await (async () => editor.options.onSave?.(draft.current()))()) !== false
  } catch (thrown) {
    const error = toRevealError(thrown)
    isSaved = isRedirect(error)
    if (!isSaved && !saving.isDiscarded) setError(editor, error)
  }
  stopWatching()
  readForm(editor)
  takeOutcome(isSaved)
  editor.saving = undefined

  const isDone = isSaved && !draft.isDirty()
  const closes = isDone && isSameOpening && !isAwaited(editor)
  if (isDone) editor.stored?.remove()
  if (isSaved) editor.answer?.(isDone)
  publish(editor)
  if (closes) close(editor, 'save')
  return isSaved
}

export function save(editor: Editor, submitter?: HTMLElement | null): Promise<boolean> {
  if (editor.saving) return editor.saving.outcome
  const saving: Saving = { outcome: Promise.resolve(false) }
  readForm(editor, { submitter })
  if (canSave(editor)) {
    editor.saving = saving
    setError(editor, null)
    update(editor)
    saving.outcome = runSave(editor, saving)
  }
  publish(editor)
  return saving.outcome
}

export function revert(editor: Editor) {
  draftOf(editor).revert()
  forgetProblem(editor)
  readForm(editor)
  editor.stored?.remove()
  publish(editor)
}

export function discard(editor: Editor) {
  const { answer, saving } = editor
  if (saving) saving.isDiscarded = true
  editor.isDiscardDue = !editor.stored
  setError(editor, null)
  answer?.(true)
  revert(editor)
  if (!answer) close(editor, 'discard')
}

export function keepEditing(editor: Editor) {
  const { answer, lastField } = editor
  const content = mountOf(editor)?.content
  if (!answer) return
  answer(false)
  deliver()
  if (content) pursueFocus(content, () => !content.isConnected || focusContent(content, lastField))
}

function askUser(editor: Editor) {
  editor.answer?.(false)
  return new Promise<boolean>((resolve) => {
    // A newer request, or an unmount, makes the question pointless.
    const stopWatching = watchPanel(editor, () => isAwaited(editor) || answer(false))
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
  return !editor.state.isDirty || ((await save(editor)) && !editor.state.isDirty)
}

/** What the editor says to a close that the caller's guard has allowed. */
export function guardClose(editor: Editor): Outcome {
  const { whenDirty } = editor.options
  readForm(editor)
  if (!editor.state.isDirty) return true
  if (whenDirty === 'save') return saveFirst(editor)
  const isBeingSaved = editor.saving && !draftOf(editor).hasChangedSinceSave()
  return whenDirty !== 'ask' || !mountOf(editor) || !!isBeingSaved || askUser(editor)
}
