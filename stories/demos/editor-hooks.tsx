'use client'
import { keepInPlace, type RevealGroupStore, slide, useReveal, useRevealEditor, useRevealGroup } from 'reveal-hooks'
import { EnvironmentFields, EnvironmentSummary, Environments, type RowProps } from './environments'

function Row({ group, environment, save, remove }: RowProps & { group: RevealGroupStore }) {
  const { id, name, note } = environment
  const reveal = useReveal({
    group,
    value: id,
    focusOnOpen: true,
    closeOnEscape: true,
    animate: slide(),
    plugins: [keepInPlace()],
  })
  const editor = useRevealEditor(reveal, { value: environment, onSave: save })
  return (
    <div {...reveal.getRootProps({ className: 'card' })}>
      <div className="top">
        <EnvironmentSummary environment={environment} />
        <button {...reveal.getTriggerProps({ className: 'button', 'aria-label': `Edit ${name}` })}>Edit</button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form {...editor.getFormProps({ className: 'body' })}>
            <EnvironmentFields editor={editor} />
            <div className="row">
              <button {...editor.getSaveProps({ className: 'button primary' })}>Save</button>
              <button {...editor.getDiscardProps({ className: 'button' })}>Cancel</button>
              <button {...editor.getDiscardProps({ className: 'button danger', onClick: remove })}>Delete</button>
            </div>
          </form>
        </div>
      )}
      <div className="bottom">
        {editor.error && <p {...editor.getErrorProps({ className: 'error' })}>{editor.error.message}</p>}
        {note}
      </div>
    </div>
  )
}

export function EditorFromHooks() {
  const group = useRevealGroup()
  return <Environments renderRow={(row) => <Row key={row.environment.id} group={group.store} {...row} />} />
}
