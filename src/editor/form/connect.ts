// An editor's tie to its form element.

import { afterCommit } from '../../dom/after-commit'
import { FIELDS } from '../../dom/focusable'
import { deliver, type Job } from '../../store/queue'
import { controlsOf } from '../drafts/controls'
import type { ScanCause } from '../drafts/plain'
import { type Editor, hasValue, isOpen, setError, update } from '../editor'

const WATCHED = ['name', 'type', 'value', 'checked', 'selected', 'autocomplete']

export const editorForms = /* @__PURE__ */ new WeakSet<Element>()

/** Catches up with the form. The caller delivers. */
export function readForm(editor: Editor, cause?: ScanCause) {
  const { form } = editor
  if (!form) return
  const invalid = controlsOf(form).find((control) => control.willValidate && !control.validity.valid)
  editor.problem =
    invalid && !form.hasAttribute('novalidate') ? invalid.validationMessage || 'Check the form.' : undefined
  if (!hasValue(editor) && editor.fieldsDraft.scan(form, cause)) update(editor)
}

export function forgetProblem(editor: Editor) {
  editor.problem = undefined
}

export function noteField(editor: Editor, target: Element) {
  if (target.matches(FIELDS)) editor.lastField = target
}

/** Whether the form may be saved. If not, the user is shown why. */
export function validate(editor: Editor) {
  const { form, problem } = editor
  if (form && isOpen(editor)) {
    return form.hasAttribute('novalidate') || controlsOf(form).every((control) => control.reportValidity())
  }
  if (problem) setError(editor, { message: problem, code: 'invalid' })
  return !problem
}

function connect(editor: Editor, form: HTMLElement, isHydrating: boolean) {
  const read = (cause?: ScanCause) => {
    readForm(editor, cause)
    deliver()
  }
  const observer = globalThis.MutationObserver && new MutationObserver(() => read())
  observer?.observe(form, { subtree: true, childList: true, characterData: true, attributeFilter: WATCHED })
  editor.form = form
  read({ isHydrating })
  return () => {
    observer?.disconnect()
    if (editor.form !== form) return
    editor.form = editor.lastField = undefined
    editor.fieldsDraft.leave()
  }
}

/** A ref for the form. One that React detaches and attaches again within a commit restarts nothing. */
export function createFormRef(editor: Editor, isHydrating: () => boolean) {
  let attached: HTMLElement | null = null
  let connected: HTMLElement | null = null
  let disconnect: Job | undefined
  return (form: HTMLElement | null) => {
    const wasServed = isHydrating()
    // The last moment to see what a script has put in it.
    if (!form && editor.form === attached) readForm(editor)
    attached = form
    if (form) editorForms.add(form)
    afterCommit(() => {
      if (connected !== attached) {
        disconnect?.()
        connected = attached
        disconnect = attached ? connect(editor, attached, wasServed) : undefined
      }
      deliver()
    })
  }
}
