import { type ReactNode, useRef, useState } from 'react'
import type { UseRevealEditorResult } from 'reveal-hooks'
import { Dropdown } from './dropdown'

export interface Environment {
  id: number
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

export interface RowProps {
  environment: Environment
  save: (environment: Environment) => Promise<void>
  remove: () => void
}

/** The page around the rows, with a pretend server that refuses a name that is taken. */
export function Environments({ renderRow }: { renderRow: (row: RowProps) => ReactNode }) {
  const [environments, setEnvironments] = useState(INITIAL)
  const heading = useRef<HTMLHeadingElement>(null)

  async function save(changed: Environment) {
    await new Promise((resolve) => setTimeout(resolve, 400))
    if (environments.some(({ id, name }) => id !== changed.id && name === changed.name)) {
      throw new Error(`There is already an environment called ${changed.name}.`)
    }
    setEnvironments((all) => all.map((it) => (it.id === changed.id ? changed : it)))
  }

  function remove(environment: Environment) {
    // A deleted row hands focus to its neighbour, but the last one has none.
    if (environments.length === 1) heading.current?.focus()
    setEnvironments(environments.filter((it) => it !== environment))
  }

  return (
    <section className="stack">
      <h2 ref={heading} tabIndex={-1}>
        Environments
      </h2>
      <p className="muted">Where your app runs. No two may have the same name.</p>
      {environments.map((environment) => renderRow({ environment, save, remove: () => remove(environment) }))}
    </section>
  )
}

export const EnvironmentSummary = ({ environment }: Pick<RowProps, 'environment'>) => (
  <>
    <div>
      <h3>{environment.name}</h3>
      <p className="muted">{environment.region}</p>
    </div>
    {/* The stylesheet shows one of these, by the row's data-dirty, data-saving and data-error. */}
    <span className="badge if-dirty">Unsaved</span>
    <span className="badge if-saving">Saving…</span>
    <span className="badge if-error">Not saved</span>
  </>
)

export const EnvironmentFields = ({ editor: { draft, setDraft } }: { editor: UseRevealEditorResult<Environment> }) => (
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
