import type { FormEvent, KeyboardEvent, MouseEvent, PointerEvent, SyntheticEvent } from 'react'
import type { Props } from '../../panel/model'
import { noteSubmitClick } from '../../scroll/repeat-click'
import type { Editor } from '../editor'
import { isButton, isControl } from '../form/controls'
import { formAround, isForm, unshadowed } from '../form/element'
import { readSoon } from '../form/observe'
import { revealProblem } from '../panel/checks'
import { checkIfBound, noteEvent } from './unbound'

/** React also bubbles events from a form in a portal. */
const isOwn = (event: FormEvent) => event.target === event.currentTarget

function submit({ parts: { form, saves } }: Editor, event: FormEvent) {
  const { submitter } = event.nativeEvent as SubmitEvent
  if (!isOwn(event)) return
  // React would also bubble it out of a portal, to a form that the user has not submitted.
  event.stopPropagation()
  const hasOwnAction = !!submitter?.hasAttribute('formaction')
  form.expectReset(hasOwnAction)
  if (hasOwnAction) return
  event.preventDefault()
  const ownSubmit = form.ownSubmit()
  const skipsValidation = submitter?.hasAttribute('formnovalidate')
  if (ownSubmit) ownSubmit()
  else saves.save({ closes: true, isDeliberate: true, event: event.nativeEvent, submitter, skipsValidation })
}

/** The button that Enter would press. */
function defaultButtonOf(form: HTMLFormElement) {
  const page = unshadowed(form).getRootNode() as ParentNode
  const buttons = page.querySelectorAll<HTMLInputElement>('button,input[type=submit],input[type=image]')
  return [...buttons].find((button) => button.form === form && ['submit', 'image'].includes(button.type))
}

/**
 * With Ctrl or Cmd, Enter saves from anywhere. Alone it does from an input, which the browser sees to only for a real
 * form, and with several fields only if its submit button is in it.
 */
function saveOnEnter(editor: Editor, event: KeyboardEvent) {
  const { target, nativeEvent } = event
  const form = editor.parts.form.element()
  // Safari has ended a composition by the time that it reports its Enter.
  const isComposing = nativeEvent.isComposing || nativeEvent.keyCode === 229
  if (event.key !== 'Enter' || event.defaultPrevented || isComposing) return
  if (!form || !(target instanceof Node) || formAround(target) !== form) return
  const button = isForm(form) ? defaultButtonOf(form) : undefined
  const isInField = isControl(target) && target.nodeName === 'INPUT' && !isButton(target) && target.type !== 'file'
  if (!event.ctrlKey && !event.metaKey && (!isInField || button)) return
  event.preventDefault()
  if (button) button.click()
  else if (isForm(form)) unshadowed(form).requestSubmit()
  else editor.parts.saves.save({ closes: true, isDeliberate: true })
}

/** The browser refuses to submit for a control that it cannot show, and says nothing. */
function revealInvalid(editor: Editor, event: FormEvent) {
  const form = editor.parts.form.element()
  if (!form || !isControl(event.target) || !event.target.closest('[data-part=content][hidden]')) return
  event.preventDefault()
  const { control, message = '' } = editor.parts.form.problem() ?? {}
  if (control === event.target) revealProblem(form, { control, message })
}

/** The handlers capture, so that no field's own can keep an event from the draft. */
export function formHandlers(editor: Editor): Props {
  const { form, fields, closing, caret } = editor.parts
  function interact(event: SyntheticEvent) {
    if (process.env.NODE_ENV !== 'production') noteEvent(editor, event)
    fields.noteInteraction(event.nativeEvent)
  }
  const lookAgain = ({ nativeEvent }: SyntheticEvent) => readSoon(fields, nativeEvent)
  function change({ target, nativeEvent }: FormEvent) {
    closing.noteField(target)
    if (editor.hasValue()) caret.note(nativeEvent)
    fields.noteChange(nativeEvent)
    if (editor.hasValue() && isControl(target)) editor.parts.errors.mend(target.name)
  }
  /** The events by which fields are put back are for the form's own handlers alone. */
  function contain(event: SyntheticEvent) {
    if (fields.mirror.filler.isReporting()) event.stopPropagation()
  }
  return {
    onChange: contain,
    onClick: contain,
    ...(process.env.NODE_ENV !== 'production' && { onInputCapture: (event: FormEvent) => noteEvent(editor, event) }),
    onChangeCapture(event: FormEvent) {
      if (process.env.NODE_ENV !== 'production') checkIfBound(editor, event)
      change(event)
    },
    // React makes no `change` of an event whose value a script has set.
    onInput(event: FormEvent) {
      change(event)
      contain(event)
    },
    onPointerDownCapture: interact,
    onKeyDownCapture: interact,
    onDropCapture: interact,
    onPointerMoveCapture(event: PointerEvent) {
      // A drag may outlast the start of an autosave.
      if (event.buttons) interact(event)
    },
    onClickCapture(event: MouseEvent<Element>) {
      if (unshadowed(event.target as Element).closest('[type=reset]')) form.expectReset(false)
      noteSubmitClick(event.nativeEvent)
      interact(event)
      lookAgain(event)
    },
    onPointerUpCapture: lookAgain,
    onKeyUpCapture: lookAgain,
    onFocusCapture({ target, nativeEvent }: SyntheticEvent) {
      closing.noteField(target)
      if (editor.hasValue()) caret.note(nativeEvent)
    },
    onBlur() {
      caret.forget()
      // Not during the event, which may come from inside a commit that removes the field.
      setTimeout(() => {
        fields.read()
        form.remember()
      })
    },
    onKeyDown: (event: KeyboardEvent) => saveOnEnter(editor, event),
    onInvalidCapture: (event: FormEvent) => revealInvalid(editor, event),
    onSubmit: (event: FormEvent) => submit(editor, event),
    onReset(event: FormEvent) {
      if (!isOwn(event)) return
      event.stopPropagation()
      closing.reset()
    },
  }
}
