'use client'
import { draftStorage, RevealDiscard, RevealErrorMessage, RevealForm, RevealPanel, RevealSave } from 'reveal-hooks'
import { rename } from './actions'

export function NameEditor({ name }: { name: string }) {
  const form = (
    <RevealForm className="body" onSave={rename} storage={draftStorage('profile-name')}>
      <label className="field">
        Name
        <input name="name" required defaultValue={name} />
      </label>
      <div className="row">
        <RevealSave className="button primary">Save</RevealSave>
        <RevealDiscard className="button">Cancel</RevealDiscard>
      </div>
    </RevealForm>
  )
  // With `keepMounted` the form is there after a reload, so the closed row knows of its stored draft.
  return (
    <RevealPanel className="card" focusOnOpen closeOnEscape keepMounted content={form}>
      <RevealPanel.Top className="top">
        <h2>{name}</h2>
        <span className="badge if-dirty">Unsaved</span>
        <span className="badge if-saving">Saving…</span>
        <RevealPanel.Trigger className="button">Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">
        <RevealErrorMessage className="error" />
        Try “admin”, or reload the page while you type.
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}
