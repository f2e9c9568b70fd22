import { cookies } from 'next/headers'
import { EmailEditor } from './email-editor'
import { HomeLink } from './home-link'
import { NameEditor } from './name-editor'

export default async function Page() {
  const jar = await cookies()
  return (
    <main className="page stack">
      <h1>Saved by a Server Action</h1>
      <NameEditor name={jar.get('name')?.value ?? 'Storefront'} />
      <EmailEditor email={jar.get('email')?.value ?? 'shop@example.com'} />
      <HomeLink />
    </main>
  )
}
