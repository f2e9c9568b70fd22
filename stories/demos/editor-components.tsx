'use client'
import { RevealDiscard, RevealErrorMessage, RevealForm, RevealGroup, RevealPanel, RevealSave } from 'reveal-hooks'
import { Actions, EnvironmentFields, EnvironmentSummary, Environments, type RowProps, titleOf } from './environments'

function Row(props: RowProps) {
  const { environment, save, remove } = props
  const isNew = !environment.name
  const form = (
    <RevealForm className="body" noValidate value={environment} onSave={save}>
      {(editor) => (
        <>
          <EnvironmentFields editor={editor} />
          <Actions {...props} editor={editor}>
            <RevealSave className="button primary">Save</RevealSave>
            <RevealDiscard className="button" onClick={() => isNew && remove()}>
              Cancel
            </RevealDiscard>
          </Actions>
        </>
      )}
    </RevealForm>
  )
  return (
    <RevealPanel
      className="card"
      value={environment.id}
      defaultOpen={isNew}
      appear
      focusOnOpen
      closeOnEscape
      content={form}
    >
      <RevealPanel.Top className="top">
        <EnvironmentSummary environment={environment} />
        <RevealPanel.Trigger className="button" aria-label={`Edit ${titleOf(environment)}`}>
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
