'use client'
import { RevealDiscard, RevealErrorMessage, RevealForm, RevealGroup, RevealPanel, RevealSave } from 'reveal-hooks'
import { EnvironmentFields, EnvironmentSummary, Environments, type RowProps } from './environments'

function Row({ environment, save, remove }: RowProps) {
  const form = (
    <RevealForm className="body" value={environment} onSave={save}>
      {(editor) => (
        <>
          <EnvironmentFields editor={editor} />
          <div className="row">
            <RevealSave className="button primary">Save</RevealSave>
            <RevealDiscard className="button">Cancel</RevealDiscard>
            <RevealDiscard className="button danger" onClick={remove}>
              Delete
            </RevealDiscard>
          </div>
        </>
      )}
    </RevealForm>
  )
  return (
    <RevealPanel className="card" value={environment.id} focusOnOpen closeOnEscape content={form}>
      <RevealPanel.Top className="top">
        <EnvironmentSummary environment={environment} />
        <RevealPanel.Trigger className="button" aria-label={`Edit ${environment.name}`}>
          Edit
        </RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">
        <RevealErrorMessage className="error" />
        {environment.note}
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}

export const EditorFromComponents = () => (
  <RevealGroup>
    <Environments renderRow={(row) => <Row key={row.environment.id} {...row} />} />
  </RevealGroup>
)
