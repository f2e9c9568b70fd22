'use server'
import { cookies } from 'next/headers'

/** Returns its refusal, since in production Next.js hides the message of an error that an action throws. */
export async function rename(fields: FormData) {
  const name = `${fields.get('name')}`.trim()
  if (!name) return { error: 'A name needs more than spaces.' }
  if (name.toLowerCase() === 'admin') return { error: 'That name is reserved.' }
  const jar = await cookies()
  jar.set('name', name)
}

interface State {
  message?: string
  errors?: { email?: string[] }
}

/** For `useActionState`. */
export async function changeEmail(_last: State, fields: FormData): Promise<State> {
  const email = `${fields.get('email')}`.trim()
  if (!/^\S+@\S+$/.test(email)) return { errors: { email: ['Enter an address such as shop@example.com.'] } }
  const jar = await cookies()
  jar.set('email', email)
  return { message: '' }
}
