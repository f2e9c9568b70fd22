import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react'
import { slide, type UseRevealEditorResult, useReveal } from 'reveal-hooks'
import { Dropdown } from './dropdown'

export interface Environment {
  id: number
  /** Empty until a new environment has been saved. */
  name: string
  region: string
  note: string
}

const REGIONS = ['Frankfurt', 'Virginia', 'Singapore', 'São Paulo', 'Sydney']

const INITIAL: Environment[] = [
  { id: 1, name: 'Production', region: 'Frankfurt', note: 'Deploys from main · 12 instances' },
  { id: 2, name: 'Staging', region: 'Virginia', note: 'Deploys from next · 2 instances' },
  { id: 3, name: 'Preview', region: 'Singapore', note: 'Deploys from pull requests' },
]

export const titleOf = ({ name }: Environment) => name || 'New environment'

export interface RowProps {
  environment: Environment
  save: (environment: Environment) => Promise<void>
  remove: () => void
}

/** The second press of a double click would take focus back from the new row. */
const ignoreRepeat = (event: MouseEvent) => event.detail > 1 && event.preventDefault()

/** The page around the rows, with a pretend server that refuses a name that is blank or taken. */
export function Environments({ renderRow }: { renderRow: (row: RowProps) => ReactNode }) {
  const [environments, setEnvironments] = useState(INITIAL)
  const addButton = useRef<HTMLButtonElement>(null)
  // Another row may be saved while this one waits for the server.
  const latest = useRef(environments)
  useEffect(() => {
    latest.current = environments
  })

  async function save(draft: Environment) {
    const name = draft.name.trim().replace(/\s+/g, ' ')
    if (!name) throw new Error('Give the environment a name.')
    await new Promise((resolve) => setTimeout(resolve, 400))
    const rival = latest.current.find((it) => it.id !== draft.id && it.name.toLowerCase() === name.toLowerCase())
    if (rival) throw new Error(`There is already an environment called ${rival.name}.`)
    setEnvironments((all) => all.map((it) => (it.id === draft.id ? { ...draft, name } : it)))
  }

  function add({ detail }: MouseEvent) {
    if (detail > 1) return
    setEnvironments([{ id: Date.now(), name: '', region: REGIONS[0], note: 'No deploys yet' }, ...environments])
  }

  function remove(environment: Environment) {
    // A deleted row hands focus to its neighbour, if it has one.
    if (environments.length === 1 || !environment.name) addButton.current?.focus()
    setEnvironments(environments.filter((it) => it !== environment))
  }

  return (
    <section className="stack">
      <div className="row" style={{ justifyContent: 'space-between' }}>
        <h2>Environments</h2>
        <button ref={addButton} type="button" className="button" onMouseDown={ignoreRepeat} onClick={add}>
          Add an environment
        </button>
      </div>
      <p className="muted">Where your app runs. No two may have the same name.</p>
      {environments.map((environment) => renderRow({ environment, save, remove: () => remove(environment) }))}
    </section>
  )
}

export const EnvironmentSummary = ({ environment }: Pick<RowProps, 'environment'>) => (
  <>
    <div>
      <h3>{titleOf(environment)}</h3>
      <p className="muted">{environment.region}</p>
    </div>
    {/* The stylesheet shows one of these, by the row's data-dirty, data-saving and data-error. */}
    <span className="badge if-dirty">Unsaved</span>
    <span className="badge if-saving">Saving…</span>
    <span className="badge if-error">Not saved</span>
  </>
)

type Editor = UseRevealEditorResult<Environment>

export const EnvironmentFields = ({ editor: { draft, setDraft } }: { editor: Editor }) => (
  <>
    <label className="field">
      Name
      <input required value={draft.name} onChange={({ target }) => setDraft({ ...draft, name: target.value })} />
    </label>
    <Dropdown
      label="Region"
      options={REGIONS}
      value={draft.region}
      onChange={(region) => setDraft({ ...draft, region })}
    />
  </>
)

/** The form's buttons, and a Delete that first opens a question under them. */
export function Actions({ environment, remove, editor, children }: RowProps & { editor: Editor; children: ReactNode }) {
  const keep = useRef<HTMLButtonElement>(null)
  const question = useReveal({ animate: slide(), focusOnOpen: keep, closeOnEscape: true })
  function confirm() {
    // Or the draft would go on counting as unsaved work.
    editor.discard()
    remove()
  }
  return (
    <div {...question.getRootProps()}>
      <div className="row">
        {children}
        {environment.name && <button {...question.getTriggerProps({ className: 'button danger' })}>Delete</button>}
      </div>
      {question.isMounted && (
        <div {...question.getContentProps({ className: 'row warning' })}>
          <p>Delete {environment.name} and all its deploys?</p>
          <button {...question.getCloseProps({ ref: keep, className: 'button' })}>Keep it</button>
          <button type="button" className="button danger" onClick={confirm}>
            Delete for good
          </button>
        </div>
      )}
    </div>
  )
}
