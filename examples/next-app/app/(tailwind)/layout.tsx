import type { ReactNode } from 'react'
import './tailwind.css'

export const metadata = { title: 'Radix’s markup on reveal-hooks', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="bg-slate-50 text-slate-900">{children}</body>
    </html>
  )
}
