import type { ReactNode } from 'react'
import 'reveal-hooks/styles.css'
import '../../copied/demos/demos.css'

export const metadata = { title: 'reveal-hooks in Next.js', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
