import { useEffect, useRef, useState } from 'react'
import { RevealForm, RevealPanel, RevealSave, useRevealEditor, useRevealPanelState } from 'reveal-hooks'

function Question() {
  const { isAsking, discard, keepEditing } = useRevealEditor(useRevealPanelState())
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => (isAsking ? dialog.current?.showModal() : dialog.current?.close()), [isAsking])
  return (
    <dialog ref={dialog} className="card" aria-label="Discard your changes?" onClose={keepEditing}>
      <form method="dialog" className="stack">
        <p>Discard your changes?</p>
        <div className="row">
          <button type="submit" className="button primary">
            Keep editing
          </button>
          <button type="button" className="button" onClick={discard}>
            Discard
          </button>
        </div>
      </form>
    </dialog>
  )
}

export function GuardedEditor() {
  const [title, setTitle] = useState('Spring launch')
  const form = (
    <RevealForm className="body" whenDirty="ask" onSave={(fields) => setTitle(`${fields.get('title')}`)}>
      <label className="field">
        Title
        <input name="title" required defaultValue={title} />
      </label>
      <div className="row">
        <RevealSave className="button primary">Save</RevealSave>
        <RevealPanel.Close className="button">Cancel</RevealPanel.Close>
      </div>
    </RevealForm>
  )
  return (
    <RevealPanel className="card" focusOnOpen closeOnEscape content={form}>
      <RevealPanel.Top className="top">
        <h2>{title}</h2>
        <RevealPanel.Trigger className="button">Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">Change the title, then try to leave without saving.</RevealPanel.Bottom>
      <Question />
    </RevealPanel>
  )
}
