import { useState } from 'react'
import { RevealErrorMessage, RevealForm, RevealPanel, RevealStatus } from 'reveal-hooks'

export function Autosave() {
  const [notes, setNotes] = useState('Meet at the stand at nine.')

  async function save(fields: FormData) {
    await new Promise((resolve) => setTimeout(resolve, 400))
    setNotes(String(fields.get('notes')))
  }

  const form = (
    <RevealForm className="body" autoSaveMs={800} onSave={save}>
      <label className="field">
        Notes
        <textarea name="notes" rows={3} defaultValue={notes} />
      </label>
    </RevealForm>
  )
  return (
    <RevealPanel className="card" content={form} focusOnOpen closeOnEscape>
      <RevealPanel.Top className="top">
        <h2>Trade fair</h2>
        <RevealStatus className="muted" />
        <RevealPanel.Trigger className="button">Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">
        <RevealErrorMessage className="error" />
        On the server: {notes}
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}
