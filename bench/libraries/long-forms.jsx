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

const inputsOf = (propsOf) =>
  Object.keys(SAVED).map((name) => (
    <div key={name}>
      {name} <input {...propsOf(name)} />
    </div>
  ))

function ControlledFields() {
  const [values, setValues] = useState(SAVED)
  return inputsOf((name) => ({
    name,
    value: values[name],
    onChange: ({ target }) => setValues({ ...values, [name]: target.value }),
  }))
}

function BareRow({ value, children }) {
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
          {children}
        </form>
      )}
    </div>
  )
}

const bareRowsOf = (keys, fields) =>
  keys.map((key) => (
    <BareRow key={key} value={key}>
      {fields}
    </BareRow>
  ))

export const BareRows = ({ keys }) => bareRowsOf(keys, fieldsOf(NativeInput))
export const ControlledRows = ({ keys }) => bareRowsOf(keys, <ControlledFields />)

function rowsOf(keys, fields, options) {
  const form = (
    <RevealForm onSave={save} {...options}>
      {(editor) => (
        <>
          <p>Details</p>
          {fields(editor)}
        </>
      )}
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

export const PlainRows = ({ keys }) => rowsOf(keys, () => fieldsOf(NativeInput))
export const ValueRows = ({ keys }) => rowsOf(keys, () => fieldsOf(BoundInput), { value: SAVED })
export const TypedRows = ({ keys }) => rowsOf(keys, (editor) => inputsOf(editor.getFieldProps), { value: SAVED })
