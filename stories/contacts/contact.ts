import { z } from 'zod'

export const STAGES = ['Lead', 'Trial', 'Customer', 'Paused']
export const TAGS = ['Wholesale', 'Retail', 'Online', 'Priority', 'Referral', 'Overseas']

export interface Contact {
  /** The server gives it, and until then it is `NEW_ID`. */
  id: number
  /** Goes up with each save. */
  version: number
  name: string
  email: string
  stage: string
  tags: string[]
  /** A day such as 2027-03-15, or empty. */
  followUp: string
  phones: { id: string; number: string }[]
  getsNewsletter: boolean
}

export const NEW_ID = 0

const phoneNumber = z.string().trim().regex(/\d/, 'Enter a number, or remove this line.')

export const contactSchema = z.object({
  name: z.string().trim().min(1, 'Enter a name.'),
  email: z.string().trim().toLowerCase().pipe(z.email('Enter an address such as name@example.com.')),
  phones: z.array(z.object({ id: z.string(), number: phoneNumber })),
})

export const LABELS = {
  name: 'Name',
  email: 'Email',
  stage: 'Stage',
  followUp: 'Follow up',
  tags: 'Tags',
  phones: 'Phones',
  getsNewsletter: 'Send the newsletter',
}

export type FieldName = keyof typeof LABELS

export const BLANK_CONTACT: Contact = {
  id: NEW_ID,
  version: 0,
  name: '',
  email: '',
  stage: 'Lead',
  tags: [],
  followUp: '',
  phones: [],
  getsNewsletter: false,
}

export const toDate = (day: string) => new Date(`${day}T00:00`)

export function toDay(date: Date) {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()]
  return parts.map((part) => `${part}`.padStart(2, '0')).join('-')
}

export function addDays(date: Date, days: number) {
  return toDay(new Date(date.getFullYear(), date.getMonth(), date.getDate() + days))
}

export const formatDay = (day: string) => toDate(day).toLocaleDateString('en', { dateStyle: 'medium' })

export function describeField(contact: Contact, name: FieldName) {
  if (name === 'getsNewsletter') return contact.getsNewsletter ? 'on' : 'off'
  if (name === 'tags') return contact.tags.join(', ') || 'none'
  if (name === 'phones') return contact.phones.map((it) => it.number).join(', ') || 'none'
  if (name === 'followUp' && contact.followUp) return formatDay(contact.followUp)
  return contact[name] || 'none'
}
