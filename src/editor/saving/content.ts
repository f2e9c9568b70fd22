// A save from a closed row is up to date: its content is mounted first, hidden, for today's defaults and options.

import { flushSync } from 'react-dom'
import { afterCommit, afterPaint, flushAfterCommit } from '../../dom/after-commit'
import type { Job } from '../../store/queue'
import { readForm } from '../form/read'
import { formOf, panelOf } from '../home'
import type { Editor } from '../model'
import { publish } from '../state'
import { canSend } from './send'

export function needsContent(editor: Editor) {
  const panel = panelOf(editor)
  const isUnmounted = panel?.presence === 'shown' && !panel.view?.isMounted && !formOf(editor)
  const needsFields = !editor.hasValue || !editor.options.onSave
  return isUnmounted && canSend(editor) && (needsFields || !editor.owners)
}

const fieldsOf = ({ hasValue, plainDraft }: Editor) => (hasValue ? [] : [...plainDraft.state.fields.values()])

/** Native fields are filled in at once. Any other has to render first, and a widget may take an effect to appear. */
function whenFieldsAreBack(editor: Editor, next: Job) {
  const areAllNative = fieldsOf(editor).every(({ kind, isAway }) => kind === 'native' && !isAway)
  if (areAllNative || !formOf(editor)) return next()
  queueMicrotask(() => {
    flushSync(() => {})
    readForm(editor)
    if (fieldsOf(editor).some(({ isAway }) => isAway)) afterPaint(next)
    else next()
  })
}

/** The editor holds its content from when a save is asked for, so this has only to wait for the commit. */
export function whenContentIsThere(editor: Editor, next: Job) {
  const onContent = () => {
    if (editor.onContent !== onContent) return
    editor.onContent = undefined
    afterCommit(() => whenFieldsAreBack(editor, next))
  }
  editor.onContent = onContent
  publish(editor)
  // A caller that awaits the save inside `act` would otherwise wait for a render that waits for it.
  queueMicrotask(() => {
    if (editor.onContent !== onContent) return
    flushSync(() => {})
    onContent()
    flushAfterCommit()
  })
}
