// A pretend server, with its records in localStorage. In your app, these three functions call `fetch`.
import { addDays, BLANK_CONTACT, type Contact, NEW_ID, STAGES, TAGS, toDate } from './contact'

export type Mood = 'normal' | 'slow' | 'failing' | 'colleague'

const KEY = 'contacts-on-server'

const SAMPLES = [
  { name: 'Harbour Books', email: 'orders@harbour.example', stage: 'Customer', tags: ['Retail', 'Priority'] },
  { name: 'Juniper Coffee', email: 'hello@juniper.example', stage: 'Trial', tags: ['Wholesale'] },
  { name: 'Foundry Cycles', email: 'desk@foundry.example', stage: 'Lead', tags: ['Online', 'Overseas'] },
  { name: 'Lumen Studio', email: 'team@lumen.example', stage: 'Paused', tags: ['Online'] },
  { name: 'Meadow Bakery', email: 'post@meadow.example', stage: 'Customer', tags: ['Wholesale', 'Referral'] },
  { name: 'North Quay Fish', email: 'catch@northquay.example', stage: 'Lead', tags: ['Retail'] },
  { name: 'Orchard Print', email: 'jobs@orchard.example', stage: 'Trial', tags: ['Online', 'Priority'] },
].map((sample, index) => ({
  ...BLANK_CONTACT,
  ...sample,
  id: index + 1,
  version: 1,
  followUp: addDays(new Date(), 3 + index * 6),
  phones: [{ id: 'first', number: `020 7946 010${index}` }],
  getsNewsletter: index < 2,
}))

let mood: Mood = 'normal'
/** The colleague gets to each contact once, so that the next save can succeed. */
const editedByColleague = new Set<number>()

export function setMood(next: Mood) {
  mood = next
  editedByColleague.clear()
}

export const resetServer = () => localStorage.removeItem(KEY)

const read = (): Contact[] => JSON.parse(localStorage.getItem(KEY) ?? 'null') ?? SAMPLES
const others = (id: number) => read().filter((it) => it.id !== id)
const write = (contacts: Contact[]) => localStorage.setItem(KEY, JSON.stringify(contacts))
const replace = (contact: Contact) => write(read().map((it) => (it.id === contact.id ? contact : it)))
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

async function travel() {
  const isFailing = mood === 'failing'
  await wait(mood === 'slow' ? 3000 : 300)
  if (isFailing) throw { status: 503, message: 'The server is not answering. Try again in a moment.' }
}

/** Changes whatever `mine` changes, but differently, and adds a tag as well. */
function playColleague(saved: Contact, mine: Contact): Contact {
  const spareTag = TAGS.find((tag) => !saved.tags.includes(tag) && !mine.tags.includes(tag))
  const theirs = { ...saved, version: saved.version + 1 }
  if (spareTag) theirs.tags = [...saved.tags, spareTag]
  if (mine.name !== saved.name) theirs.name = `${saved.name} Ltd`
  if (mine.email !== saved.email) theirs.email = saved.email.replace('@', '.accounts@')
  if (mine.stage !== saved.stage) theirs.stage = STAGES.filter((it) => it !== saved.stage && it !== mine.stage)[0]
  if (mine.followUp !== saved.followUp) theirs.followUp = addDays(mine.followUp ? toDate(mine.followUp) : new Date(), 7)
  return theirs
}

export async function fetchContacts() {
  await wait(100)
  return read()
}

export async function saveContact(contact: Contact) {
  await travel()
  const rival = others(contact.id).find((it) => it.email === contact.email)
  if (rival) throw { status: 422, fields: { email: `${rival.name} already has this address.` } }
  if (contact.id === NEW_ID) return write([{ ...contact, id: Date.now(), version: 1 }, ...read()])

  let saved = read().find((it) => it.id === contact.id)
  if (!saved) throw { status: 404, message: 'This contact has been deleted, so it cannot be saved.' }
  if (mood === 'colleague' && !editedByColleague.has(saved.id)) {
    editedByColleague.add(saved.id)
    saved = playColleague(saved, contact)
    replace(saved)
  }
  if (saved.version !== contact.version) {
    throw { status: 409, message: 'A colleague has just changed this contact. Look it over, and save again.' }
  }
  replace({ ...contact, version: contact.version + 1 })
}

export async function deleteContact(id: number) {
  await travel()
  write(others(id))
}
