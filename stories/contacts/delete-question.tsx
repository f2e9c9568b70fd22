import { type ReactNode, useId, useRef } from 'react'
import { keepInPlace, slide, useReveal } from 'reveal-hooks'
import { deleteContact } from './api'
import type { Contact } from './contact'
import type { ContactEditor } from './field'
import { useContactMutation } from './queries'

interface DeleteQuestionProps {
  editor: ContactEditor
  saved: Contact
  canDelete?: boolean
  /** The buttons that go beside Delete. */
  children: ReactNode
}

/** A Delete button, which opens a second panel inside the row to ask first. */
export function DeleteQuestion({ editor, saved, canDelete, children }: DeleteQuestionProps) {
  const questionId = useId()
  const keep = useRef<HTMLButtonElement>(null)
  const reveal = useReveal({ animate: slide(), plugins: [keepInPlace()], focusOnOpen: keep, closeOnEscape: true })
  const deletion = useContactMutation(deleteContact)

  async function confirm() {
    if (deletion.isPending) return
    const isDeleted = await deletion.mutateAsync(saved.id).then(
      () => true,
      () => false,
    )
    // Or its draft would keep the row on the page, as it does when someone else deletes a contact.
    if (isDeleted) editor.discard()
  }

  return (
    <div {...reveal.getRootProps({ className: 'actions' })}>
      <div className="row">
        {children}
        {canDelete && <button {...reveal.getTriggerProps({ className: 'button danger' })}>Delete</button>}
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps({ className: 'notice' })}>
          <p id={questionId}>Delete {saved.name}? This cannot be undone.</p>
          <button
            {...reveal.getCloseProps({ ref: keep, className: 'button small', disabled: deletion.isPending })}
            aria-describedby={questionId}
          >
            Keep it
          </button>
          <button type="button" className="button small danger" aria-describedby={questionId} onClick={confirm}>
            {deletion.isPending ? 'Deleting…' : 'Delete for good'}
          </button>
          {deletion.error && (
            <p role="alert" className="error">
              It was not deleted. {deletion.error.message}
            </p>
          )}
        </div>
      )}
    </div>
  )
}
