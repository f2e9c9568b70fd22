import { useState } from 'react'
import { BLANK_CONTACT, type Contact, NEW_ID } from './contact'

export const PAGE_SIZE = 4

export interface Row {
  contact: Contact
  isDeleted: boolean
}

export const pageOf = (rows: Row[], id: number) =>
  Math.max(Math.floor(rows.findIndex((it) => it.contact.id === id) / PAGE_SIZE), 0) + 1

/** A contact that someone else deletes keeps its row, and its place, for as long as it has a draft. */
export function useRows(contacts: Contact[], draftIds: number[]): Row[] {
  const [seen, setSeen] = useState(contacts)
  const isGone = (id: number) => id !== NEW_ID && !contacts.some((it) => it.id === id)
  const known = [...contacts]
  for (const [index, contact] of seen.entries()) if (isGone(contact.id)) known.splice(index, 0, contact)
  if (contacts.some((it) => !seen.includes(it))) setSeen(known)

  const neverSeen = draftIds.filter((id) => isGone(id) && !known.some((it) => it.id === id))
  return [...known, ...neverSeen.map((id) => ({ ...BLANK_CONTACT, id, name: 'A deleted contact' }))]
    .map((contact) => ({ contact, isDeleted: isGone(contact.id) }))
    .filter(({ contact, isDeleted }) => !isDeleted || draftIds.includes(contact.id))
}
