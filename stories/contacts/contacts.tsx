'use client'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type MouseEvent, useCallback, useRef, useState } from 'react'
import { listDrafts, useRevealDrafts, useRevealGroup } from 'reveal-hooks'
import { blankContact, type Contact } from './contact'
import { ContactRow, DRAFTS } from './contact-row'
import { useContacts } from './queries'
import { SaveBar } from './save-bar'
import { ServerControls } from './server-controls'
import { Icon } from './widgets'
import './contacts.css'

const AUTOSAVED_ID = 3

/** A contact that was never saved comes back after a reload too, from its stored draft. */
const storedIds = () => listDrafts(DRAFTS, { area: 'local' }).map(({ key }) => Number(key.slice(DRAFTS.length)))

/** The second press of a double click would take focus back from the new row. */
function ignoreRepeat(event: MouseEvent) {
  if (event.detail > 1) event.preventDefault()
}

function ContactList({ contacts }: { contacts: Contact[] }) {
  const group = useRevealGroup<number>()
  const drafts = useRevealDrafts(group.store)
  const heading = useRef<HTMLHeadingElement>(null)
  const [newIds, setNewIds] = useState(storedIds)
  const [justAddedId, setJustAddedId] = useState<number>()
  const forget = useCallback((id: number) => setNewIds((ids) => ids.filter((it) => it !== id)), [])

  function add(event: MouseEvent) {
    if (event.detail > 1) return
    const id = Date.now()
    setNewIds([...newIds, id])
    setJustAddedId(id)
  }

  const unsaved = newIds.filter((id) => !contacts.some((it) => it.id === id)).map(blankContact)
  const rows = [...contacts, ...unsaved].sort((a, b) => b.id - a.id)
  return (
    <section className="contacts">
      <ServerControls onReset={drafts.discardAll} />
      <header>
        <h2 ref={heading} tabIndex={-1}>
          Contacts <span className="badge">{contacts.length}</span>
        </h2>
        <button type="button" className="button primary" onMouseDown={ignoreRepeat} onClick={add}>
          <Icon name="plus" /> Add contact
        </button>
      </header>
      <ul {...group.getRootProps()}>
        {rows.map((contact) => (
          <ContactRow
            key={contact.id}
            group={group.store}
            contact={contact}
            autosaves={contact.id === AUTOSAVED_ID}
            isJustAdded={contact.id === justAddedId}
            onSettled={forget}
          />
        ))}
      </ul>
      {rows.length === 0 && <p className="muted">You have no contacts yet.</p>}
      <SaveBar drafts={drafts} count={drafts.keys.filter((id) => id !== AUTOSAVED_ID).length} finalFocus={heading} />
    </section>
  )
}

function LoadedContacts() {
  const { data, isError } = useContacts()
  if (data) return <ContactList contacts={data} />
  return <p className="contacts loading">{isError ? 'The contacts could not be loaded.' : 'Loading contacts…'}</p>
}

export function Contacts() {
  const [client] = useState(() => new QueryClient())
  return (
    <QueryClientProvider client={client}>
      <LoadedContacts />
    </QueryClientProvider>
  )
}
