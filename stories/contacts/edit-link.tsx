import { Link } from 'react-router'
import { pageOf, type Row } from './rows'

/** It goes to the contact's page of the list, where `useContactEditor` opens the row. */
export function EditLink({ rows, id }: { rows: Row[]; id: number }) {
  const name = rows.find((it) => it.contact.id === id)?.contact.name ?? 'New contact'
  return (
    <Link to={`/?page=${pageOf(rows, id)}`} state={{ edit: id }}>
      {name}
    </Link>
  )
}
