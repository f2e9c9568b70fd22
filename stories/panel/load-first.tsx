import { useState } from 'react'
import { RevealPanel } from 'reveal-hooks'

async function fetchLog() {
  await new Promise((resolve) => setTimeout(resolve, 600))
  return ['Installed 214 packages', 'Built in 38 seconds', 'Released to 12 instances']
}

export function LoadFirst() {
  const [lines, setLines] = useState<string[]>()
  const log = (
    <ol className="body" style={{ margin: 0, listStylePosition: 'inside' }}>
      {lines?.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ol>
  )
  return (
    <RevealPanel className="card" content={log} onBeforeChange={async () => lines ?? setLines(await fetchLog())}>
      {/* With both attributes an element toggles, and gets the role and the keys of a button. */}
      <RevealPanel.Top className="top" style={{ cursor: 'pointer' }} data-trigger-collapse data-trigger-restore>
        {({ isOpen, isPending }) => (
          <>
            <strong>Deploy 482</strong>
            <span className="muted">{isPending ? 'Loading…' : isOpen ? 'Hide the log' : 'Show the log'}</span>
          </>
        )}
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">Succeeded in 51 seconds</RevealPanel.Bottom>
    </RevealPanel>
  )
}
