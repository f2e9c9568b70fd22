// What the page as a whole needs to know of its editors.

import { abort } from '../../store/abort'
import { emit } from '../../store/emitter'
import { attempt, deliver, type Job } from '../../store/queue'
import type { Editor } from '../editor'
import { keeperOf } from '../panel/place'
import type { EditorState } from '../panel/state'
import { hasLostItsApp } from './kept'
import { noteAddress, noteWhereabouts } from './whereabouts'

/** What the page shows of an editor that has work, and can still be reached. */
export interface Summary extends Pick<EditorState, 'isDirty' | 'status' | 'error'> {
  /** A save has yet to end, though it may have been discarded. */
  isSaving: boolean
  isMounted: boolean
  keeper: object
}

const summaries = /* @__PURE__ */ new Map<Editor, Summary>()

/** Nothing tells us when an app leaves the page, so its drafts are left out as they are read. */
export const pageDrafts = () => [...summaries].filter(([editor]) => !hasLostItsApp(editor))

const dirtyEditors = () => pageDrafts().flatMap(([editor, { isDirty }]) => (isDirty ? editor : []))

/** Those whose form is in the page, where a script can change a field with no event. */
const mountedForms = /* @__PURE__ */ new Set<Editor>()

export const draftListeners = /* @__PURE__ */ new Set<Job>()

let revision = 0
let isChangingMany = false

/** Goes up with each change to a summary. */
export const draftsRevision = () => revision

function warnBeforeLeaving(event: BeforeUnloadEvent) {
  for (const editor of [...mountedForms]) editor.parts.fields.read()
  for (const editor of dirtyEditors()) editor.stored()?.flush()
  const isSaving = pageDrafts().some(([, summary]) => summary.isSaving)
  if (!isSaving && dirtyEditors().every((editor) => editor.stored()?.isSafe())) return
  event.preventDefault()
  // Chrome before 119 goes by this alone.
  event.returnValue = true
}

/** A hidden page may be frozen or closed with no further word. */
function saveIfHidden({ type }: Event) {
  if (type === 'pagehide' || document.hidden) for (const editor of dirtyEditors()) editor.parts.saves.autoSave.flush()
}

function retryAutoSaves() {
  for (const editor of dirtyEditors()) if (editor.hasOwner()) editor.parts.saves.autoSave.retry()
}

/** Ahead of the link that the click may follow. */
function noteAddresses() {
  for (const editor of summaries.keys()) noteAddress(editor)
}

let listening: AbortController | undefined

/** A listener that stayed would keep the page out of some browsers' back-and-forward cache. */
function listenIfNeeded() {
  const mayHaveWork = summaries.size > 0 || mountedForms.size > 0
  if (mayHaveWork === !!listening) return
  if (listening) abort(listening)
  listening = mayHaveWork ? new AbortController() : undefined
  if (!listening) return
  const { signal } = listening
  window.addEventListener('beforeunload', warnBeforeLeaving, { signal })
  window.addEventListener('pagehide', saveIfHidden, { signal })
  window.addEventListener('online', retryAutoSaves, { signal })
  window.addEventListener('click', noteAddresses, { signal, capture: true })
  document.addEventListener('visibilitychange', saveIfHidden, { signal })
}

/** Has the form read when the user is about to leave, until `signal` aborts. */
export function readBeforeLeaving(editor: Editor, signal: AbortSignal) {
  mountedForms.add(editor)
  listenIfNeeded()
  signal.addEventListener('abort', () => {
    mountedForms.delete(editor)
    listenIfNeeded()
  })
}

/** The page's listeners each look at every draft, so they hear of these changes once. */
export function changeAll(editors: Editor[], change: (editor: Editor) => void) {
  isChangingMany = true
  for (const editor of editors) attempt(() => change(editor))
  isChangingMany = false
  emit(draftListeners)
  deliver()
}

function summaryOf(editor: Editor, isReachable: boolean): Summary | undefined {
  const { status, error } = editor.state()
  const isDirty = editor.state().isDirty && isReachable
  const isSaving = editor.parts.saves.isUnfinished()
  const hasWork = isDirty || isSaving || (isReachable && hasWorkLeft(editor))
  const keeper = keeperOf(editor.place.home())
  return hasWork ? { isDirty, isSaving, status, error, keeper, isMounted: !!editor.place.panel() } : undefined
}

/** What has been saved is shown until its record has it, and comes back if that never happens. */
export function hasWorkLeft(editor: Editor) {
  if (!editor.builtParts) return false
  const { isDirty, isSaving } = editor.state()
  const isAheadOfRecord = editor.hasValue() && editor.record.id() !== undefined && editor.parts.draft.isAheadOfApp()
  return isDirty || isSaving || isAheadOfRecord || editor.parts.saves.unconfirmed.isWaiting()
}

export function notePage(editor: Editor, isReachable: boolean) {
  const last = summaries.get(editor)
  const summary = summaryOf(editor, isReachable)
  if (summary && !last) noteWhereabouts(editor, true)
  const values = Object.values(summary ?? {})
  if (!last === !summary && Object.values(last ?? {}).every((it, index) => it === values[index])) return
  if (summary) summaries.set(editor, summary)
  else summaries.delete(editor)
  revision++
  if (!isChangingMany) emit(draftListeners)
  listenIfNeeded()
}
