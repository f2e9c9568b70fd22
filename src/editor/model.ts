// The records that the editor's files share.

import type { ItemGroup, Panel } from '../panel/model'
import type { RevealKey } from '../store/group/api'
import type { Extension, PanelStore } from '../store/model'
import type { Job } from '../store/queue'
import type {
  RevealDraftStorage,
  RevealEditorActions,
  RevealEditorState,
  RevealError,
  UseRevealEditorOptions,
} from './api'
import type { PlainDraft } from './drafts/plain/draft'
import type { ValueDraft } from './drafts/value'

export type EditorOptions = UseRevealEditorOptions<unknown>

/** What an editor lives with, and so how long its draft lasts. A panel's `key` is its `value`. */
export type Home =
  { kind: 'panel'; store: PanelStore; key: RevealKey | undefined } | { kind: 'item'; group: ItemGroup; key: RevealKey }

export interface EditorState extends RevealEditorState<unknown> {
  /** A save that the user has asked for is running. An autosave leaves the Save button as it is. */
  isBusy: boolean
}

export type FormAction = (data: FormData) => unknown

/** What a call of the hook lends to the editor, for the form that has its props. */
export interface FormOwner {
  /** The form's `action`, if that is a function. */
  action?: FormAction
  /** Runs `work` in a transition. Resolves to its result once React has committed all that it set. */
  runAction(work: () => unknown): Promise<unknown>
}

/** A form that is in the page. */
export interface Connection {
  readonly element: HTMLElement
  /** React has taken its ref away, so what is in it may belong to another item by now. */
  isDetached?: boolean
  /** What a script puts in it now is the form setting itself up. */
  isSettingUp?: boolean
  /** React is about to reset it, as it does after an action. That is no discard. */
  expectsReset?: boolean
  lastField?: Element
  /** Runs the action, from inside the submit event that the editor has just sent. */
  onOwnSubmit?: Job
}

export interface SaveRequest {
  closes: boolean
  isAuto?: boolean
  submitter?: HTMLElement | null
  skipsValidation?: boolean
  /** It is being made inside the form's submit event. */
  isSubmit?: boolean
}

export interface Saving {
  readonly request: SaveRequest
  readonly outcome: Promise<boolean>
  /** False while closed content is mounted for it. */
  isRunning?: boolean
  /** Its failure is of no interest any more. */
  isDiscarded?: boolean
  /** The panel has opened since it began, so it must not close that. */
  isOutlived?: boolean
}

/** An element that shows the status, the error or one field's message. */
export type Message = { kind: 'status' } | { kind: 'error' } | { kind: 'field'; name: string }

/** An editor's state, with no React in it. */
export interface Editor extends Extension {
  readonly id: number
  readonly home: Home
  readonly listeners: Set<Job>
  readonly valueDraft: ValueDraft
  readonly plainDraft: PlainDraft
  readonly actions: RevealEditorActions<unknown>
  /** Hears each edit that the user makes. */
  readonly onEdit: Job
  state: EditorState
  options: EditorOptions
  /** The mounted calls that give options. There should be one at most. */
  owners: number
  /** The mounted calls of the hook. */
  users: number
  /** It has been given a `value`, though that may be `undefined` while it is fetched again. */
  hasValue?: boolean
  /** Nothing can mount it again, so its draft is no reason to hold the user back. */
  isOrphan?: boolean
  wasOpen?: boolean

  connection?: Connection
  formOwner?: FormOwner
  /** What the form last held, for an action whose draft is a `value`. */
  lastData?: FormData
  /** The names of the form's controls, when it was last seen. */
  lastNames?: Set<string>
  /** Why the form was invalid when it was last seen. */
  problem?: string
  /** The panels whose content is being kept mounted, each with the way to let go. */
  holds?: Map<Panel, Job>
  /** Counts the times that the form has started afresh. */
  generation: number
  /** The form has been saved or discarded, and starts afresh when its panel has closed, or is opened again. */
  finish?: 'open' | 'closing'
  /** New data has come while the form was closed and clean, and its widgets cannot follow that. */
  isOutdated?: boolean

  saving?: Saving
  isSaved?: boolean
  /** Goes on with a save, once the content that it needs has been committed. */
  onContent?: Job
  /** Answers the close that is waiting for the user. */
  answer?: (isAllowed: boolean) => void
  autoSaveTimer?: ReturnType<typeof setTimeout>
  /** There has been an edit since the last save began. */
  isAutoSaveDue?: boolean

  errors: Errors
  messages?: Map<Element, Message>
  /** Undoes each reference to a message, by what it is. */
  references?: Map<Element, Map<string, Job>>

  stored?: StoredDraft
  /** It was discarded before it knew of any storage, so a record that turns up there is unwanted. */
  isDiscardDue?: boolean
}

export interface Errors {
  /** As it was thrown or reported, or as the caller gives it. */
  failure: RevealError | null
  /** A save has caused it, so it goes when there is nothing left to save. */
  isOfSave?: boolean
  /** The caller's error is that of an earlier action, and only the next can replace it. */
  isMuted?: boolean
  /** What was in each field of `failure` when it came. A field that the user has edited since is not listed. */
  faults: Map<string, unknown>
  /** The edits that could not be put back, once the user has been told and has gone on. */
  acknowledged: Set<string>
  /** What `onErrorChange` last heard of such edits. */
  notice: RevealError | null
  /** A new failure has fields, and the user has yet to hear of the first. */
  isUnheard?: boolean
  /** False after an autosave. */
  mayMoveFocus: boolean
}

/** An editor's tie to its record in storage. */
export interface StoredDraft {
  readonly key: string
  readonly isOfValue: boolean
  /** When the record that it loaded was written, for as long as that draft lasts. */
  restoredAt(): number | null
  /** The keys and fields of that record which have no place in today's form. */
  misfits(): string[]
  /** Has the record written soon, or removes it if the draft is clean. */
  update(): void
  /** Fits the record to a saved value that has changed, or loaded, since. */
  refit(): void
  /** The user has gone on from what was loaded. */
  claim(): void
  /** Writes now what was to be written soon. */
  flush(): void
  /** Whether a new page would show this draft. */
  isSafe(): boolean
  remove(): void
}

export interface DraftStorage extends RevealDraftStorage {
  /** Loads the record into a clean editor. */
  connect(editor: Editor): StoredDraft
  /** Lets `useRevealField` start from its stored state, since some widgets read their value only once. */
  preview(editor: Editor): void
}
