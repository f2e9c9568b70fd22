'use client'
import { useState } from 'react'
import { RevealDiscard, RevealErrorMessage, RevealForm, RevealPanel, RevealSave } from 'reveal-hooks'

export default function Profile() {
  const [name, setName] = useState('Storefront')
  const form = (
    <RevealForm onSave={(fields) => setName(String(fields.get('name')).trim())}>
      <input name="name" aria-label="Name" defaultValue={name} required pattern=".*\S.*" title="Enter a name." />
      <RevealSave>Save</RevealSave> <RevealDiscard>Cancel</RevealDiscard>
    </RevealForm>
  )
  return (
    <RevealPanel content={form} focusOnOpen closeOnEscape>
      <RevealPanel.Top>
        {name} <RevealPanel.Trigger>Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom>
        Shown on your invoices <RevealErrorMessage />
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}
