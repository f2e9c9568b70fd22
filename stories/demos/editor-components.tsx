'use client'
import { RevealGroup, RevealPanel } from 'reveal-hooks'
import { EnvironmentForm, EnvironmentSummary, Environments, type RowProps } from './environments'

function Row(row: RowProps) {
  const { id, name, note } = row.environment
  return (
    <RevealPanel
      className="card"
      value={id}
      focusOnOpen
      closeOnEscape
      content={({ signal, close }) => (
        <EnvironmentForm
          {...row}
          signal={signal}
          onSaved={close}
          cancelButton={<RevealPanel.Close className="button">Cancel</RevealPanel.Close>}
        />
      )}
    >
      <RevealPanel.Top className="top">
        <EnvironmentSummary environment={row.environment} />
        <RevealPanel.Trigger className="button" aria-label={`Edit ${name}`}>
          Edit
        </RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">{note}</RevealPanel.Bottom>
    </RevealPanel>
  )
}

export function EditorFromComponents() {
  return (
    <RevealGroup>
      <Environments renderRow={(row) => <Row key={row.environment.id} {...row} />} />
    </RevealGroup>
  )
}
