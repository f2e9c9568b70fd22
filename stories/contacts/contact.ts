export const STAGES = ['Lead', 'Trial', 'Customer', 'Paused']
export const TAGS = ['Wholesale', 'Retail', 'Online', 'Priority', 'Referral', 'Overseas']

export interface Contact {
  /** Later contacts have higher ids. */
  id: number
  /** Goes up with each save, and is 0 until the first. */
  version: number
  name: string
  email: string
  stage: string
  tags: string[]
  /** A day such as 2027-03-15, or empty. */
  followUp: string
  getsNewsletter: boolean
}

export const LABELS = {
  name: 'Name',
  email: 'Email',
  stage: 'Stage',
  followUp: 'Follow up',
  tags: 'Tags',
  getsNewsletter: 'Send the newsletter',
}

export type FieldName = keyof typeof LABELS

export function blankContact(id: number): Contact {
  return { id, version: 0, name: '', email: '', stage: 'Lead', tags: [], followUp: '', getsNewsletter: false }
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
  if (name === 'followUp' && contact.followUp) return formatDay(contact.followUp)
  return contact[name] || 'none'
}
