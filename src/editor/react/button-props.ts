import type { MouseEvent } from 'react'
import { afterCommit } from '../../dom/after-commit'
import { actAsButton, setDefaultAttribute } from '../../dom/attributes'
import { pressOnKey } from '../../panel/attributes'
import type { Props } from '../../panel/model'
import type { Editor } from '../editor'
import { editorForms, formAround } from '../form/element'

function buttonRef(element: Element | null) {
  if (element) actAsButton(element)
}

const BUTTON: Props = { type: 'button', tabIndex: 0, ref: buttonRef, onKeyDown: pressOnKey, onKeyUp: pressOnKey }

export const discardProps = (editor: Editor, given: Props | undefined): Props => ({
  ...BUTTON,
  onClick() {
    if (!given?.disabled) editor.parts.closing.discard()
  },
})

/** Only in the editor's own form is Save a submit button, which is what makes Enter in a field save. */
function saveRef(element: HTMLButtonElement | null) {
  if (!element) return
  afterCommit(() => {
    const { form } = element
    const isOfOwnForm =
      !!form && editorForms.has(form) && (formAround(element) === form || element.hasAttribute('form'))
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
    const submitsForm = !!form && form === editor.parts.form.element() && type === 'submit'
    if (submitsForm && editor.place.isOpen() && !editor.state().isBusy) return
    event.preventDefault()
    // The second click of a double click may come after a quick save has ended.
    const isRepeat =
      !editor.place.isOpen() && !editor.state().isDirty && (editor.parts.saves.isSaved() || !editor.hasValue())
    if (given?.disabled || isRepeat) return
    editor.parts.saves.save({
      closes: true,
      isDeliberate: true,
      submitter: event.currentTarget,
      skipsValidation: !!given?.formNoValidate,
    })
  },
})
