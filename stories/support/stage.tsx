import { type ReactNode, StrictMode, useEffect, useLayoutEffect, useState } from 'react'

const PHASES = ['closed', 'opening', 'open', 'closing']

/** Shows the phase of whichever panel changed last, read from the attribute that every part has. */
function PhaseView() {
  const [phase, setPhase] = useState<string | null>(null)
  useEffect(() => {
    let followed: HTMLElement | undefined
    const observer = new MutationObserver((records) => {
      const parts = records.map(({ target }) => target as HTMLElement)
      // When one panel closes another, it is the one that opens that the user is watching.
      const started = ['opening', 'closing'].map((it) => parts.find(({ dataset }) => dataset.phase === it))
      followed =
        started[0] ??
        started[1] ??
        parts.find(({ dataset }) => dataset.phase === 'open') ??
        (followed?.isConnected ? followed : parts[0])
      setPhase(followed.dataset.phase ?? null)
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
    document.documentElement.dataset.theme = theme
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
