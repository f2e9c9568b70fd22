import { useState } from 'react'
import {
  createRevealStore,
  RevealDiscard,
  RevealErrorMessage,
  RevealForm,
  RevealPanel,
  RevealSave,
  useRevealDrafts,
  useRevealEditor,
  useRevealPanelState,
} from 'reveal-hooks'
import { $, api } from './fixtures'

/** The latest `useRevealEditor` result of each `Row`, by name. */
export const editors = {}

function Probe({ name }) {
  api[name] = useRevealPanelState()
  editors[name] = useRevealEditor(api[name])
  return null
}

/** With a `value` the field is controlled, and without one it is plain. */
const nameField = (name, saved, value) => (editor) =>
  value === undefined ? (
    <input name="name" data-testid={`${name}-field`} defaultValue={saved} />
  ) : (
    <input
      data-testid={`${name}-field`}
      value={editor.draft.name}
      onChange={({ target }) => editor.setDraft({ name: target.value })}
    />
  )

/** A row from the components, whose form, and so the call with the options, is mounted only while it is open. */
export function Row({ name = 'a', saved = 'old', panel, children, extra, bottom, ...options }) {
  const fields = children ?? nameField(name, saved, options.value)
  const form = (
    <RevealForm data-testid={`${name}-form`} onSave={() => {}} {...options}>
      {(editor) => (
        <>
          {typeof fields === 'function' ? fields(editor) : fields}
          {extra}
          <RevealSave data-testid={`${name}-save`}>Save</RevealSave>
          <RevealDiscard data-testid={`${name}-discard`}>Cancel</RevealDiscard>
        </>
      )}
    </RevealForm>
  )
  return (
    <RevealPanel data-testid={name} value={name} closeOnEscape content={form} {...panel}>
      <RevealPanel.Trigger data-testid={`${name}-trigger`}>{name}</RevealPanel.Trigger>
      <RevealPanel.Bottom>
        <RevealErrorMessage data-testid={`${name}-error`} />
        {bottom}
        <Probe name={name} />
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}

/** Takes each `PagedRow` out of the page, or puts it back, by name. */
export const pagers = {}

/** A row that can really unmount, as in a virtual list, while its store keeps the draft. */
export function PagedRow({ panel: { defaultOpen, ...panel } = {}, ...props }) {
  const [store] = useState(() => createRevealStore({ defaultOpen }))
  const [isShown, setShown] = useState(true)
  const name = props.name ?? 'a'
  pagers[name] = setShown
  // A store from outside keeps its draft for ever, and the next test would be warned of it on leaving.
  useState(() => onTestFinished(() => editors[name]?.discard()))
  // As its list would.
  useRevealDrafts(undefined, { onSave: (draft) => props.onSave?.(draft), getValue: () => props.value ?? {} })
  return isShown && <Row {...props} panel={{ ...panel, store }} />
}

export const field = (name = 'a') => $(`${name}-field`)

/** Which of `data-dirty`, `data-saving` and `data-error` the row's root has. */
export const marks = (name = 'a') => ['dirty', 'saving', 'error'].filter((it) => it in $(name).dataset).join(' ')

/** Whether leaving the page would be met with a question. */
export const warnsOnLeaving = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

/** The two kinds of draft, as the options that give a row whose saved name is `name`. */
export const KINDS = [
  ['plain fields', (name = 'old') => ({ saved: name }), (draft) => draft.get('name')],
  ['a value', (name = 'old') => ({ value: { name } }), (draft) => draft.name],
]

export function memoryStorage(initial = {}) {
  const items = new Map(Object.entries(initial))
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  }
}
