import { useState } from 'react'
import { RevealAccordion } from 'reveal-hooks'

const section = (label: string, field: string, defaultValue: string) => ({
  value: label,
  label,
  content: (
    <label className="field">
      {field}
      <input required pattern=".*\S.*" title="More than spaces" name={field} defaultValue={defaultValue} />
    </label>
  ),
})

const SECTIONS = [
  section('Company', 'Legal name', 'Example Trading'),
  section('Billing', 'Tax number', ''),
  section('Shipping', 'Warehouse', 'Dock 4'),
  section('Bank', 'Account number', ''),
]

const namesOfInvalid = (form: HTMLFormElement) =>
  [...form.querySelectorAll<HTMLInputElement>('input:invalid')].map(({ name }) => name.toLowerCase()).join(', ')

export function LongForm() {
  const [status, setStatus] = useState('')
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        setStatus('Sent.')
      }}
      onInvalid={({ currentTarget }) => setStatus(`Not sent. Fill in ${namesOfInvalid(currentTarget)}.`)}
      onChange={() => setStatus('')}
    >
      <RevealAccordion findable items={SECTIONS} defaultValue={['Company']} headingLevel={2} data-variant="card" />
      <div className="row">
        <button type="submit" className="button primary">
          Submit
        </button>
        <output className="muted">{status}</output>
      </div>
    </form>
  )
}
