import { useRef, useState } from 'react'
import {
  RevealContent,
  RevealErrorMessage,
  RevealForm,
  RevealGroup,
  RevealHeading,
  RevealRoot,
  RevealSave,
  RevealTrigger,
  slide,
  useRevealDrafts,
} from 'reveal-hooks'

const STEPS = [
  {
    name: 'Contact',
    field: 'Email',
    rule: /^\S+@\S+\.\S+$/,
    problem: 'Enter an email address, such as orders@example.com.',
  },
  { name: 'Delivery', field: 'Address', rule: /\S/, problem: 'Enter an address.' },
  { name: 'Payment', field: 'Gift card number', rule: /^(\d ?){8}$/, problem: 'Enter eight digits. Any will do.' },
]

interface StepProps {
  index: number
  answers: string[]
  onAnswer: (answer: string) => void
}

function Step({ index, answers, onAnswer }: StepProps) {
  const { name, field, rule, problem } = STEPS[index]
  function save(fields: FormData) {
    const answer = `${fields.get('answer')}`.trim()
    if (!rule.test(answer)) throw { fields: { answer: problem } }
    onAnswer(answer)
  }
  return (
    <RevealRoot as="li" value={index} disabled={index > answers.length} focusOnOpen animate={slide()}>
      <RevealHeading level={2}>
        <RevealTrigger>
          {name} <span className="muted summary">{answers[index]}</span> <span className="badge if-dirty">Unsaved</span>
        </RevealTrigger>
      </RevealHeading>
      <RevealContent>
        <RevealForm className="stack" noValidate onSave={save}>
          <label className="field">
            {field}
            <input name="answer" required autoComplete="off" defaultValue={answers[index]} />
          </label>
          <RevealErrorMessage field="answer" className="error" />
          <div className="row">
            <RevealSave className="button primary">Continue</RevealSave>
          </div>
        </RevealForm>
      </RevealContent>
    </RevealRoot>
  )
}

function Review({ disabled, onOrder }: { disabled: boolean; onOrder: () => void }) {
  const { hasDrafts } = useRevealDrafts()
  // Focus goes to the text, so that one Enter too many does not place the order.
  const total = useRef<HTMLParagraphElement>(null)
  return (
    <RevealRoot as="li" value={STEPS.length} disabled={disabled} focusOnOpen={total} animate={slide()}>
      <RevealHeading level={2}>
        <RevealTrigger>Review</RevealTrigger>
      </RevealHeading>
      <RevealContent className="stack">
        <p ref={total} tabIndex={-1}>
          {hasDrafts ? 'Go back to the step that is unsaved, and continue from there.' : '2 × desk lamp, $84.00.'}
        </p>
        <div className="row">
          <button type="button" className="button primary" disabled={hasDrafts} onClick={onOrder}>
            Place the order
          </button>
        </div>
      </RevealContent>
    </RevealRoot>
  )
}

const takeFocus = (element: HTMLElement | null) => element?.focus()

export function Checkout() {
  const [step, setStep] = useState(0)
  const [answers, setAnswers] = useState<string[]>([])
  const [isOrdered, setOrdered] = useState(false)

  function answer(index: number, text: string) {
    const next = [...answers]
    next[index] = text
    setAnswers(next)
    setStep(next.length)
  }

  if (isOrdered) {
    return (
      <section className="card stack" style={{ padding: '1rem' }}>
        <h2 ref={takeFocus} tabIndex={-1}>
          Your order is placed
        </h2>
        <p>
          It goes to {answers[1]}, and the receipt to {answers[0]}.
        </p>
      </section>
    )
  }
  return (
    <RevealGroup
      as="ol"
      className="reveal"
      data-variant="card"
      data-numbered
      collapsible={false}
      value={[step]}
      onValueChange={([next]) => setStep(next)}
    >
      {STEPS.map(({ name }, index) => (
        <Step key={name} index={index} answers={answers} onAnswer={(text) => answer(index, text)} />
      ))}
      <Review disabled={answers.length < STEPS.length} onOrder={() => setOrdered(true)} />
    </RevealGroup>
  )
}
