'use client'
import Link from 'next/link'
import { useLeaveCheck } from './use-leave-check'

export function HomeLink() {
  return (
    <Link href="/" onNavigate={useLeaveCheck()}>
      Home
    </Link>
  )
}
