import { type Contact, STAGES, TAGS } from './contact'
import { DeleteQuestion } from './delete-question'
import { type ContactEditor, Field } from './field'
import { DateInput, SelectInput, SwitchInput, TagsInput, TextInput } from './widgets'

interface ContactFormProps {
  editor: ContactEditor
  saved: Contact
  autosaves: boolean
}

const formatTime = (time: number) => new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })

export function ContactForm({ editor, saved, autosaves }: ContactFormProps) {
  const shared = { editor, saved }
  // A save that has been sent cannot be called back. `disabled` would take the button's focus when an autosave starts.
  const discardProps = editor.getDiscardProps({
    'aria-disabled': editor.isSaving,
    onClick(event) {
      if (editor.isSaving) event.preventDefault()
    },
  })
  const canDiscard = !autosaves || editor.error !== null
  return (
    <form {...editor.getFormProps({ className: 'contact-form', noValidate: true })}>
      {editor.restoredAt !== null && (
        <p className="notice">
          Draft restored from {formatTime(editor.restoredAt)}.
          <button {...discardProps} className="button small">
            Discard
          </button>
        </p>
      )}
      <div className="fields">
        <Field {...shared} name="name">
          {(props) => <TextInput {...props} />}
        </Field>
        <Field {...shared} name="email">
          {(props) => <TextInput {...props} inputMode="email" />}
        </Field>
        <Field {...shared} name="stage">
          {(props) => <SelectInput {...props} options={STAGES} />}
        </Field>
        <Field {...shared} name="followUp">
          {(props) => <DateInput {...props} />}
        </Field>
        <Field {...shared} name="tags">
          {(props) => <TagsInput {...props} options={TAGS} />}
        </Field>
        <Field {...shared} name="getsNewsletter">
          {(props) => <SwitchInput {...props} />}
        </Field>
      </div>
      {editor.error && <p {...editor.getErrorProps({ className: 'notice error' })}>{editor.error.message}</p>}
      <DeleteQuestion {...shared}>
        <button {...editor.getSaveProps({ className: 'button primary' })}>{autosaves ? 'Done' : 'Save'}</button>
        {canDiscard && (
          <button {...discardProps} className="button">
            Cancel
          </button>
        )}
      </DeleteQuestion>
    </form>
  )
}
