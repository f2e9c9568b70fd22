import { useState } from 'react'
import { RevealAccordion } from 'reveal-hooks'

const section = (label: string, field: string, defaultValue: string) => ({
  value: label,
  label,
  content: (
    <label className="field">
      {field}
      <input required name={field} defaultValue={defaultValue} />
    </label>
  ),
})

const SECTIONS = [
  section('Company', 'Legal name', 'Example Trading'),
  section('Billing', 'Tax number', ''),
  section('Shipping', 'Warehouse', 'Dock 4'),
  section('Bank', 'Account number', ''),
]

export function LongForm() {
  const [isSent, setSent] = useState(false)
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        setSent(true)
      }}
    >
      <RevealAccordion findable items={SECTIONS} defaultValue={['Company']} headingLevel={2} data-variant="card" />
      <div className="row">
        <button type="submit" className="button primary">
          Submit
        </button>
        <output className="muted">{isSent ? 'Sent.' : 'Two closed sections have an empty field.'}</output>
      </div>
    </form>
  )
}
