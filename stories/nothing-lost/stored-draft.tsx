import { useState } from 'react'
import { draftStorage, keepInPlace, slide, useReveal, useRevealEditor } from 'reveal-hooks'

const timeOf = (milliseconds: number) =>
  new Date(milliseconds).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function StoredDraft() {
  const [replies, setReplies] = useState<{ id: number; text: string }[]>([])
  const reveal = useReveal({ animate: slide(), plugins: [keepInPlace()], focusOnOpen: true, closeOnEscape: true })
  const editor = useRevealEditor(reveal, {
    value: '' as string,
    storage: draftStorage('reply-to-ticket-88', { area: 'local' }),
    onSave(text) {
      if (!text.trim()) throw new Error('Write something first.')
      setReplies([...replies, { id: Date.now(), text }])
    },
  })
  return (
    <div {...reveal.getRootProps({ className: 'card' })}>
      <div className="top">
        <h2>Where is my invoice?</h2>
        <span className="badge if-dirty">Draft</span>
        <button {...reveal.getTriggerProps({ className: 'button' })}>Reply</button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form {...editor.getFormProps({ className: 'body' })}>
            <label className="field">
              Your reply
              <textarea rows={3} value={editor.draft} onChange={({ target }) => editor.setDraft(target.value)} />
            </label>
            {editor.error && <p {...editor.getErrorProps({ className: 'error' })}>{editor.error.message}</p>}
            <div className="row">
              <button {...editor.getSaveProps({ className: 'button primary' })}>Send</button>
              <button {...editor.getDiscardProps({ className: 'button' })}>Discard</button>
            </div>
          </form>
        </div>
      )}
      <div className="bottom">
        {editor.restoredAt !== null && (
          <p className="row">
            Draft restored from {timeOf(editor.restoredAt)}.
            <button {...editor.getDiscardProps({ className: 'button' })}>Discard the draft</button>
          </p>
        )}
        {replies.length ? replies.map(({ id, text }) => <p key={id}>You: {text}</p>) : 'No replies yet'}
      </div>
    </div>
  )
}
