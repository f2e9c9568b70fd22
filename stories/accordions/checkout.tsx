import { RevealContent, RevealGroup, RevealHeading, RevealRoot, RevealTrigger, slide } from 'reveal-hooks'

const STEPS = [
  { name: 'Contact', field: 'Email' },
  { name: 'Delivery', field: 'Address' },
  { name: 'Payment', field: 'Card number' },
]

export function Checkout() {
  return (
    <RevealGroup
      as="ol"
      className="reveal"
      data-variant="card"
      data-numbered
      collapsible={false}
      defaultValue={[0] as number[]}
    >
      {({ open }) =>
        STEPS.map(({ name, field }, step) => (
          <RevealRoot key={name} as="li" value={step} keepMounted focusOnOpen animate={slide()}>
            <RevealHeading level={2}>
              <RevealTrigger>{name}</RevealTrigger>
            </RevealHeading>
            <RevealContent className="stack">
              <label className="field">
                {field}
                <input />
              </label>
              {STEPS[step + 1] && (
                <button type="button" className="button primary" onClick={() => open(step + 1)}>
                  Continue to {STEPS[step + 1].name}
                </button>
              )}
            </RevealContent>
          </RevealRoot>
        ))
      }
    </RevealGroup>
  )
}
