import type { FocusEvent, FormEvent, MouseEvent } from 'react'
import { afterCommit } from '../../dom/after-commit'
import { actAsButton, setDefaultAttribute } from '../../dom/attributes'
import { pressOnKey } from '../../hooks/part-props'
import type { Props } from '../../panel/options'
import { deliver } from '../../store/queue'
import type { RevealError } from '../api'
import type { Editor } from '../editor'
import { editorForms, noteField, readForm } from '../form/connect'
import { discard, revert, save } from '../requests'

export function formProps(editor: Editor, ref: unknown): Props {
  const read = ({ target }: FormEvent) => {
    noteField(editor, target as Element)
    readForm(editor, { changed: target })
    deliver()
  }
  // React also bubbles these from a form in a portal.
  const isOwn = (event: FormEvent) => event.target === event.currentTarget
  return {
    ref,
    // While capturing, so that no field's own handler can keep a change from the draft.
    onChangeCapture: read,
    // For what a script has set. A render between a select's `input` and its `change` would undo the choice.
    onInputCapture: (event: FormEvent) => (event.target as Element).tagName === 'SELECT' || read(event),
    onFocusCapture: ({ target }: FocusEvent) => noteField(editor, target),
    onSubmit(event: FormEvent) {
      if (!isOwn(event)) return
      event.preventDefault()
      save(editor, (event.nativeEvent as SubmitEvent).submitter)
    },
    onReset(event: FormEvent) {
      if (!isOwn(event)) return
      editor.fieldsDraft.takeDefaults()
      revert(editor)
    },
  }
}

const BUTTON: Props = {
  type: 'button',
  tabIndex: 0,
  ref: (element: Element | null) => void (element && actAsButton(element)),
  onKeyDown: pressOnKey,
  onKeyUp: pressOnKey,
}

export const discardProps = (editor: Editor, given: Props | undefined): Props => ({
  ...BUTTON,
  onClick: () => given?.disabled || discard(editor),
})

/** Only in the editor's own form is Save a submit button, which is what makes Enter in a field save. */
function saveRef(element: HTMLButtonElement | null) {
  if (!element) return
  afterCommit(() => {
    if (!editorForms.has(element.form as Element)) setDefaultAttribute(element, 'type', 'button', 'submit')
    actAsButton(element)
  })
}

export const saveProps = (editor: Editor, isSaving: boolean, given: Props | undefined): Props => ({
  ...BUTTON,
  type: 'submit',
  ref: saveRef,
  // Not `disabled`, which would take its focus.
  'aria-disabled': isSaving || undefined,
  'aria-busy': isSaving || undefined,
  onClick(event: MouseEvent<HTMLButtonElement>) {
    const { form, type } = event.currentTarget
    if (form && form === editor.form && type === 'submit' && !editor.saving) return
    event.preventDefault()
    if (!given?.disabled) save(editor)
  },
})

const errorRefs = /* @__PURE__ */ new WeakMap<object, (element: Element | null) => void>()

/** Of the elements that ever show `error`, only the first that is in sight is an alert. */
function errorRef(error: RevealError | null) {
  let announcer: WeakRef<Element> | undefined
  const ref = (element: Element | null) => {
    if (!element) return
    if (error && !announcer && !element.closest('[hidden],[inert]')) {
      announcer = new WeakRef(element)
      // Simulated screen readers miss an alert that arrives whole, and notice it being set.
      if (element.getAttribute('role') === 'alert') element.setAttribute('role', 'alert')
    }
    setDefaultAttribute(element, 'role', !error || element === announcer?.deref() ? 'alert' : undefined, 'alert')
  }
  const key = error ?? errorRefs
  if (!errorRefs.has(key)) errorRefs.set(key, ref)
  return errorRefs.get(key)
}

/** None of the attributes that follow the panel's state: a change to an alert may have it announced again. */
export const errorProps = (error: RevealError | null): Props => ({
  'data-part': 'error',
  role: 'alert',
  ref: errorRef(error),
})
