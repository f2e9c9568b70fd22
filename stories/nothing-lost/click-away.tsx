import { useState } from 'react'
import { closeOnOutsidePress, RevealDiscard, RevealForm, RevealPanel, RevealStatus } from 'reveal-hooks'

export function ClickAway() {
  const [name, setName] = useState('Roadmap')
  const form = (
    <RevealForm className="body" whenDirty="save" onSave={(fields) => setName(String(fields.get('name')).trim())}>
      <label className="field">
        Name
        <input name="name" defaultValue={name} required pattern=".*\S.*" title="Enter a name." />
      </label>
      <div className="row">
        <RevealDiscard className="button">Cancel</RevealDiscard>
      </div>
    </RevealForm>
  )
  return (
    <RevealPanel className="card" content={form} plugins={[closeOnOutsidePress()]} focusOnOpen closeOnEscape>
      <RevealPanel.Top className="top">
        <h2>{name}</h2>
        <RevealStatus className="muted" />
        <RevealPanel.Trigger className="button">Rename</RevealPanel.Trigger>
      </RevealPanel.Top>
    </RevealPanel>
  )
}
