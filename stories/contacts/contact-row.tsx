import { useEffect } from 'react'
import { draftStorage, keepInPlace, type RevealGroupStore, slide, useReveal, useRevealEditor } from 'reveal-hooks'
import { saveContact } from './api'
import { type Contact, formatDay } from './contact'
import { ContactForm } from './contact-form'
import { useContactMutation } from './queries'
import { Icon } from './widgets'

/** In your app, put the user's id in this too. */
export const DRAFTS = 'contacts/'

const STATUS = { idle: '', dirty: 'Unsaved', saving: 'Saving…', saved: 'Saved', error: 'Not saved' }

interface ContactRowProps {
  group: RevealGroupStore<number>
  contact: Contact
  autosaves: boolean
  isJustAdded: boolean
  /** Called when a contact that the server has never had is left empty, or is saved. */
  onSettled: (id: number) => void
}

export function ContactRow({ group, contact, autosaves, isJustAdded, onSettled }: ContactRowProps) {
  const reveal = useReveal({
    group,
    value: contact.id,
    defaultOpen: isJustAdded,
    appear: true,
    focusOnOpen: true,
    closeOnEscape: true,
    animate: slide(),
    plugins: [keepInPlace()],
  })
  const editor = useRevealEditor(reveal, {
    value: contact,
    onSave: useContactMutation(saveContact).mutateAsync,
    whenStale: 'merge',
    autoSaveMs: autosaves ? 800 : undefined,
    storage: draftStorage(DRAFTS + contact.id, { area: 'local' }),
  })

  const isNew = contact.version === 0
  const isAbandoned = isNew && reveal.phase === 'closed' && !editor.isDirty
  useEffect(() => {
    if (isNew && !isAbandoned) return
    // Not at once, since a stored draft arrives just after the row's first render.
    const timer = setTimeout(() => onSettled(contact.id))
    return () => clearTimeout(timer)
  }, [isNew, isAbandoned, onSettled, contact.id])

  const title = contact.name || editor.draft.name.trim() || 'New contact'
  const isRestored = editor.status === 'dirty' && editor.restoredAt !== null
  return (
    <li {...reveal.getRootProps({ className: 'contact' })}>
      <div className="contact-top">
        <span className="avatar" data-hue={contact.id % 4} aria-hidden>
          {[...title][0]}
        </span>
        <div className="who">
          <h3>{title}</h3>
          <p>{isNew ? 'Not in your contacts yet' : contact.email}</p>
        </div>
        <span {...editor.getStatusProps({ className: 'status' })}>
          {isRestored ? 'Draft restored' : STATUS[editor.status]}
        </span>
        <button {...reveal.getTriggerProps({ className: 'button', 'aria-label': `Edit ${title}` })}>
          Edit <Icon name="chevron" />
        </button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <ContactForm editor={editor} saved={contact} autosaves={autosaves} />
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
