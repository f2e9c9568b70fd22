import { useEffect, useState } from 'react'
import { RevealAccordion } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

const isKnown = (key: string) => QUESTIONS.some(({ value }) => value === key)

function readOpen(page: Window) {
  const keys = new URLSearchParams(page.location.search).get('open') ?? ''
  return keys.split(',').filter(isKnown)
}

/** `page` is the window whose address the user sees, which for a frame is the one around it. */
export function InTheUrl({ page = window }: { page?: Window }) {
  const [value, setValue] = useState(() => readOpen(page))

  useEffect(() => {
    const followHistory = () => setValue(readOpen(page))
    page.addEventListener('popstate', followHistory)
    return () => page.removeEventListener('popstate', followHistory)
  }, [page])

  function onValueChange(next: string[]) {
    const url = new URL(page.location.href)
    url.searchParams.set('open', next.join())
    page.history.pushState(page.history.state, '', url)
    // `pushState` tells nobody, and the page's router has to know too.
    page.dispatchEvent(new PopStateEvent('popstate', { state: page.history.state }))
  }

  return <RevealAccordion multiple items={QUESTIONS} headingLevel={2} value={value} onValueChange={onValueChange} />
}
