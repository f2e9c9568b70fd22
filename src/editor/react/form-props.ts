import type { FormEvent, KeyboardEvent, MouseEvent, PointerEvent, SyntheticEvent } from 'react'
import type { Props } from '../../panel/model'
import { deliver } from '../../store/queue'
import { reset } from '../closing'
import { isButton, isControl, isForm } from '../drafts/plain/controls'
import { noteAct, noteChange, noteField, readSoon } from '../form/acts'
import { rememberForm } from '../form/connect'
import { findProblem } from '../form/read'
import { uncoverProblem } from '../form/validate'
import { formOf } from '../home'
import type { Editor } from '../model'
import { save } from '../saving/save'
import { publish } from '../state'

/** React also bubbles events from a form in a portal. */
const isOwn = (event: FormEvent) => event.target === event.currentTarget

function submit(editor: Editor, event: FormEvent) {
  const { connection } = editor
  const { submitter } = event.nativeEvent as SubmitEvent
  if (!isOwn(event)) return
  if (submitter?.hasAttribute('formaction')) {
    if (connection) connection.expectsReset = true
    return
  }
  event.preventDefault()
  if (connection) connection.expectsReset = false
  if (connection?.onOwnSubmit) connection.onOwnSubmit()
  else
    save(editor, {
      closes: true,
      isSubmit: true,
      submitter,
      skipsValidation: submitter?.hasAttribute('formnovalidate'),
    })
}

function hasSubmitButton(form: HTMLFormElement) {
  const page = form.getRootNode() as ParentNode
  const buttons = page.querySelectorAll<HTMLInputElement>('button,input[type=submit],input[type=image]')
  return [...buttons].some((button) => button.form === form && ['submit', 'image'].includes(button.type))
}

/** The browser does this only for a real form, and with several fields only if its submit button is in it. */
function saveOnEnter(editor: Editor, event: KeyboardEvent) {
  const { target } = event
  const form = formOf(editor)
  const isInField = isControl(target) && target.nodeName === 'INPUT' && !isButton(target) && target.type !== 'file'
  if (event.key !== 'Enter' || event.defaultPrevented || event.nativeEvent.isComposing || !isInField) return
  if (!form?.contains(target) || (isForm(form) && hasSubmitButton(form))) return
  event.preventDefault()
  if (isForm(form)) form.requestSubmit()
  else save(editor, { closes: true })
}

/** The browser refuses to submit for a control that it cannot show, and says nothing. */
function uncoverInvalid(editor: Editor, event: FormEvent) {
  const form = formOf(editor)
  if (!form || !isControl(event.target) || !event.target.closest('[data-part=content][hidden]')) return
  event.preventDefault()
  const problem = findProblem(editor)
  if (problem?.control === event.target) uncoverProblem(form, problem)
}

/** The handlers capture, so that no field's own can keep an event from the draft. */
export function formHandlers(editor: Editor): Props {
  const act = ({ nativeEvent }: SyntheticEvent) => noteAct(editor, nativeEvent)
  const lookAgain = ({ nativeEvent }: SyntheticEvent) => readSoon(editor, nativeEvent)
  function change({ target, nativeEvent }: FormEvent) {
    noteField(editor, target)
    noteChange(editor, nativeEvent)
    // A control's name need not be a key of the `value`.
    if (editor.hasValue && isControl(target) && editor.errors.faults.delete(target.name)) publish(editor)
  }
  return {
    onChangeCapture: change,
    // React makes no `change` of an event whose value a script has set.
    onInput: change,
    onPointerDownCapture: act,
    onKeyDownCapture: act,
    onDropCapture: act,
    onPointerMoveCapture(event: PointerEvent) {
      // A drag may outlast the start of an autosave.
      if (event.buttons) act(event)
    },
    onClickCapture(event: MouseEvent<Element>) {
      const isReset = (event.target as Element).closest('[type=reset]')
      if (isReset && editor.connection) editor.connection.expectsReset = false
      act(event)
      lookAgain(event)
    },
    onPointerUpCapture: lookAgain,
    onKeyUpCapture: lookAgain,
    onFocusCapture: ({ target }: SyntheticEvent) => noteField(editor, target),
    onBlur() {
      // Not during the event, which may come from inside a commit that removes the field.
      setTimeout(() => {
        rememberForm(editor)
        deliver()
      })
    },
    onKeyDown: (event: KeyboardEvent) => saveOnEnter(editor, event),
    onInvalidCapture: (event: FormEvent) => uncoverInvalid(editor, event),
    onSubmit: (event: FormEvent) => submit(editor, event),
    onReset(event: FormEvent) {
      if (isOwn(event)) reset(editor)
    },
  }
}
