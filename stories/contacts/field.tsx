import { type ReactNode, useId, useRef } from 'react'
import type { RevealConflictChoice, UseRevealEditorResult } from 'reveal-hooks'
import { type Contact, describeField, type FieldName, LABELS } from './contact'
import type { WidgetProps } from './widgets'

export type ContactEditor = UseRevealEditorResult<Contact>

interface FieldProps<Name extends FieldName> {
  name: Name
  editor: ContactEditor
  saved: Contact
  children: (props: WidgetProps<Contact[Name]>) => ReactNode
}

/** One member of the draft: its label, its widget, the server's message about it, and a colleague's rival value. */
export function Field<Name extends FieldName>({ name, editor, saved, children }: FieldProps<Name>) {
  const id = useId()
  const label = useRef<HTMLLabelElement>(null)
  const message = editor.error?.fields?.[name]

  function onChange(value: Contact[Name]) {
    editor.setDraft((draft) => ({ ...draft, [name]: value }))
  }

  function resolve(choice: RevealConflictChoice) {
    if (editor.conflicts.length === 1) editor.clearError()
    editor.resolveConflict(choice, name)
    // The button that was pressed is about to go.
    label.current?.control?.focus()
  }

  return (
    <div className="contact-field" data-name={name}>
      <label ref={label} id={`${id}-label`} htmlFor={id}>
        {LABELS[name]}
      </label>
      {children({ id, name, value: editor.draft[name], onChange, 'aria-labelledby': `${id}-label` })}
      {message && <p {...editor.getErrorProps({ field: name, className: 'error' })}>{message}</p>}
      {editor.conflicts.includes(name) && (
        <fieldset className="conflict">
          <legend>
            A colleague changed this to <strong>{describeField(saved, name)}</strong>.
          </legend>
          <button type="button" className="button small" onClick={() => resolve('mine')}>
            Keep mine
          </button>
          <button type="button" className="button small" onClick={() => resolve('theirs')}>
            Use theirs
          </button>
        </fieldset>
      )}
    </div>
  )
}
