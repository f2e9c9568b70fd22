import { Hide, RevealAccordion, Show } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

export const Responsive = () => (
  <>
    <Show below="md">
      <RevealAccordion items={QUESTIONS} headingLevel={2} data-variant="card" data-size="full-bleed" />
    </Show>
    <Hide below="md">
      <div className="columns">
        {QUESTIONS.map(({ value, label, content }) => (
          <section key={value} className="stack">
            <h2>{label}</h2>
            <p>{content}</p>
          </section>
        ))}
      </div>
    </Hide>
  </>
)
