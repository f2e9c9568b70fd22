'use client'
import { keepInPlace, type RevealGroupStore, slide, useReveal, useRevealGroup } from 'reveal-hooks'
import { EnvironmentForm, EnvironmentSummary, Environments, type RowProps } from './environments'

function Row({ group, ...row }: RowProps & { group: RevealGroupStore }) {
  const { id, name, note } = row.environment
  const reveal = useReveal({
    group,
    value: id,
    focusOnOpen: true,
    closeOnEscape: true,
    animate: slide(),
    plugins: [keepInPlace()],
  })
  return (
    <div {...reveal.getRootProps({ className: 'card' })}>
      <div className="top">
        <EnvironmentSummary environment={row.environment} />
        <button {...reveal.getTriggerProps({ className: 'button', 'aria-label': `Edit ${name}` })}>Edit</button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <EnvironmentForm
            {...row}
            signal={reveal.signal}
            onSaved={reveal.close}
            cancelButton={<button {...reveal.getCloseProps({ className: 'button' })}>Cancel</button>}
          />
        </div>
      )}
      <div className="bottom">{note}</div>
    </div>
  )
}

export function EditorFromHooks() {
  const group = useRevealGroup()
  return <Environments renderRow={(row) => <Row key={row.environment.id} group={group.store} {...row} />} />
}
