import { useRevealField } from 'reveal-hooks'
import { type Contact, STAGES, TAGS } from './contact'
import { DeleteQuestion } from './delete-question'
import { type ContactEditor, Field } from './field'
import { Phones } from './phones'
import { DateInput, SelectInput, SwitchInput, TagsInput } from './widgets'

interface ContactFormProps {
  editor: ContactEditor
  saved: Contact
  autosaves?: boolean
  canDelete?: boolean
}

const formatTime = (time: number) => new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })

export function ContactForm({ editor, saved, autosaves, canDelete }: ContactFormProps) {
  const [stage, setStage] = useRevealField('stage', saved.stage, editor)
  const [followUp, setFollowUp] = useRevealField('followUp', saved.followUp, editor)
  const [tags, setTags] = useRevealField('tags', saved.tags, editor)
  const [getsNewsletter, setGetsNewsletter] = useRevealField('getsNewsletter', saved.getsNewsletter, editor)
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
    <form {...editor.getFormProps({ className: 'contact-form', autoComplete: 'off' })}>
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
          {({ id }) => <input id={id} className="control" {...editor.getFieldProps('name')} />}
        </Field>
        <Field {...shared} name="email">
          {({ id }) => <input id={id} className="control" inputMode="email" {...editor.getFieldProps('email')} />}
        </Field>
        <Field {...shared} name="stage">
          {(props) => <SelectInput {...props} value={stage} onChange={setStage} options={STAGES} />}
        </Field>
        <Field {...shared} name="followUp">
          {(props) => <DateInput {...props} value={followUp} onChange={setFollowUp} />}
        </Field>
        <Field {...shared} name="tags">
          {(props) => <TagsInput {...props} value={tags} onChange={setTags} options={TAGS} />}
        </Field>
        <Field {...shared} name="phones">
          {(props) => <Phones {...props} editor={editor} />}
        </Field>
        <Field {...shared} name="getsNewsletter">
          {(props) => <SwitchInput {...props} value={getsNewsletter} onChange={setGetsNewsletter} />}
        </Field>
      </div>
      {editor.error && <p {...editor.getErrorProps({ className: 'notice error' })}>{editor.error.message}</p>}
      <DeleteQuestion {...shared} canDelete={canDelete}>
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
