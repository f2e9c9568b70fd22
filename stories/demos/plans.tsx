import { Fragment, type ReactNode, useState } from 'react'

const PLANS = [
  {
    name: 'Starter',
    price: 0,
    note: 'For side projects',
    facts: { Seats: '1', 'Build minutes': '300', Support: 'Forum' },
  },
  {
    name: 'Team',
    price: 24,
    note: 'For products with users',
    facts: { Seats: '10', 'Build minutes': '5,000', Support: 'Email' },
  },
  {
    name: 'Scale',
    price: 96,
    note: 'For many teams at once',
    facts: { Seats: '100', 'Build minutes': '40,000', Support: 'Phone' },
  },
]

type Plan = (typeof PLANS)[number]

export interface PlanProps {
  plan: Plan
  current: Plan
  choose: () => void
}

export function Plans({ renderPlan }: { renderPlan: (props: PlanProps) => ReactNode }) {
  const [current, setCurrent] = useState(PLANS[0])
  return (
    <section className="stack">
      <h2>Plan</h2>
      <p className="muted" role="status">
        You are on {current.name}.
      </p>
      {PLANS.map((plan) => renderPlan({ plan, current, choose: () => setCurrent(plan) }))}
    </section>
  )
}

export const PlanSummary = ({ plan, current }: PlanProps) => (
  <div>
    <h3>
      {plan.name} {plan === current && <span className="badge">Current</span>}
    </h3>
    <p className="muted">${plan.price} a month</p>
  </div>
)

export const PlanFacts = ({ plan, current }: PlanProps) => (
  <dl className="facts">
    {Object.entries(plan.facts).map(([name, value]) => (
      <Fragment key={name}>
        <dt>{name}</dt>
        <dd>
          {plan !== current && <span className="muted">{current.facts[name as keyof Plan['facts']]} → </span>}
          {value}
        </dd>
      </Fragment>
    ))}
  </dl>
)
