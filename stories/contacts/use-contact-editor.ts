import { useEffect } from 'react'
import { useLocation } from 'react-router'
import { draftStorage, keepInPlace, type RevealGroupStore, slide, useReveal, useRevealEditor } from 'reveal-hooks'
import { saveContact } from './api'
import { type Contact, contactSchema } from './contact'
import { useContactMutation, useIsOnline } from './queries'

/** In your app, put the user's id in this too. */
export const DRAFTS = 'contacts/'

export const AUTOSAVED_ID = 2

const STATUS = { idle: '', dirty: 'Unsaved', saving: 'Saving…', saved: 'Saved', error: 'Not saved' }

export function useContactEditor(group: RevealGroupStore<number>, contact: Contact) {
  const reveal = useReveal({
    group,
    value: contact.id,
    focusOnOpen: true,
    closeOnEscape: true,
    animate: slide(),
    plugins: [keepInPlace()],
  })
  const editor = useRevealEditor(reveal, {
    value: contact,
    schema: contactSchema,
    onSave: useContactMutation(saveContact).mutateAsync,
    whenStale: 'merge',
    autoSaveMs: contact.id === AUTOSAVED_ID ? 800 : undefined,
    storage: draftStorage(DRAFTS + contact.id, { area: 'local' }),
  })

  const { state: link } = useLocation()
  const { open, triggerId } = reveal
  useEffect(() => {
    if (link?.edit !== contact.id) return
    document.getElementById(triggerId)?.focus()
    open()
  }, [link, contact.id, open, triggerId])

  const isOnline = useIsOnline()
  function describeStatus() {
    if (editor.status === 'saving' && !isOnline) return 'Waiting for a connection'
    if (editor.status === 'dirty' && editor.restoredAt !== null) return 'Draft restored'
    return STATUS[editor.status]
  }

  return { reveal, editor, status: describeStatus() }
}
