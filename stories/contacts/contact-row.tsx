import type { RevealGroupStore } from 'reveal-hooks'
import { type Contact, formatDay } from './contact'
import { ContactForm } from './contact-form'
import { AUTOSAVED_ID, useContactEditor } from './use-contact-editor'
import { Icon } from './widgets'

interface ContactRowProps {
  group: RevealGroupStore<number>
  contact: Contact
  isDeleted: boolean
}

export function ContactRow({ group, contact, isDeleted }: ContactRowProps) {
  const { reveal, editor, status } = useContactEditor(group, contact)
  const autosaves = contact.id === AUTOSAVED_ID && !isDeleted
  return (
    <li {...reveal.getRootProps({ className: 'contact' })}>
      <div className="contact-top">
        <span className="avatar" data-hue={contact.id % 4} aria-hidden>
          {[...contact.name][0]}
        </span>
        <div className="who">
          <h3>{contact.name}</h3>
          <p>{contact.email}</p>
        </div>
        <span {...editor.getStatusProps({ className: 'status' })}>{status}</span>
        <button {...reveal.getTriggerProps({ className: 'button', 'aria-label': `Edit ${contact.name}` })}>
          Edit <Icon name="chevron" />
        </button>
      </div>
      {isDeleted && (
        <p role="alert" className="notice deleted">
          Someone has deleted this contact. Your changes stay here until you cancel them.
        </p>
      )}
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <ContactForm editor={editor} saved={contact} autosaves={autosaves} canDelete={!isDeleted} />
        </div>
      )}
      <div className="contact-bottom">
        {editor.error && reveal.phase === 'closed' && (
          <p {...editor.getErrorProps({ className: 'error' })}>{editor.error.message}</p>
        )}
        <span className="stage" data-stage={contact.stage}>
          {contact.stage}
        </span>
        {contact.tags.map((tag) => (
          <span key={tag} className="tag">
            {tag}
          </span>
        ))}
        {contact.followUp && <span>Follow up {formatDay(contact.followUp)}</span>}
        {autosaves && <strong>Saves as you type</strong>}
      </div>
    </li>
  )
}
