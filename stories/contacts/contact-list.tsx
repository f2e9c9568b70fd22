import { Link, useSearchParams } from 'react-router'
import type { RevealGroupStore } from 'reveal-hooks'
import { ContactRow } from './contact-row'
import { NewContact } from './new-contact'
import { PAGE_SIZE, type Row } from './rows'

export function ContactList({ group, rows }: { group: RevealGroupStore<number>; rows: Row[] }) {
  const [params] = useSearchParams()
  const pages = Array.from({ length: Math.ceil(rows.length / PAGE_SIZE) }, (_, index) => index + 1)
  const page = Math.min(Number(params.get('page')) || 1, pages.length)
  return (
    <>
      <NewContact group={group}>
        <h2>
          Contacts <span className="badge">{rows.filter((it) => !it.isDeleted).length}</span>
        </h2>
      </NewContact>
      <ul className="contact-list">
        {rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((row) => (
          <ContactRow key={row.contact.id} group={group} {...row} />
        ))}
      </ul>
      {rows.length === 0 && <p className="muted">You have no contacts yet.</p>}
      {pages.length > 1 && (
        <nav className="tabs" aria-label="Pages">
          {pages.map((it) => (
            <Link key={it} to={`/?page=${it}`} aria-current={it === page ? 'page' : undefined}>
              Page {it}
            </Link>
          ))}
        </nav>
      )}
    </>
  )
}
