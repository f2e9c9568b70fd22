// The editor that check.mjs listens to. Its server refuses a name with an "x" in it, and is down for a "q".
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { RevealErrorMessage, RevealForm, RevealPanel, RevealSave, RevealStatus } from 'reveal-hooks'

function Row() {
  const [name, setName] = useState('Shop')
  async function save(fields) {
    await new Promise((resolve) => setTimeout(resolve, 1000))
    if (fields.get('name').includes('q')) throw new Error('The server is down.')
    if (fields.get('name').includes('x')) throw { fields: { name: 'That name is taken.' } }
    setName(fields.get('name'))
  }
  const form = (
    <RevealForm onSave={save}>
      <input name="name" aria-label="Name" defaultValue={name} />
      <RevealErrorMessage field="name" />
      <RevealErrorMessage />
      <RevealSave>Save</RevealSave>
    </RevealForm>
  )
  return (
    <RevealPanel content={form} focusOnOpen closeOnEscape>
      <RevealPanel.Top>
        {name} <RevealPanel.Trigger>Edit</RevealPanel.Trigger> <RevealStatus />
      </RevealPanel.Top>
    </RevealPanel>
  )
}

createRoot(document.querySelector('main')).render(
  <>
    <Row />
    <a href="#help">Help</a>
  </>,
)
