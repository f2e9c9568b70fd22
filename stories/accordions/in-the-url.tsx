import { useState } from 'react'
import { RevealAccordion } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

export function InTheUrl() {
  const [value, setValue] = useState(() => new URLSearchParams(location.search).getAll('open'))
  function onValueChange(next: string[]) {
    const url = new URL(location.href)
    url.searchParams.delete('open')
    for (const key of next) url.searchParams.append('open', key)
    history.replaceState(history.state, '', url)
    setValue(next)
  }
  return (
    <div className="stack">
      <p className="muted" style={{ overflowWrap: 'anywhere' }}>
        Reload this frame and the same items are open: <code>?{value.map((key) => `open=${key}`).join('&')}</code>
      </p>
      <RevealAccordion multiple items={QUESTIONS} headingLevel={2} {...{ value, onValueChange }} />
    </div>
  )
}
