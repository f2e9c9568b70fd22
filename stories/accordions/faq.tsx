import { RevealAccordion, type RevealAccordionProps } from 'reveal-hooks'
import { QUESTIONS } from '../support/questions'

export const Faq = (props: Partial<RevealAccordionProps>) => (
  <RevealAccordion items={QUESTIONS} headingLevel={2} {...props} />
)
