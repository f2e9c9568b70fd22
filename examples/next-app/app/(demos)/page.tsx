import Link from 'next/link'
// A Server Component: there is no 'use client' in this file.
import { RevealAccordion, RevealClose, RevealPanel, RevealTrigger } from 'reveal-hooks'
import { DeliveryFromComponents } from '../../copied/demos/delivery-components'
import { PlansFromHooks } from '../../copied/demos/plans-hooks'

const ITEMS = [
  { value: 'links', label: 'Can I link into a closed item?', content: <p id="deep-link">You just have.</p> },
]

export default function Page() {
  return (
    <main className="page stack" style={{ gap: '2rem' }}>
      <h1>reveal-hooks in Next.js</h1>
      <RevealPanel
        className="card"
        id="server"
        magicMotion
        content={
          <div className="body">
            <p>This text was rendered on the server.</p>
            <RevealClose className="button">Got it</RevealClose>
          </div>
        }
      >
        <RevealPanel.Top className="top">
          <h2>From a Server Component</h2>
          <RevealTrigger asChild>
            <button type="button" className="button">
              Read
            </button>
          </RevealTrigger>
        </RevealPanel.Top>
        <RevealPanel.Bottom className="bottom">
          See also <a href="/radix">an accordion written for Radix</a>, and{' '}
          <Link href="/profile">an editor that saves by a Server Action</Link>.
        </RevealPanel.Bottom>
      </RevealPanel>
      <PlansFromHooks />
      <DeliveryFromComponents />
      <RevealAccordion findable items={ITEMS} headingLevel={2} data-variant="card" />
    </main>
  )
}
