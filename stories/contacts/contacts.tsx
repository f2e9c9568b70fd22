'use client'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useRef, useState } from 'react'
import { MemoryRouter, NavLink, Route, Routes } from 'react-router'
import { useRevealGroup } from 'reveal-hooks'
import type { Contact } from './contact'
import { ContactList } from './contact-list'
import { FollowUps } from './follow-ups'
import { useContacts } from './queries'
import { useRows } from './rows'
import { SaveBar } from './save-bar'
import { ServerControls } from './server-controls'
import { useUnsaved } from './use-unsaved'
import './contacts.css'

/** The group is above the routes, so that one bar serves them both. */
function Layout({ contacts }: { contacts: Contact[] }) {
  const group = useRevealGroup<number>()
  const unsaved = useUnsaved(group.store, contacts)
  const rows = useRows(contacts, unsaved.ids)
  const firstLink = useRef<HTMLAnchorElement>(null)
  return (
    <section {...group.getRootProps({ className: 'contacts' })}>
      <ServerControls onReset={unsaved.discardAll} />
      <nav className="tabs" aria-label="Sections">
        <NavLink ref={firstLink} to="/">
          All contacts
        </NavLink>
        <NavLink to="/follow-ups">Follow-ups</NavLink>
      </nav>
      <Routes>
        <Route index element={<ContactList group={group.store} rows={rows} />} />
        <Route path="follow-ups" element={<FollowUps rows={rows} />} />
      </Routes>
      <SaveBar unsaved={unsaved} rows={rows} finalFocus={firstLink} />
    </section>
  )
}

function LoadedContacts() {
  const { data, isError } = useContacts()
  if (data) return <Layout contacts={data} />
  return <p className="contacts loading">{isError ? 'The contacts could not be loaded.' : 'Loading contacts…'}</p>
}

export function Contacts() {
  const [client] = useState(() => new QueryClient())
  return (
    <QueryClientProvider client={client}>
      {/* The address here is the playground's. In your app, use your own router. */}
      <MemoryRouter>
        <LoadedContacts />
      </MemoryRouter>
    </QueryClientProvider>
  )
}
