import { useRef, useState } from 'react'
import { draftStorage, keepInPlace, slide, useReveal, useRevealEditor } from 'reveal-hooks'

const timeOf = (milliseconds: number) =>
  new Date(milliseconds).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function StoredDraft() {
  const [replies, setReplies] = useState<{ id: number; text: string }[]>([])
  const trigger = useRef<HTMLButtonElement>(null)
  const reveal = useReveal({ animate: slide(), plugins: [keepInPlace()], focusOnOpen: true, closeOnEscape: true })
  const editor = useRevealEditor(reveal, {
    value: { text: '' },
    storage: draftStorage('reply-to-ticket-88', { area: 'local' }),
    onSave({ text }) {
      if (!text.trim()) throw { fields: { text: 'Write something first.' } }
      setReplies([...replies, { id: Date.now(), text }])
    },
  })
  const message = editor.error?.fields?.text
  return (
    <div {...reveal.getRootProps({ className: 'card' })}>
      <div className="top">
        <h2>Where is my invoice?</h2>
        <span className="badge if-dirty">Draft</span>
        <button {...reveal.getTriggerProps({ ref: trigger, className: 'button' })}>Reply</button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form {...editor.getFormProps({ className: 'body' })}>
            <label className="field">
              Your reply
              <textarea rows={3} {...editor.getFieldProps('text')} />
            </label>
            {message && <p {...editor.getErrorProps({ field: 'text', className: 'error' })}>{message}</p>}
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
            <button {...editor.getDiscardProps({ className: 'button', onClick: () => trigger.current?.focus() })}>
              Discard the draft
            </button>
          </p>
        )}
        {replies.length
          ? replies.map(({ id, text }) => (
              <p key={id} style={{ whiteSpace: 'pre-wrap' }}>
                You: {text}
              </p>
            ))
          : 'No replies yet'}
      </div>
    </div>
  )
}
