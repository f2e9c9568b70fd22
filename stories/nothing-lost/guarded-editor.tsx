import { useEffect, useRef, useState } from 'react'
import {
  RevealErrorMessage,
  RevealForm,
  RevealPanel,
  RevealSave,
  useRevealEditor,
  useRevealPanelState,
} from 'reveal-hooks'

function Question() {
  const { isAsking, discard, keepEditing } = useRevealEditor(useRevealPanelState())
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => {
    if (isAsking) dialog.current?.showModal()
    else dialog.current?.close()
  }, [isAsking])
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
  function save(fields: FormData) {
    const next = `${fields.get('title')}`.trim()
    if (!next) throw { fields: { title: 'Give the campaign a title.' } }
    setTitle(next)
  }
  const form = (
    <RevealForm className="body" noValidate whenDirty="ask" onSave={save}>
      <label className="field">
        Title
        <input name="title" required defaultValue={title} />
      </label>
      <RevealErrorMessage field="title" className="error" />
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
      <RevealPanel.Bottom className="bottom">Goes to 2,400 subscribers</RevealPanel.Bottom>
      <Question />
    </RevealPanel>
  )
}
