import { cookies } from 'next/headers'
import { NameEditor } from './name-editor'

export default async function Page() {
  return (
    <main className="page stack">
      <h1>Saved by a Server Action</h1>
      <NameEditor name={(await cookies()).get('name')?.value ?? 'Storefront'} />
    </main>
  )
}
