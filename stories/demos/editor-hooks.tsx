'use client'
import { keepInPlace, type RevealGroupStore, slide, useReveal, useRevealEditor, useRevealGroup } from 'reveal-hooks'
import { Actions, EnvironmentFields, EnvironmentSummary, Environments, type RowProps, titleOf } from './environments'

function Row({ group, ...props }: RowProps & { group: RevealGroupStore }) {
  const { environment, save, remove } = props
  const isNew = !environment.name
  const reveal = useReveal({
    group,
    value: environment.id,
    defaultOpen: isNew,
    appear: true,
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
        <button {...reveal.getTriggerProps({ className: 'button', 'aria-label': `Edit ${titleOf(environment)}` })}>
          Edit
        </button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form {...editor.getFormProps({ className: 'body', noValidate: true })}>
            <EnvironmentFields editor={editor} />
            <Actions {...props} editor={editor}>
              <button {...editor.getSaveProps({ className: 'button primary' })}>Save</button>
              <button {...editor.getDiscardProps({ className: 'button', onClick: () => isNew && remove() })}>
                Cancel
              </button>
            </Actions>
          </form>
        </div>
      )}
      <div className="bottom">
        {editor.error && <p {...editor.getErrorProps({ className: 'error' })}>{editor.error.message}</p>}
        {environment.note}
      </div>
    </div>
  )
}

export function EditorFromHooks() {
  const group = useRevealGroup()
  return <Environments renderRow={(row) => <Row key={row.environment.id} group={group.store} {...row} />} />
}
