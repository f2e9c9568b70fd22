// One save, from the request to its outcome.

import { afterPaint } from '../../dom/after-commit'
import { activeElement, focusFirst } from '../../dom/focusable'
import { pursueFocus } from '../../dom/pursue-focus'
import { isWithin } from '../../dom/tree'
import { attempt, call, deliver } from '../../store/queue'
import type { EditorOptions } from '../api'
import { keysOfPieces } from '../draft/path'
import { copyStructure, hasMembers } from '../draft/structure'
import { createAutoSave } from '../saving/autosave'
import { createQueue, type Save } from '../saving/queue'
import { andThen } from '../saving/schema'
import { createUnconfirmed, UNCONFIRMED } from '../saving/unconfirmed'
import { createChecks } from './checks'
import { acknowledgeLosses, type Core, isDirty, putAway } from './core'
import type { Question } from './question'
import type { Remount } from './remount'
import { type Approval, canSend, createSender, type FormRequest, intentOf, type Sending } from './send'

/** A field that is disabled while the form saves loses focus to the page. */
function returnFocus(form: Element, field: Element) {
  pursueFocus(form, () => {
    const active = activeElement(form)
    const hasMovedOn = !field.isConnected || (active !== field && active !== field.ownerDocument.body)
    if (hasMovedOn) return 'done'
    return focusFirst([field]) ? 'done' : 'pending'
  })
}

export type Saves = ReturnType<typeof createSaves>

