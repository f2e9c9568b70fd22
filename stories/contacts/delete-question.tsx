import { type ReactNode, useId, useRef } from 'react'
import { keepInPlace, slide, useReveal } from 'reveal-hooks'
import { deleteContact } from './api'
import type { Contact } from './contact'
import type { ContactEditor } from './field'
import { useContactMutation } from './queries'

interface DeleteQuestionProps {
  editor: ContactEditor
  saved: Contact
  /** The buttons that go beside Delete. */
  children: ReactNode
}

/** A Delete button, which opens a second panel inside the row to ask first. */
export function DeleteQuestion({ editor, saved, children }: DeleteQuestionProps) {
  const questionId = useId()
  const keep = useRef<HTMLButtonElement>(null)
  const reveal = useReveal({ animate: slide(), plugins: [keepInPlace()], focusOnOpen: keep, closeOnEscape: true })
  const deletion = useContactMutation(deleteContact)

  async function confirm() {
    if (deletion.isPending) return
    try {
      await deletion.mutateAsync(saved.id)
      // Or the draft of a row that has gone would still count as unsaved work.
      editor.discard()
    } catch (error) {
      editor.reportError(error)
    }
  }

  return (
    <div {...reveal.getRootProps({ className: 'actions' })}>
      <div className="row">
        {children}
        {saved.version > 0 && <button {...reveal.getTriggerProps({ className: 'button danger' })}>Delete</button>}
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
        </div>
      )}
    </div>
  )
}
