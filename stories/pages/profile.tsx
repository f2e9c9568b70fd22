'use client'
import { useState } from 'react'
import { RevealDiscard, RevealErrorMessage, RevealForm, RevealPanel, RevealSave } from 'reveal-hooks'

export default function Profile() {
  const [shop, setShop] = useState({ id: 1, name: 'Storefront' })
  const form = (
    <RevealForm value={shop} onSave={(draft) => setShop({ ...draft, name: draft.name.trim() })}>
      {({ getFieldProps }) => (
        <>
          <input aria-label="Name" required pattern=".*\S.*" title="Enter a name." {...getFieldProps('name')} />
          <RevealSave>Save</RevealSave> <RevealDiscard>Cancel</RevealDiscard>
        </>
      )}
    </RevealForm>
  )
  return (
    <RevealPanel content={form} focusOnOpen closeOnEscape>
      <RevealPanel.Top>
        {shop.name} <RevealPanel.Trigger>Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom>
        Shown on your invoices <RevealErrorMessage />
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}
