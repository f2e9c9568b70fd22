// Discarding, and what closing does to a draft.

import { FIELDS, focusContent } from '../../dom/focusable'
import { pursueFocus } from '../../dom/pursue-focus'
import type { Outcome } from '../../store/model'
import { unshadowed } from '../form/element'
import { acknowledgeLosses, type Core, isDirty } from './core'
import type { Question } from './question'
import type { Remount } from './remount'
import type { Saves } from './save'

export type Closing = ReturnType<typeof createClosing>

export function createClosing(core: Core, saves: Saves, remount: Remount, question: Question) {
  const { place, publisher, draft, fields, form, errors } = core
  let lastField: WeakRef<Element> | undefined
  /** It was discarded before it knew of any storage, so a record that turns up there is unwanted. */
  let isDiscardedUnread = false

  function forgetDraft() {
    form.forgetProblem()
    saves.autoSave.cancel()
    core.stored()?.remove()
    acknowledgeLosses(core)
  }

  async function saveFirst() {
    // What was typed after a running save began needs a save of its own.
    if (saves.running() && !(await saves.running()?.outcome)) return false
    if (!draft.hasUnsentEdits()) return true
    return (await saves.save({ closes: true, isDeliberate: false })) && !draft.hasUnsentEdits()
  }

  return {
    isDiscardedUnread: () => isDiscardedUnread,
    noteField(target: EventTarget) {
      if (target instanceof Element && unshadowed(target).matches(FIELDS)) lastField = new WeakRef(target)
    },
    /** The form's own reset drops the draft, and leaves the panel open. */
    reset() {
      publisher.batch(() => {
        if (core.hasValue()) draft.dispatch({ type: 'discard' })
        else fields.reset()
        forgetDraft()
      })
    },
    discard() {
      const wasAsked = question.isAsked()
      publisher.batch(() => {
        fields.read()
        if (fields.needsRemount()) remount.remountIfStillOpen()
        isDiscardedUnread = !core.stored()
        saves.discard()
        saves.forgetSuccess()
        errors.set(null)
        if (core.hasValue()) form.clearHalfTyped()
        fields.discard()
        forgetDraft()
        remount.markFinished()
        question.answer(true)
      })
      if (!wasAsked) place.close('discard')
    },
    keepEditing() {
      const content = place.panel()?.content
      if (!question.isAsked()) return
      question.answer(false)
      if (!content) return
      pursueFocus(content, () => {
        if (!content.isConnected) return 'done'
        return focusContent(content, lastField?.deref()) ? 'done' : 'pending'
      })
    },
    /** What the editor says to a close that the caller's guard has allowed. */
    guard(): Outcome {
      const { whenDirty, whenStale } = core.options()
      publisher.hold(() => fields.read())
      if (!isDirty(core)) return true
      if (whenDirty === 'save') return saveFirst()
      const isInConflict = whenStale !== 'keep' && draft.get().conflicts.length > 0
      if (saves.autoSave.isDue() && !isInConflict && !form.problem()) {
        saves.autoSave.flush()
        if (!saves.isRefused()) return true
      }
      const isBeingSaved = !!saves.running() && !draft.hasUnsentEdits()
      const asks = whenDirty === 'ask' && !!place.panel() && !isBeingSaved
      return asks ? publisher.hold(question.ask) : true
    },
  }
}
