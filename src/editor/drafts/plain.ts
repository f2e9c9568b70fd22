import {
  type Control,
  defaultEntriesOf,
  type Entries,
  entriesOf,
  fillIn,
  isSecret,
  keyedControls,
  reportChange,
} from './controls'
import type { Draft } from './draft'
import { isSameStructure } from './structure'

/** What is known of one control. It outlasts the element. */
export interface Field {
  readonly name: string
  readonly entries: Entries
  /** What is saved. Unknown for a field that has come from storage, and has not been in the form since. */
  readonly base?: Entries
  /** Once true it stays so: a password may be shown as text. */
  readonly isSecret?: boolean
}

/** What is known of one element. */
interface Watched {
  name: string
  base: Entries
  defaults: Entries
  /** Its contents came from its default, and not from a script. */
  followsDefault: boolean
  /** The entries that it has yet to be given. */
  due?: Entries
}

export interface FieldsDraft extends Draft {
  edits(): [key: string, field: Field][]
  load(fields: [key: string, field: Field][]): void
  /** Reads `form`, and gives controls that are new their contents back. Returns whether anything has changed. */
  scan(form: HTMLElement, cause?: ScanCause): boolean
  /** Lets go of the form's elements. */
  leave(): void
  /** Makes each control's default the saved value, as a form's reset does. */
  takeDefaults(): void
  /** What to save: nothing, if the form has never been in the page. */
  data(): FormData | undefined
}

export interface ScanCause {
  /** The control that the user has just changed. */
  changed?: EventTarget
  submitter?: HTMLElement | null
  /** The server's HTML has been in the user's hands, so what is in it may have been typed. */
  isHydrating?: boolean
}

