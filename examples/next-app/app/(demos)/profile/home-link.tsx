'use client'
import Link from 'next/link'
import { useRouter } from 'next/navigation'

/** Leave either way with a draft, and it is there when you come back. */
export function HomeLink() {
  const router = useRouter()
  return (
    <p className="row">
      <Link href="/">Home</Link>
      <button type="button" className="button" onClick={() => router.push('/')}>
        Done
      </button>
    </p>
  )
}
