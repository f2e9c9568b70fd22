import { createRevealGroupStore, RevealAccordion, useRevealStore } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

const ITEMS = Array.from({ length: 200 }, (_, index) => {
  const { label, content } = QUESTIONS[index % QUESTIONS.length]
  return { value: index, label: `${index + 1}. ${label}`, content }
})

const questions = createRevealGroupStore({ multiple: true })

function Toolbar() {
  const count = useRevealStore(questions, ({ value }) => value.length)
  return (
    <div className="row">
      <button type="button" className="button" onClick={questions.openAll}>
        Expand all
      </button>
      <button type="button" className="button" onClick={questions.closeAll}>
        Collapse all
      </button>
      <output className="muted">{count} open</output>
    </div>
  )
}

export const ExpandAll = () => (
  <div className="stack">
    <Toolbar />
    <RevealAccordion store={questions} items={ITEMS} headingLevel={2} data-variant="card" />
  </div>
)