/** The draft of an editor that has no `value`: the contents of its form's controls. */
export function createFieldsDraft(): FieldsDraft {
  const watched = new WeakMap<Control, Watched>()
  const empty = new FormData()
  let fields = new Map<string, Field>()
  let present = new Map<string, Control>()
  let data: FormData | undefined
  let submitted: typeof fields | undefined
  let isFilling = false

  const differs = (key: string, from: Entries | undefined) => !isSameStructure(fields.get(key)?.entries, from)
  const hasChangedSinceSave = (key: string) => differs(key, submitted?.get(key)?.entries ?? fields.get(key)?.base)
  // Typing the old text back during a save is an edit too, since the old text is on its way out.
  const isEdited = (key: string) => differs(key, fields.get(key)?.base) || hasChangedSinceSave(key)
  const edits = () => [...fields].filter(([key]) => isEdited(key))
  const watchedOf = (control: Control) => watched.get(control) as Watched

  /** Gives a control the entries that are due: at once, and with its events once React can render for them. */
  function fill(control: Control) {
    const it = watchedOf(control)
    const { due } = it
    if (!due || !fillIn(control, due)) return
    queueMicrotask(() => {
      if (it.due !== due) return
      isFilling = true
      if (fillIn(control, due)) reportChange(control)
      it.due = undefined
      isFilling = false
    })
  }

  function setDue(control: Control, entries: Entries | undefined) {
    watchedOf(control).due = entries && !isSameStructure(entries, entriesOf(control)) ? entries : undefined
  }

  function watch(key: string, control: Control, isHydrating?: boolean) {
    const edit = isEdited(key) ? fields.get(key) : undefined
    const [entries, defaults] = [entriesOf(control), defaultEntriesOf(control)]
    const followsDefault = isSameStructure(entries, defaults)
    const isTyped = isHydrating && !followsDefault
    // A control that has only moved up a list holds its edit still.
    const due = isTyped || present.get(key)?.isConnected ? undefined : edit?.entries
    const base = followsDefault || isTyped ? defaults : (edit?.base ?? entries)
    watched.set(control, { name: control.name, base, defaults, followsDefault })
    setDue(control, due)
  }

  /** A new default is a new saved value, unless it is only React keeping up with a controlled input. */
  function followDefault(key: string, control: Control) {
    const it = watchedOf(control)
    const [entries, defaults] = [entriesOf(control), defaultEntriesOf(control)]
    if (isSameStructure(defaults, it.defaults)) return
    it.defaults = defaults
    if (isEdited(key)) {
      if (it.due || !isSameStructure(entries, defaults)) it.base = defaults
      return
    }
    const follows = it.followsDefault && isSameStructure(it.due ?? entries, it.base)
    it.base = follows ? defaults : entries
    setDue(control, it.base)
  }

  function read(key: string, control: Control, changed: EventTarget | undefined): Field {
    const it = watchedOf(control)
    // Choosing one radio button overrules what is due to the others.
    if (control === changed || (control.type === 'radio' && control.name === (changed as Control | undefined)?.name))
      it.due = undefined
    fill(control)
    const entries = it.due ?? entriesOf(control)
    return { name: control.name, entries, base: it.base, isSecret: fields.get(key)?.isSecret || isSecret(control) }
  }

  /** The form's own data, and the edits that it has no place for just now. */
  function collect(form: HTMLElement, submitter: ScanCause['submitter']) {
    const isForm = form.tagName === 'FORM'
    const all = isForm ? new FormData(form as HTMLFormElement, submitter ?? undefined) : new FormData()
    const { name, value } = (submitter ?? {}) as HTMLButtonElement
    // Older engines pay no heed to the second argument.
    if (name && !all.getAll(name).includes(value) && !submitter?.matches('[type=image]')) all.append(name, value)
    for (const [key, field] of fields) {
      const control = present.get(key)
      const isDueFile = control?.type === 'file' && watchedOf(control).due
      if (isDueFile) all.delete(field.name)
      if (control ? isDueFile || !isForm : field.base && isEdited(key)) {
        for (const entry of field.entries) all.append(field.name, entry)
      }
    }
    return all
  }

  return {
    edits,
    data: () => data,
    current: () => data ?? empty,
    isDirty: () => edits().length > 0,
    load(stored) {
      for (const [key, field] of stored) {
        const control = present.get(key)
        if (isEdited(key)) continue
        fields.set(key, field)
        if (control) setDue(control, field.entries)
      }
    },
    scan(form, { changed, submitter, isHydrating } = {}) {
      if (isFilling) return false
      const controls = keyedControls(form)
      const names = new Set([...controls.values()].map(({ name }) => name))
      const before = fields
      for (const [key, control] of controls) {
        if (watched.get(control)?.name !== control.name) watch(key, control, isHydrating)
        else if (control !== changed) followDefault(key, control)
      }
      // An edit waits for its control to come back, unless that was taken off a list.
      const isAway = (key: string, { name }: Field) => !controls.has(key) && !(present.has(key) && names.has(name))
      const away = [...fields].filter(([key, field]) => isAway(key, field) && (isEdited(key) || field.isSecret))
      fields = new Map([...[...controls].map(([key, control]) => [key, read(key, control, changed)] as const), ...away])
      present = controls
      data = collect(form, submitter)
      return !isSameStructure(fields, before)
    },
    leave() {
      present = new Map()
    },
    takeDefaults() {
      for (const control of present.values()) watchedOf(control).base = defaultEntriesOf(control)
    },
    beginSave() {
      const saved = new Map(fields)
      submitted = saved
      return (isSaved) => {
        if (submitted !== saved) return
        submitted = undefined
        if (!isSaved) return
        for (const [key, field] of [...fields]) {
          const [base, control] = [saved.get(key)?.entries, present.get(key)]
          if (base) fields.set(key, { ...field, base })
          if (base && control) watchedOf(control).base = base
        }
      }
    },
    hasChangedSinceSave: () => [...fields.keys()].some(hasChangedSinceSave),
    revert() {
      submitted = data = undefined
      fields = new Map([...fields].map(([key, field]) => [key, { ...field, entries: [], base: [] }]))
      for (const control of present.values()) setDue(control, watchedOf(control).base)
    },
  }
}
