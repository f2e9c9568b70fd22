import { type ReactNode, useId, useRef } from 'react'
import type { RevealConflictChoice, UseRevealEditorResult } from 'reveal-hooks'
import { type Contact, describeField, type FieldName, LABELS } from './contact'
import type { LabelledProps } from './widgets'

export type ContactEditor = UseRevealEditorResult<Contact>

export function FieldError({ editor, field }: { editor: ContactEditor; field: string }) {
  const message = editor.error?.fields?.[field]
  return message && <p {...editor.getErrorProps({ field, className: 'error' })}>{message}</p>
}

/** Another conflict above may have pushed the user's field under the Save all bar. */
function showIfFocused(conflict: HTMLElement | null) {
  if (conflict?.parentElement?.matches(':focus-within')) conflict.scrollIntoView({ block: 'nearest' })
}

interface FieldProps {
  name: FieldName
  editor: ContactEditor
  saved: Contact
  children: (props: LabelledProps) => ReactNode
}

/** One member of the draft: its label, its widget, the message about it, and a colleague's rival value. */
export function Field({ name, editor, saved, children }: FieldProps) {
  const id = useId()
  const label = useRef<HTMLLabelElement>(null)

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
      {children({ id, name, 'aria-labelledby': `${id}-label` })}
      <FieldError editor={editor} field={name} />
      {editor.conflicts.includes(name) && (
        <fieldset ref={showIfFocused} className="conflict">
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
