// One save, from the request to its outcome.

import { activeElement, focusFirst } from '../../dom/focusable'
import { pursueFocus } from '../../dom/pursue-focus'
import { attempt, call } from '../../store/queue'
import { warn } from '../../store/warn'
import { markFinished } from '../afresh'
import { settle } from '../drafts/plain/put-back'
import { acknowledgeLosses, setError } from '../errors/shown'
import { readForm } from '../form/read'
import { isValid, validate } from '../form/validate'
import { closePanel, draftOf, formOf, isAwaited, isOpen, panelOf, watchPanel } from '../home'
import { syncMessagesSoon } from '../messages'
import type { Editor, SaveRequest, Saving } from '../model'
import { publish, update } from '../state'
import { needsContent, whenContentIsThere } from './content'
import { canSend, send } from './send'

const CONFLICT = 'Someone else has changed this too. Choose which version to keep, and save again.'

export const hasConflict = (editor: Editor) => editor.options.whenStale === 'merge' && draftOf(editor).isStale()

/** A stored field that has not been in the form since is a draft still, but no save can send it. */
export const hasSendableEdits = (editor: Editor) =>
  editor.hasValue ? editor.valueDraft.isDirty() : editor.plainDraft.hasChangedSinceSave()

function hasSomethingToSend(editor: Editor) {
  if (!canSend(editor)) {
    if (process.env.NODE_ENV !== 'production') {
      warn(
        editor,
        'There is nothing to save with. Give `onSave` to one useRevealEditor() call, or to a <RevealForm> that has been mounted.',
      )
    }
    return false
  }
  if (editor.hasValue || editor.plainDraft.state.data) return true
  // Storage holds only the edits, so the rest has to come from a form that mounts only when it is open.
  const store = panelOf(editor)?.store
  if (store && editor.state.isDirty) store.open()
  else if (process.env.NODE_ENV !== 'production' && isOpen(editor)) {
    warn(editor, 'There is no draft to save. Spread getFormProps() on the form, or give the editor a `value`.')
  }
  return false
}

function mayBegin(editor: Editor, { isAuto, skipsValidation }: SaveRequest) {
  if (!hasSomethingToSend(editor)) return false
  if (isAuto) return !hasConflict(editor) && isValid(editor)
  if (hasConflict(editor)) {
    setError(editor, { message: CONFLICT, code: 'conflict' }, 'save')
    return false
  }
  if (skipsValidation) return true
  return validate(editor)
}

/** A field that is disabled while the form saves loses focus to the page. */
function returnFocus(form: Element, field: Element) {
  pursueFocus(form, () => {
    const active = activeElement(form)
    const hasMovedOn = !field.isConnected || (active !== field && active !== form.ownerDocument.body)
    if (hasMovedOn) return 'done'
    return focusFirst([field]) ? 'done' : 'pending'
  })
}

function finish(editor: Editor, saving: Saving, isSaved: boolean) {
  const isDone = isSaved && !hasSendableEdits(editor)
  const closes = isDone && saving.request.closes && !saving.isOutlived
  const isClosedByOthers = isAwaited(editor) || !isOpen(editor)
  if (isDone) {
    editor.isSaved = true
    markFinished(editor)
    if (!isOpen(editor)) draftOf(editor).putAway()
  }
  if (isSaved && !saving.request.isAuto) editor.answer?.(isDone)
  publish(editor)
  if (closes && !isClosedByOthers) closePanel(editor, 'save')
  if (isSaved) attempt(() => call(editor.options.onSaved, { closes }))
}

async function run(editor: Editor, saving: Saving) {
  const { stored } = editor
  const { request } = saving
  const form = formOf(editor)
  const focused = activeElement(form)
  const takeOutcome = draftOf(editor).beginSave(!!request.isAuto)
  let wasOpen = isOpen(editor)
  const stopWatching = watchPanel(editor, () => {
    if (isOpen(editor) && !wasOpen) saving.isOutlived = true
    wasOpen = isOpen(editor)
  })
  saving.isRunning = true
  editor.isAutoSaveDue = false
  editor.errors.mayMoveFocus = !request.isAuto
  stored?.claim()
  setError(editor, null)
  update(editor)

  const sending = send(editor, request)
  publish(editor)
  const result = await sending
  stopWatching()
  readForm(editor)
  takeOutcome(result.isSaved)
  editor.saving = undefined
  readForm(editor)
  if (!result.isSaved && result.error && !saving.isDiscarded) setError(editor, result.error, 'save')
  // The editor may have gone on to another record meanwhile.
  const isRecordSaved = result.isSaved && (stored !== editor.stored || !draftOf(editor).isDirty())
  if (isRecordSaved) stored?.remove()
  finish(editor, saving, result.isSaved)

  const wasInForm = form && focused && form.contains(focused)
  if (wasInForm && isOpen(editor) && !request.isAuto) returnFocus(form, focused)
  syncMessagesSoon(editor)
  return result.isSaved
}

/** A plain form that is closed and clean has nothing to send that is not saved. */
const isPointless = (editor: Editor) => !editor.hasValue && canSend(editor) && !editor.state.isDirty && !isOpen(editor)

function begin(editor: Editor, saving: Saving, hasMounted: boolean): boolean | Promise<boolean> {
  const { request } = saving
  readForm(editor)
  // What is sent is what is shown, so an edit that is still waiting for its option waits no longer.
  const hasLostEdits =
    !editor.hasValue && !!formOf(editor) && settle(editor.plainDraft.state, request.isAuto ? 'patient' : 'final')
  if (hasLostEdits || request.submitter) readForm(editor, { submitter: request.submitter })
  if (hasLostEdits) update(editor)
  const isWithdrawn = hasMounted && (saving.isDiscarded || isPointless(editor))
  if (!isWithdrawn && mayBegin(editor, request)) return run(editor, saving)
  editor.saving = undefined
  publish(editor)
  return !!isWithdrawn && !saving.isDiscarded && !editor.state.error
}

/** A request that asks for more than the running save does is made when that has ended. */
async function saveAfter(editor: Editor, running: Saving, request: SaveRequest) {
  const isSaved = await running.outcome
  if (running.isDiscarded) return false
  if (!isSaved || hasSendableEdits(editor)) return save(editor, { ...request, isSubmit: false })
  if (!request.closes) return true
  if (editor.answer) editor.answer(true)
  else if (!isAwaited(editor)) closePanel(editor, 'save')
  publish(editor)
  return true
}

export function save(editor: Editor, request: SaveRequest): Promise<boolean> {
  const running = editor.saving
  readForm(editor)
  if (running) {
    editor.plainDraft.forgetActs()
    const asksForMore = !request.isAuto && (running.request.isAuto || (request.closes && !running.request.closes))
    return asksForMore ? saveAfter(editor, running, request) : running.outcome
  }
  if (isPointless(editor)) return Promise.resolve(true)
  let resolve: (outcome: boolean | Promise<boolean>) => void = () => {}
  const outcome = new Promise<boolean>((settleOutcome) => {
    resolve = settleOutcome
  })
  const saving: Saving = { request, outcome }
  editor.saving = saving
  if (!request.isAuto) acknowledgeLosses(editor)
  if (needsContent(editor)) whenContentIsThere(editor, () => resolve(begin(editor, saving, true)))
  else resolve(begin(editor, saving, false))
  return outcome
}
