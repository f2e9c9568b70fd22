import { useRef } from 'react'
import { flushSync } from 'react-dom'
import type { Contact } from './contact'
import { type ContactEditor, FieldError } from './field'
import { Icon, type LabelledProps } from './widgets'

/** A list of lines. Each has an id, so it merges by itself with a colleague's changes to the others. */
export function Phones({ editor, id, 'aria-labelledby': labelId }: LabelledProps & { editor: ContactEditor }) {
  const lastInput = useRef<HTMLInputElement>(null)
  const { phones } = editor.draft
  const setPhones = (next: Contact['phones']) => editor.setDraft((draft) => ({ ...draft, phones: next }))

  function add() {
    flushSync(() => setPhones([...phones, { id: crypto.randomUUID(), number: '' }]))
    lastInput.current?.focus()
  }

  return (
    <fieldset className="phones" aria-labelledby={labelId}>
      {phones.map((phone, index) => (
        <div key={phone.id} className="phone">
          <input
            id={index === 0 ? id : undefined}
            ref={index === phones.length - 1 ? lastInput : undefined}
            className="control"
            aria-label={`Phone ${index + 1}`}
            {...editor.getFieldProps(`phones.${index}.number`, { type: 'tel' })}
          />
          <button
            type="button"
            className="button"
            aria-label={`Remove phone ${index + 1}`}
            onClick={() => setPhones(phones.filter((it) => it !== phone))}
          >
            <Icon name="cross" />
          </button>
          <FieldError editor={editor} field={`phones.${index}.number`} />
        </div>
      ))}
      <button type="button" className="button small" onClick={add}>
        <Icon name="plus" /> Add a phone
      </button>
    </fieldset>
  )
}
