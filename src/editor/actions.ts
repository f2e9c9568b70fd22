import { afterPaint } from '../dom/after-commit'
import { activeElement, focusContent } from '../dom/focusable'
import { warn } from '../store/warn'
import type { RevealEditorActions, RevealError } from './api'
import { discard, keepEditing } from './closing'
import { isSameStructure } from './drafts/structure'
import type { ValueDraft } from './drafts/value'
import { toRevealError } from './errors/normalize'
import { acknowledgeLosses, setError } from './errors/shown'
import { faceOf } from './form/faces'
import { readForm } from './form/read'
import { draftOf, formOf } from './home'
import type { Editor } from './model'
import { save } from './saving/save'
import { publish } from './state'

/** Replaces a `value`'s draft, or the state of a plain form's bound fields. */
export function editValue(editor: Editor, draft: ValueDraft, next: unknown) {
  const last = draft.current()
  draft.setDraft(next)
  editor.problem = undefined
  // A form library may hand back what it was given, or the same object with a change made in place.
  if (last === next || !isSameStructure(last, next)) editor.onEdit()
  publish(editor)
}

/** The button that settles a conflict goes with it, and would take focus along. */
function keepFocusInForm(editor: Editor, name: string | undefined) {
  const form = formOf(editor)
  const active = activeElement(form)
  if (!form || !active || active === form.ownerDocument.body) return
  afterPaint(() => {
    const isLost = !active.isConnected && activeElement(form) === form.ownerDocument.body
    if (isLost) focusContent(form, name === undefined ? undefined : faceOf(form, name)[0])
  })
}

export function createActions(editorOf: () => Editor): RevealEditorActions<unknown> {
  function report(error: RevealError | null) {
    acknowledgeLosses(editorOf())
    editorOf().errors.mayMoveFocus = true
    setError(editorOf(), error)
    publish(editorOf())
  }
  return {
    setDraft(next) {
      const editor = editorOf()
      const { valueDraft } = editor
      if (editor.hasValue) editValue(editor, valueDraft, typeof next === 'function' ? next(valueDraft.current()) : next)
      else if (process.env.NODE_ENV !== 'production') {
        warn(
          editor,
          "setDraft() is ignored, as the draft is the form's fields. Give the editor a `value`, or null for none.",
        )
      }
    },
    resolveConflict(choice, key) {
      const editor = editorOf()
      if (choice !== 'mine' && choice !== 'theirs') {
        throw new TypeError(`reveal-hooks: resolveConflict() was given "${choice}". Pass 'mine' or 'theirs'.`)
      }
      readForm(editor)
      keepFocusInForm(editor, key ?? editor.state.conflicts[0])
      draftOf(editor).resolve(choice, key)
      editor.onEdit()
      readForm(editor)
      publish(editor)
    },
    // It may be given a click's event, which has no `close`.
    save: (options?: unknown) => save(editorOf(), { closes: Object(options).close !== false }),
    discard: () => discard(editorOf()),
    keepEditing: () => keepEditing(editorOf()),
    reportError: (error) => report(toRevealError(error)),
    clearError: () => report(null),
  }
}
