import { useState } from 'react'
import { RevealDiscard, RevealForm, RevealPanel, type RevealPanelProps, RevealSave } from 'reveal-hooks'

export function Options(props: RevealPanelProps) {
  const [name, setName] = useState('Storefront')
  const form = (
    <RevealForm className="body" onSave={(fields) => setName(`${fields.get('name')}`.trim())}>
      <label className="field">
        Project name
        <input name="name" required pattern=".*\S.*" title="More than spaces" defaultValue={name} />
      </label>
      <p className="muted">It is printed on your invoices.</p>
      <div className="row">
        <RevealSave className="button primary">Save</RevealSave>
        <RevealDiscard className="button">Cancel</RevealDiscard>
      </div>
    </RevealForm>
  )
  return (
    <RevealPanel className="card" content={form} {...props}>
      <RevealPanel.Top className="top">
        <h2>{name}</h2>
        <span className="badge if-dirty">Unsaved</span>
        <RevealPanel.Trigger className="button">Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">
        {({ phase, isMounted }) => `This panel is ${phase}, and its content is ${isMounted ? '' : 'not '}in the DOM.`}
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}
