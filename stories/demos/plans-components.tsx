'use client'
import { RevealClose, RevealGroup, RevealPanel, RevealTrigger } from 'reveal-hooks'
import { PlanFacts, type PlanProps, PlanSummary, Plans } from './plans'

function PlanCard(props: PlanProps) {
  const { name, note } = props.plan
  const details = (
    <div className="body">
      <PlanFacts {...props} />
      <RevealClose className="button primary" onClick={props.choose}>
        Choose {name}
      </RevealClose>
    </div>
  )
  return (
    <RevealPanel className="card" value={name} content={details}>
      <RevealPanel.Top className="top">
        <PlanSummary {...props} />
        <RevealTrigger className="button" aria-label={`Compare ${name}`}>
          Compare
        </RevealTrigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">{note}</RevealPanel.Bottom>
    </RevealPanel>
  )
}

export function PlansFromComponents() {
  return (
    <RevealGroup>
      <Plans renderPlan={(props) => <PlanCard key={props.plan.name} {...props} />} />
    </RevealGroup>
  )
}
