// A record of two fields, in each kind of draft, for the tests of saving.
import { RevealErrorMessage, RevealStatus } from 'reveal-hooks'
import { Row } from './editor'
import { $ } from './fixtures'

export const KEYS = ['name', 'email']

export const input = (key, name = 'a') => $(`${name}-${key}`)

function fieldsOf(row, propsOf) {
  return KEYS.map((key) => (
    <div key={key}>
      <input name={key} aria-label={key} data-testid={`${row}-${key}`} {...propsOf(key)} />
      <RevealErrorMessage field={key} data-testid={`${row}-${key}-error`} />
    </div>
  ))
}

const status = (name) => <RevealStatus data-testid={`${name}-status`} />

function PlainCard({ name = 'a', record, onSave, ...options }) {
  return (
    <Row name={name} bottom={status(name)} onSave={(data) => onSave(Object.fromEntries(data))} {...options}>
      {fieldsOf(name, (key) => ({ defaultValue: record[key] }))}
      {record.version && <input type="hidden" name="version" value={record.version} data-reveal-ignore />}
    </Row>
  )
}

function ValueCard({ name = 'a', record, ...options }) {
  return (
    <Row name={name} bottom={status(name)} value={record} {...options}>
      {({ draft, setDraft }) =>
        fieldsOf(name, (key) => ({
          value: draft?.[key] ?? '',
          onChange: ({ target }) => setDraft({ ...draft, [key]: target.value }),
        }))
      }
    </Row>
  )
}

/** Each takes a `record`, and hands `onSave` an object. */
export const CARDS = [
  ['plain fields', PlainCard],
  ['a value', ValueCard],
]
