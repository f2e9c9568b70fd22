'use server'
import { cookies } from 'next/headers'
import type { RevealError } from 'reveal-hooks'

/** Returns its refusal, since in production Next.js hides the message of an error that an action throws. */
export async function rename(fields: FormData) {
  const name = `${fields.get('name')}`.trim()
  if (!name) return { problem: 'A name needs more than spaces.' }
  if (name.toLowerCase() === 'admin') return { problem: 'That name is reserved.' }
  const jar = await cookies()
  jar.set('name', name)
  return {}
}

/** For `useActionState`, whose state is the last refusal. */
export async function changeEmail(_last: RevealError | null, fields: FormData): Promise<RevealError | null> {
  const email = `${fields.get('email')}`.trim()
  if (!/^\S+@\S+$/.test(email)) {
    return { message: 'The address was not saved.', fields: { email: 'Enter an address such as shop@example.com.' } }
  }
  const jar = await cookies()
  jar.set('email', email)
  return null
}
