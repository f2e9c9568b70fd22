import { RevealAccordion } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

const items = QUESTIONS.map((item) => ({ ...item, content: <p id={item.value}>{item.content}</p> }))

export const SearchableFaq = () => (
  <div className="stack">
    <p className="muted">
      Most asked:{' '}
      <a href="#export" target="_self">
        exports
      </a>{' '}
      and{' '}
      <a href="#regions" target="_self">
        regions
      </a>
      .
    </p>
    <RevealAccordion findable items={items} headingLevel={2} data-variant="card" data-size="large" />
  </div>
)
