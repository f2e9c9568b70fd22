import type { ItemGroup } from '../panel/group'
import type { Mount } from '../panel/mount'
import { emit } from '../store/emitter'
import type { RevealKey } from '../store/group-api'
import { type Extension, type PanelStore, tellViewers } from '../store/panel-store'
import { announce, call, type Job } from '../store/queue'
import type {
  RevealDraftStorage,
  RevealEditorActions,
  RevealEditorState,
  RevealError,
  UseRevealEditorOptions,
} from './api'
import { holdContainers } from './containers'
import type { Draft } from './drafts/draft'
import type { FieldsDraft } from './drafts/plain'
import { isSameStructure } from './drafts/structure'
import type { ValueDraft } from './drafts/value'
import { toRevealError } from './error'
import { notePage } from './page'
import type { Saving } from './requests'

/** An editor's state, with no React in it. It lives with its item's key in a group, else with its panel's store. */
export interface Editor extends Extension {
  readonly home: ItemGroup | PanelStore
  /** None for a panel that is in no group. */
  readonly itemKey: RevealKey | undefined
  readonly listeners: Set<Job>
  readonly valueDraft: ValueDraft
  readonly fieldsDraft: FieldsDraft
  readonly actions: RevealEditorActions<unknown>

  // Written in this file.
  state: RevealEditorState<unknown>
  options: EditorOptions
  /** The mounted calls that give options. There should be one at most. */
  owners: number
  error: RevealError | null
  stored?: StoredDraft

  // In form.ts.
  form?: HTMLElement
  /** Why the form was invalid when it was last seen. */
  problem?: string
  lastField?: Element

  // In requests.ts.
  saving?: Saving
  /** It was discarded before it knew of any storage, so a record that turns up there is unwanted. */
  isDiscardDue?: boolean
  /** Answers the close that is waiting for the user. */
  answer?: (isAllowed: boolean) => void

  // In containers.ts.
  held?: Mount[]

  // In registry.ts.
  /** The mounted calls of the hook. */
  users: number
  /** Nothing can mount it again, so its draft is no reason to hold the user back. */
  isOrphan?: boolean
}

export type EditorOptions = UseRevealEditorOptions<unknown>

/** An editor's tie to its record in storage. */
export interface StoredDraft {
  readonly id: string
  /** Has the record written soon, or removes it if the draft is clean. */
  update(): void
  /** Writes now what was to be written soon. */
  flush(): void
  isSafe(): boolean
  remove(): void
}

export interface DraftStorage extends RevealDraftStorage {
  /** Loads the record into a clean editor. */
  connect(editor: Editor, id: string): StoredDraft
}

export const CLEAN = { isDirty: false, isSaving: false, isStale: false, isAsking: false, error: null }

export const hasValue = ({ options }: Editor) => options.value !== undefined

export const draftOf = (editor: Editor): Draft => (hasValue(editor) ? editor.valueDraft : editor.fieldsDraft)

export const groupOfEditor = ({ home, itemKey }: Editor) => (itemKey === undefined ? undefined : (home as ItemGroup))

/** The panel that shows the editor, while there is one. */
export const mountOf = ({ home, itemKey }: Editor) =>
  (itemKey === undefined ? (home as PanelStore).host : (home as ItemGroup).members.get(itemKey)?.[0]) as
    | Mount
    | undefined

export const isOpen = (editor: Editor) =>
  mountOf(editor)?.store.state.isOpen ??
  groupOfEditor(editor)?.isListed(editor.itemKey as RevealKey) ??
  (editor.home as PanelStore).state.isOpen

/** Works out the state again, and tells everyone who goes by it. The caller delivers. */
export function update(editor: Editor) {
  const draft = draftOf(editor)
  const { error } = editor
  const [isDirty, isSaving] = [draft.isDirty(), !!editor.saving]
  const isStale = editor.valueDraft.isStale()
  editor.state = { draft: draft.current(), isDirty, isSaving, isStale, isAsking: !!editor.answer, error }
  emit(editor.listeners)
  editor.stored?.update()
  notePage(editor)
  holdContainers(editor, mountOf(editor))

  const mark = (isSet: unknown) => (isSet ? '' : undefined)
  const marks = { 'data-dirty': mark(isDirty), 'data-saving': mark(isSaving), 'data-error': mark(error) }
  const attributes = isDirty || isSaving || error ? marks : undefined
  if (isSameStructure(attributes, editor.dataAttributes)) return
  editor.dataAttributes = attributes
  const mount = mountOf(editor)
  if (mount) tellViewers(mount.store)
}

export function setError(editor: Editor, error: RevealError | null) {
  const { options } = editor
  if (error !== editor.error) announce(() => call(options.onErrorChange, error))
  // An owner that has unmounted cannot hand the error back, and the closed row still has to show it.
  if (options.error === undefined || !editor.owners) editor.error = error
}

export const errorIn = ({ error }: EditorOptions) => (error ? toRevealError(error) : null)

/** Takes a commit's options. They stay in force after the returned function is called. The caller delivers. */
export function configure(editor: Editor, options: EditorOptions): Job {
  const text = (error: RevealError | null) => error && [error.message, error.title, error.code]
  const error = options.error === undefined ? editor.error : errorIn(options)
  const hasNewError = !isSameStructure(text(error), text(editor.error))
  editor.options = options
  editor.owners++
  if (hasNewError) editor.error = error
  if (editor.valueDraft.follow(options.value) || hasNewError) update(editor)
  return () => editor.owners--
}

/** Not with the options: the page has to hydrate as the server rendered it first. Returns whether it has changed. */
export function connectStorage(editor: Editor) {
  const storage = editor.options.storage as DraftStorage | undefined
  // A `value` that is still loading makes it another kind of draft, with another kind of record.
  const id = storage && hasValue(editor) + storage.key
  if (id === editor.stored?.id || !(id || editor.stored)) return false
  if (editor.state.isDirty) editor.stored?.remove()
  editor.stored = id ? storage.connect(editor, id) : undefined
  update(editor)
  return true
}
