import { formatDay } from './contact'
import { EditLink } from './edit-link'
import type { Row } from './rows'

/** The second route. It has no editor, and shows what is saved. */
export function FollowUps({ rows }: { rows: Row[] }) {
  const due = rows.flatMap(({ contact, isDeleted }) => (contact.followUp && !isDeleted ? contact : []))
  due.sort((a, b) => a.followUp.localeCompare(b.followUp))
  return (
    <>
      <header>
        <h2>Follow-ups</h2>
      </header>
      <ul className="contact-list">
        {due.map(({ id, followUp }) => (
          <li key={id} className="contact follow-up">
            <EditLink rows={rows} id={id} /> {formatDay(followUp)}
          </li>
        ))}
      </ul>
      {due.length === 0 && <p className="muted">No contact has a date to follow up on.</p>}
    </>
  )
}
