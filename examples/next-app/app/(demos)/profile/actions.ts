'use server'
import { cookies } from 'next/headers'

/** Returns its refusal, since in production Next.js hides the message of an error that an action throws. */
export async function rename(fields: FormData) {
  const name = `${fields.get('name')}`.trim()
  if (!name) return { problem: 'A name needs more than spaces.' }
  if (name.toLowerCase() === 'admin') return { problem: 'That name is reserved.' }
  ;(await cookies()).set('name', name)
  return {}
}
