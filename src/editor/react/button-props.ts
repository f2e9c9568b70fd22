import type { MouseEvent } from 'react'
import { afterCommit } from '../../dom/after-commit'
import { actAsButton, setDefaultAttribute } from '../../dom/attributes'
import { pressOnKey } from '../../panel/attributes'
import type { Props } from '../../panel/model'
import { discard } from '../closing'
import { editorForms } from '../drafts/plain/read'
import { formOf, isOpen } from '../home'
import type { Editor } from '../model'
import { save } from '../saving/save'

function buttonRef(element: Element | null) {
  if (element) actAsButton(element)
}

const BUTTON: Props = { type: 'button', tabIndex: 0, ref: buttonRef, onKeyDown: pressOnKey, onKeyUp: pressOnKey }

export const discardProps = (editor: Editor, given: Props | undefined): Props => ({
  ...BUTTON,
  onClick() {
    if (!given?.disabled) discard(editor)
  },
})

/** Only in the editor's own form is Save a submit button, which is what makes Enter in a field save. */
function saveRef(element: HTMLButtonElement | null) {
  if (!element) return
  afterCommit(() => {
    const { form } = element
    let inner = element.parentElement
    while (inner && !editorForms.has(inner)) inner = inner.parentElement
    const isOfOwnForm = !!form && editorForms.has(form) && (inner === form || element.hasAttribute('form'))
    if (!isOfOwnForm) setDefaultAttribute(element, 'type', 'button', 'submit')
    actAsButton(element)
  })
}

export const saveProps = (editor: Editor, isBusy: boolean, given: Props | undefined): Props => ({
  ...BUTTON,
  type: 'submit',
  ref: saveRef,
  // Not `disabled`, which would take its focus.
  'aria-disabled': isBusy || undefined,
  'aria-busy': isBusy || undefined,
  onClick(event: MouseEvent<HTMLButtonElement>) {
    const { form, type } = event.currentTarget
    const submitsForm = !!form && form === formOf(editor) && type === 'submit'
    if (submitsForm && isOpen(editor) && !editor.state.isBusy) return
    event.preventDefault()
    // The second click of a double click may come after a quick save has ended.
    const isRepeat = !isOpen(editor) && !editor.state.isDirty && (!!editor.isSaved || !editor.hasValue)
    if (!given?.disabled && !isRepeat) save(editor, { closes: true, skipsValidation: !!given?.formNoValidate })
  },
})
