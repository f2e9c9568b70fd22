import { useRef, useState } from 'react'
import { useForm } from 'react-hook-form'
import { RevealPanel } from 'reveal-hooks'

export function GuardedEditor() {
  const [saved, setSaved] = useState({ title: 'Spring launch' })
  const { register, handleSubmit, reset, getValues } = useForm({ defaultValues: saved })
  const dialog = useRef<HTMLDialogElement>(null)
  const isSaving = useRef(false)

  async function confirmDiscard(open: boolean) {
    const question = dialog.current
    if (open || isSaving.current || !question || getValues('title') === saved.title) return true
    question.returnValue = ''
    question.showModal()
    await new Promise((resolve) => question.addEventListener('close', resolve, { once: true }))
    return question.returnValue === 'discard'
  }

  return (
    <>
      <RevealPanel
        className="card"
        focusOnOpen
        closeOnEscape
        onBeforeChange={confirmDiscard}
        onPhaseChange={(phase) => phase === 'closed' && reset(saved)}
        content={({ close }) => (
          <form
            className="body"
            onSubmit={handleSubmit(async (values) => {
              setSaved(values)
              isSaving.current = true
              await close()
              isSaving.current = false
            })}
          >
            <label className="field">
              Title
              <input {...register('title', { required: true })} />
            </label>
            <div className="row">
              <button type="submit" className="button primary">
                Save
              </button>
              <RevealPanel.Close className="button">Cancel</RevealPanel.Close>
            </div>
          </form>
        )}
      >
        <RevealPanel.Top className="top">
          <h2>{saved.title}</h2>
          <RevealPanel.Trigger className="button">Edit</RevealPanel.Trigger>
        </RevealPanel.Top>
        <RevealPanel.Bottom className="bottom">Change the title, then try to leave without saving.</RevealPanel.Bottom>
      </RevealPanel>
      <dialog ref={dialog} className="card" aria-label="Discard your changes?">
        <form method="dialog" className="stack">
          <p>Discard your changes?</p>
          <div className="row">
            <button type="submit" className="button primary">
              Keep editing
            </button>
            <button type="submit" className="button" value="discard">
              Discard
            </button>
          </div>
        </form>
      </dialog>
    </>
  )
}
