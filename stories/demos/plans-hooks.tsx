'use client'
import { keepInPlace, type RevealGroupStore, slide, useReveal, useRevealGroup } from 'reveal-hooks'
import { PlanFacts, type PlanProps, PlanSummary, Plans } from './plans'

function PlanCard({ group, ...props }: PlanProps & { group: RevealGroupStore }) {
  const { name, note } = props.plan
  const reveal = useReveal({ group, value: name, animate: slide(), plugins: [keepInPlace()] })
  return (
    <div {...reveal.getRootProps({ className: 'card' })}>
      <div className="top">
        <PlanSummary {...props} />
        <button {...reveal.getTriggerProps({ className: 'button', 'aria-label': `Compare ${name}` })}>Compare</button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps({ className: 'body' })}>
          <PlanFacts {...props} />
          <button {...reveal.getCloseProps({ className: 'button primary', onClick: props.choose })}>
            Choose {name}
          </button>
        </div>
      )}
      <div className="bottom">{note}</div>
    </div>
  )
}

export function PlansFromHooks() {
  const group = useRevealGroup()
  return <Plans renderPlan={(props) => <PlanCard key={props.plan.name} group={group.store} {...props} />} />
}
