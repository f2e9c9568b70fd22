import type { ReactNode } from 'react'
import type { RevealGroupStore } from 'reveal-hooks'
import { BLANK_CONTACT } from './contact'
import { ContactForm } from './contact-form'
import { useContactEditor } from './use-contact-editor'
import { Icon } from './widgets'

/** The form for a new contact is one more item of the group. It opens under the list's heading, which is `children`. */
export function NewContact({ group, children }: { group: RevealGroupStore<number>; children: ReactNode }) {
  const { reveal, editor, status } = useContactEditor(group, BLANK_CONTACT)
  return (
    <div {...reveal.getRootProps({ className: 'new-contact' })}>
      <header>
        {children}
        <span {...editor.getStatusProps({ className: 'status' })}>{status}</span>
        <button {...reveal.getTriggerProps({ className: 'button primary' })}>
          <Icon name="plus" /> Add contact
        </button>
      </header>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <ContactForm editor={editor} saved={BLANK_CONTACT} />
        </div>
      )}
      {editor.error && reveal.phase === 'closed' && (
        <p {...editor.getErrorProps({ className: 'error' })}>{editor.error.message}</p>
      )}
    </div>
  )
}
