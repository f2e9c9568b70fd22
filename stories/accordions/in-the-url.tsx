import { useState } from 'react'
import { RevealAccordion } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

const isKnown = (key: string) => QUESTIONS.some(({ value }) => value === key)

/** `page` is the window whose address the user sees, which for a frame is the one around it. */
export function InTheUrl({ page = window }: { page?: Window }) {
  const [value, setValue] = useState(() => page.location.hash.slice(1).split(',').filter(isKnown))
  function onValueChange(next: string[]) {
    const url = new URL(page.location.href)
    url.hash = next.join()
    page.history.replaceState(page.history.state, '', url)
    setValue(next)
  }
  return <RevealAccordion multiple items={QUESTIONS} headingLevel={2} {...{ value, onValueChange }} />
}
