'use client'
import { useActionState } from 'react'
import { RevealDiscard, RevealErrorMessage, RevealForm, RevealPanel, RevealSave, RevealStatus } from 'reveal-hooks'
import { changeEmail } from './actions'

export function EmailEditor({ email }: { email: string }) {
  const [state, action] = useActionState(changeEmail, { message: '' })
  const form = (
    <RevealForm className="body" action={action} error={state} noValidate>
      <label className="field">
        Email
        <input name="email" type="email" defaultValue={email} />
      </label>
      <RevealErrorMessage className="error" field="email" />
      <div className="row">
        <RevealSave className="button primary">Save address</RevealSave>
        <RevealDiscard className="button">Keep address</RevealDiscard>
      </div>
    </RevealForm>
  )
  // It starts open, so the form is in the server's HTML and can be submitted with scripting off.
  return (
    <RevealPanel className="card" defaultOpen focusOnOpen closeOnEscape content={form}>
      <RevealPanel.Top className="top">
        <h2>{email}</h2>
        <RevealStatus className="muted" />
        <RevealPanel.Trigger className="button">Change</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">Try an address with no “@”.</RevealPanel.Bottom>
    </RevealPanel>
  )
}
