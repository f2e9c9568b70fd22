import { type ReactNode, StrictMode, useEffect, useLayoutEffect, useState } from 'react'

const PHASES = ['closed', 'opening', 'open', 'closing']

/** Shows the phase of whichever panel changed last, read from the attribute that every part has. */
function PhaseView() {
  const [phase, setPhase] = useState<string | null>(null)
  useEffect(() => {
    const observer = new MutationObserver((records) => {
      const parts = records.map(({ target }) => target as HTMLElement)
      setPhase((parts.find(({ dataset }) => dataset.state === 'open') ?? parts[0]).getAttribute('data-phase'))
    })
    observer.observe(document.body, { subtree: true, attributeFilter: ['data-phase'] })
    return () => observer.disconnect()
  }, [])
  return (
    <ol className="phases" aria-label="Phase of the last panel to change">
      {PHASES.map((it) => (
        <li key={it} aria-current={it === phase}>
          {it}
        </li>
      ))}
    </ol>
  )
}

export function Stage({ theme = 'light', children }: { theme?: string; children: ReactNode }) {
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme
  }, [theme])
  return (
    <StrictMode>
      <main className="page">
        {children}
        <PhaseView />
      </main>
    </StrictMode>
  )
}
