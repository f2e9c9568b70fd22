// A plain form that has been saved or discarded starts afresh, even if it stays mounted.

import { afterPaint } from '../dom/after-commit'
import { activeElement, CONTROLS, focusFirst } from '../dom/focusable'
import type { View } from '../panel/model'
import { formOf, isAwaited, isOpen, panelOf } from './home'
import type { Editor } from './model'
import { publish, update } from './state'

/** A render can tell this ahead of its commit, so the new fields are there by the time that focus moves. */
export const isAfreshIn = (editor: Editor, view: View) =>
  (editor.finish === 'closing' && (view.isOpen || view.phase === 'closed')) ||
  (!!editor.isOutdated && view.isOpen && !editor.state.isDirty)

function startAfresh(editor: Editor) {
  editor.finish = undefined
  editor.isOutdated = false
  editor.generation++
  editor.plainDraft.startAfresh()
}

/** The caller publishes. */
export function markFinished(editor: Editor) {
  if (editor.hasValue) return
  const phase = panelOf(editor)?.view?.phase ?? 'closed'
  if (isOpen(editor)) editor.finish = 'open'
  else if (phase === 'closed') startAfresh(editor)
  else editor.finish = 'closing'
}

/** Takes a committed view. The caller delivers. */
export function followFinish(editor: Editor, view: View) {
  if (editor.finish === 'open' && !view.isOpen) editor.finish = 'closing'
  if (!isAfreshIn(editor, view)) return
  startAfresh(editor)
  update(editor)
}

/** For a form that is in use: focus goes back to the control in the same place. The caller publishes. */
export function remountInPlace(editor: Editor) {
  const controls = () => [...(formOf(editor)?.querySelectorAll(CONTROLS) ?? [])]
  const active = activeElement(formOf(editor))
  const place = active ? controls().indexOf(active) : -1
  startAfresh(editor)
  if (place < 0) return
  afterPaint(() => {
    const now = activeElement(formOf(editor))
    if (now === now?.ownerDocument.body) focusFirst([controls()[place]])
  })
}

/** A panel that cannot close would go on showing the widgets' discarded values. */
export function remountIfStillOpen(editor: Editor) {
  afterPaint(() => {
    if (editor.finish !== 'open' || !isOpen(editor) || isAwaited(editor)) return
    remountInPlace(editor)
    publish(editor)
  })
}