/** `onResult` hears what a successful save has resolved to, before anything follows from that. */
export function createSaves(core: Core, remount: Remount, question: Question, onResult: (returned: unknown) => void) {
  const { place, publisher, draft, fields, form, errors } = core
  const { send, inputFor } = createSender(core)
  const checks = createChecks(core, inputFor)
  const unconfirmed = createUnconfirmed(draft, publisher.touch)
  const queue = createQueue<FormRequest, Approval>({
    check,
    onCheck: publisher.touch,
    send: run,
    whenReady,
    onSatisfied,
    hasUnsentEdits: draft.hasUnsentEdits,
  })
  const autoSave = createAutoSave({
    delayMs: () => core.options().autoSaveMs,
    running: () => queue.running()?.outcome.then(whenReady),
    save: saveSilently,
  })
  let silentChecks = 0
  let isSaved = false
  let mayMoveFocus = true
  /** When the stored draft was written that autosave has last been told of. */
  let scheduledRestore: number | undefined
  let isResultDue = false
  let lastData: FormData | undefined

  function check(request: FormRequest) {
    if (request.approval) return request.approval
    publisher.batch(() => {
      fields.read()
      if (request.isAuto) return
      acknowledgeLosses(core)
      fields.stopWaiting()
    })
    return checks.check(request)
  }

  /** It is checked outside the queue, so that a slow schema neither shows as saving nor holds up a Save. */
  function saveSilently() {
    const request = { closes: false, isAuto: true, isDeliberate: false, at: Date.now(), intent: '' }
    if (!draft.hasUnsentEdits() || (!place.panel() && !canSend(core))) return
    const checked = check(request)
    const { mine } = draft.get()
    silentChecks++
    andThen(checked, (approval) => {
      silentChecks--
      if (approval && !queue.running() && draft.hasUnsentEdits()) save({ ...request, approval })
      else if (draft.get().mine !== mine && autoSave.isDue()) autoSave.schedule()
      if (!place.panel()) publisher.touch()
    })
  }

  /**
   * The app may need a moment to render the last save's result, whose version the next one should have, or to enable
   * the fields that it disabled meanwhile, which would be missing.
   */
  function whenReady() {
    const isAppBehind = (isResultDue && draft.isAheadOfApp()) || (!!lastData && fields.isStillDisabled(lastData))
    return isAppBehind ? new Promise<void>((resolve) => afterPaint(resolve)) : undefined
  }

  function onSatisfied({ closes }: FormRequest) {
    if (!closes) return
    if (question.isAsked()) question.answer(true)
    else if (!place.isAwaited()) place.close('save')
  }

  function tellDraft({ isSaved, isUnconfirmed, error }: Sending) {
    const { running } = draft.get()
    if (running && isSaved && isUnconfirmed && core.hasValue() && draft.isRecord()) unconfirmed.watch(running)
    else if (isSaved) unconfirmed.stop()
    draft.dispatch({ type: isSaved ? 'succeed' : 'fail', at: Date.now() })
    // It may well have arrived, so if the app shows it, that is no optimistic update.
    if (error === UNCONFIRMED) draft.dispatch({ type: 'forget', keys: keysOfPieces(running?.edits ?? []) })
  }

  /** Returns whether nothing is left to save. */
  function takeResult(request: FormRequest, result: Sending) {
    fields.read()
    if (core.hasValue()) tellDraft(result)
    else fields.endSave(result.isSaved, () => tellDraft(result))
    if (result.error) errors.set(result.error, 'save')
    else errors.noteSent(undefined)
    if (!result.isSaved) autoSave.noteFailure()
    const hasOtherIntent = queue.hasOtherIntent(request)
    const isDone = result.isSaved && !draft.hasUnsentEdits() && !hasOtherIntent
    if (isDone) {
      isSaved = true
      if (!place.isOpen()) putAway(core)
      if (!isDirty(core)) remount.markFinished()
    }
    if (result.isSaved && !request.isAuto && !hasOtherIntent) question.answer(isDone)
    publisher.touch()
    return isDone
  }

  /** The user has gone on, so only a success is of interest. */
  function takeDiscarded({ isSaved }: Sending, onSaved: EditorOptions['onSaved']) {
    publisher.touch()
    if (isSaved) attempt(() => call(onSaved, { closes: false }))
    return isSaved
  }

  /** Weakly, as a save may outlast its form. */
  function focusedInForm() {
    const active = activeElement(form.element())
    return active && isWithin(form.element(), active) ? new WeakRef(active) : undefined
  }

  /** The next save needs the version and the id that this one has made, which the app may be late to give, or unable. */
  function takeRecord(returned: unknown, { isAuto }: FormRequest) {
    const id = draft.rules.idOf(returned)
    const isWhole = Object.keys(Object(draft.get().given)).every((key) => key in Object(returned))
    if (!draft.isRecord() || id === undefined || !isWhole) return
    const isCreated = id !== core.record.id()
    const isStillEdited = isAuto || draft.hasUnsentEdits()
    if (isCreated && isStillEdited) {
      core.record.noteCreation(id, returned)
      draft.follow(returned)
    } else if (!isCreated && !place.panel()) draft.follow(returned)
  }

  async function run(save: Save<FormRequest>, approval: Approval) {
    const { request } = save
    const focusedRef = focusedInForm()
    let wasOpen = place.isOpen()
    /** The panel has opened since it began, so it must not close that. */
    let isOutlived = false
    const stopWatching = place.watch(() => {
      if (!place.isShown()) return
      isOutlived ||= place.isOpen() && !wasOpen
      wasOpen = place.isOpen()
    })
    publisher.hold(() => {
      mayMoveFocus = !request.isAuto
      autoSave.cancel()
      core.record.noteSave()
      core.stored()?.claim()
      errors.set(null)
      errors.noteSent(copyStructure(draft.get().mine))
      lastData = fields.beginSave()
      draft.dispatch({ type: 'send' })
    })
    const sending = send(request, approval)
    deliver()
    const result = await sending
    stopWatching()
    isResultDue = result.isSaved && hasMembers(result.returned)
    if (result.isSaved && core.hasValue() && !save.isDiscarded) takeRecord(result.returned, request)
    if (result.isSaved) onResult(result.returned)

    // A kept draft lets go of its options as the save ends.
    const onSaved = request.isLent ? undefined : core.options().onSaved

    return () => {
      if (save.isDiscarded) return takeDiscarded(result, onSaved)
      const isClosedByOthers = place.isAwaited() || !place.isOpen()
      const closes = publisher.batch(() => takeResult(request, result)) && request.closes && !isOutlived
      if (result.isSaved && !isDirty(core)) core.stored()?.remove()
      if (closes && !isClosedByOthers) place.close('save')
      if (result.isSaved) attempt(() => call(onSaved, { closes }))
      const [element, focused] = [form.element(), focusedRef?.deref()]
      if (element && focused && place.isOpen() && !request.isAuto) returnFocus(element, focused)
      return result.isSaved
    }
  }

  function save(request: Omit<FormRequest, 'at' | 'intent'>) {
    fields.read()
    // A plain form that is closed and clean has nothing to send that is not saved.
    const isClean = !isDirty(core) && !queue.running()
    const isLent = !place.panel() && !request.isAuto
    const isPointless = isClean && (isLent || (!core.hasValue() && canSend(core) && !place.isOpen()))
    if (queue.running()) fields.mirror.interactions.forget()
    return isPointless
      ? Promise.resolve(true)
      : queue.add({ ...request, at: Date.now(), intent: intentOf(core, request.submitter), isLent })
  }

  return {
    save,
    autoSave,
    unconfirmed,
    running: queue.running,
    isUnfinished: queue.isUnfinished,
    /** Whether a save is running, or is about to follow one. */
    isBusy: () => queue.isBusy() || autoSave.isFollowing() || silentChecks > 0,
    isRefused: checks.isRefused,
    /** Takes each change to the editor, ahead of its state. */
    follow() {
      // Only the call that gives the options hears what the record shows.
      if (core.hasOwner() && unconfirmed.bringBack()) errors.set(UNCONFIRMED, 'save')
      const restoredAt = core.stored()?.isReloaded() && core.stored()?.restoredAt()
      if (!restoredAt || restoredAt === scheduledRestore || !draft.hasUnsentEdits()) return
      scheduledRestore = restoredAt
      autoSave.schedule()
    },
    /** Whether the last save has left nothing unsaved, and the user has not gone on since. */
    isSaved: () => isSaved,
    /** False after an autosave. */
    mayMoveFocus: () => mayMoveFocus,
    allowFocusMove() {
      mayMoveFocus = true
    },
    forgetSuccess() {
      if (!isSaved) return
      isSaved = false
      publisher.touch()
    },
    discard() {
      if (queue.running()) errors.noteCancelled()
      queue.discard()
      checks.withdraw()
      unconfirmed.stop()
      autoSave.cancel()
    },
  }
}
