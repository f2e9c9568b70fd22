// A pane that shows one order, with a name and a list of lines, in each kind of draft.
import { useState } from 'react'
import { Button } from './counter'
import { Row } from './editor'

const panelOf = (value) => ({ animate: false, value })

function Lines({ user, lines, propsOf, onChange, newLine }) {
  return (
    <>
      {lines.map((line, index) => (
        <p key={line.id}>
          <input type="hidden" name={`lines[${index}].id`} value={line.id} />
          <input name={`lines[${index}].text`} data-testid={`${user}-${line.id}`} {...propsOf(line)} />
          <Button id={`${user}-remove-${line.id}`} onClick={() => onChange(lines.filter((it) => it !== line))} />
        </p>
      ))}
      <Button id={`${user}-add`} onClick={() => onChange([...lines, newLine()])} />
    </>
  )
}

function ValuePane({ user, order, newLine, ...options }) {
  return (
    <Row name={user} value={order} panel={panelOf(undefined)} {...options}>
      {({ draft, setDraft }) => {
        const setLines = (lines) => setDraft({ ...draft, lines })
        const propsOf = (line) => ({
          value: line.text,
          onChange: ({ target }) =>
            setLines(draft.lines.map((it) => (it === line ? { ...it, text: target.value } : it))),
        })
        return (
          <>
            <input
              name="name"
              data-testid={`${user}-name`}
              value={draft.name}
              onChange={({ target }) => setDraft({ ...draft, name: target.value })}
            />
            <Lines {...{ user, propsOf, newLine }} lines={draft.lines} onChange={setLines} />
          </>
        )
      }}
    </Row>
  )
}

/** The saved lines, with those that the user has added, and without those that they have removed. */
function PlainLines({ saved, ...props }) {
  const [{ added, removed }, setChanges] = useState({ added: [], removed: [] })
  const unsaved = added.filter(({ id }) => !saved.some((it) => it.id === id))
  const lines = [...saved, ...unsaved].filter(({ id }) => !removed.includes(id))
  if (unsaved.length < added.length) setChanges({ added: unsaved, removed })
  const onChange = (next) =>
    setChanges({
      added: [...unsaved, ...next.filter((it) => !lines.includes(it))],
      removed: [...removed, ...lines.filter((it) => !next.includes(it)).map(({ id }) => id)],
    })
  return <Lines {...{ lines, onChange }} propsOf={({ text }) => ({ defaultValue: text })} {...props} />
}

function orderIn(data) {
  const ids = [...data.keys()].filter((name) => name.endsWith('.id'))
  const lines = ids.map((name) => ({ id: data.get(name), text: data.get(name.replace('.id', '.text')) }))
  return { id: data.get('id'), version: Number(data.get('version')), name: data.get('name'), lines }
}

function PlainPane({ user, order, newLine, onSave, ...options }) {
  return (
    <Row name={user} panel={panelOf(order.id)} onSave={(data) => onSave(orderIn(data))} {...options}>
      <input type="hidden" name="id" value={order.id} />
      <input type="hidden" name="version" value={order.version} data-reveal-ignore />
      <input name="name" data-testid={`${user}-name`} defaultValue={order.name} />
      <PlainLines {...{ user, newLine }} saved={order.lines} />
    </Row>
  )
}

export const PANES = [
  ['plain fields', PlainPane],
  ['a value', ValuePane],
]
