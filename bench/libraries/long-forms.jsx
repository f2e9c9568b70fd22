import { useState } from 'react'
import { RevealForm, RevealPanel, RevealTrigger, useRevealField } from 'reveal-hooks'

const save = () => {}
const SAVED = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`field${index}`, `Text ${index}`]))

const NativeInput = ({ name }) => <input name={name} defaultValue={SAVED[name]} />

function BoundInput({ name }) {
  const [value, setValue] = useRevealField(name, SAVED[name])
  return <input name={name} value={value} onChange={(event) => setValue(event.target.value)} />
}

const fieldsOf = (Input) =>
  Object.keys(SAVED).map((name) => (
    <div key={name}>
      {name} <Input name={name} />
    </div>
  ))

function BareRow({ value }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <div className="card">
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Item {value}
        </button>
      </h3>
      {isOpen && (
        <form>
          <p>Details</p>
          {fieldsOf(NativeInput)}
        </form>
      )}
    </div>
  )
}

export const BareRows = ({ keys }) => keys.map((key) => <BareRow key={key} value={key} />)

function rowsOf(keys, Input, options) {
  const form = (
    <RevealForm onSave={save} {...options}>
      <p>Details</p>
      {fieldsOf(Input)}
    </RevealForm>
  )
  return keys.map((key) => (
    <RevealPanel key={key} className="card" content={form}>
      <h3>
        <RevealTrigger>Item {key}</RevealTrigger>
      </h3>
    </RevealPanel>
  ))
}

export const PlainRows = ({ keys }) => rowsOf(keys, NativeInput)
export const ValueRows = ({ keys }) => rowsOf(keys, BoundInput, { value: SAVED })
