import { useState } from 'react'
import {
  RevealForm,
  RevealGroup,
  RevealPanel,
  RevealTrigger,
  useReveal,
  useRevealEditor,
  useRevealGroup,
} from 'reveal-hooks'

const save = () => {}

function StateRow({ value }) {
  const [isOpen, setOpen] = useState(false)
  const [draft, setDraft] = useState(value)
  return (
    <div className="card">
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Item {value}
        </button>
      </h3>
      {isOpen && (
        <form>
          <p>
            <input value={draft} onChange={(event) => setDraft(event.target.value)} />
          </p>
        </form>
      )}
    </div>
  )
}

export const StateRows = ({ keys }) => keys.map((key) => <StateRow key={key} value={key} />)

function PanelRow({ group, value }) {
  const reveal = useReveal({ group, value })
  return (
    <div className="card">
      <h3>
        <button {...reveal.getTriggerProps()}>Item {value}</button>
      </h3>
      {reveal.isMounted && <p {...reveal.getContentProps()}>{value}</p>}
    </div>
  )
}

export function PanelRows({ keys }) {
  const { store } = useRevealGroup()
  return keys.map((key) => <PanelRow key={key} group={store} value={key} />)
}

function HookRow({ group, value }) {
  const reveal = useReveal({ group, value })
  const editor = useRevealEditor(reveal, { value, onSave: save })
  return (
    <div className="card">
      <h3>
        <button {...reveal.getTriggerProps()}>Item {value}</button>
      </h3>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form {...editor.getFormProps()}>
            <p>
              <input value={editor.draft} onChange={(event) => editor.setDraft(event.target.value)} />
            </p>
          </form>
        </div>
      )}
    </div>
  )
}

export function HookRows({ keys }) {
  const { store } = useRevealGroup()
  return keys.map((key) => <HookRow key={key} group={store} value={key} />)
}

const formFor = (value) => (
  <RevealForm onSave={save}>
    <p>
      <input name="name" defaultValue={value} />
    </p>
  </RevealForm>
)

export const FormRows = ({ keys }) => (
  <RevealGroup>
    {keys.map((key) => (
      <RevealPanel key={key} value={key} className="card" content={formFor(key)}>
        <h3>
          <RevealTrigger>Item {key}</RevealTrigger>
        </h3>
      </RevealPanel>
    ))}
  </RevealGroup>
)
