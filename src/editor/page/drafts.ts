// What the page as a whole needs to know of its editors.

import { abort } from '../../store/abort'
import { emit } from '../../store/emitter'
import { attempt, deliver, type Job } from '../../store/queue'
import type { Editor } from '../editor'

/** The editors that hold a dirty draft, and can still be reached. */
export const dirtyEditors = /* @__PURE__ */ new Set<Editor>()
export const savingEditors = /* @__PURE__ */ new Set<Editor>()

/** Those whose form is in the page, where a script can change a field with no event. */
const mountedForms = /* @__PURE__ */ new Set<Editor>()

export const draftListeners = /* @__PURE__ */ new Set<Job>()

let revision = 0
let isChangingMany = false

/** Goes up with each change to the two sets above. */
export const draftsRevision = () => revision

function warnBeforeLeaving(event: BeforeUnloadEvent) {
  for (const editor of [...mountedForms]) editor.fields.read()
  for (const editor of [...dirtyEditors]) editor.stored()?.flush()
  if (!savingEditors.size && [...dirtyEditors].every((editor) => editor.stored()?.isSafe())) return
  event.preventDefault()
  // Chrome before 119 goes by this alone.
  event.returnValue = true
}

/** A hidden page may be frozen or closed with no further word. */
function saveIfHidden({ type }: Event) {
  if (type === 'pagehide' || document.hidden) for (const editor of [...dirtyEditors]) editor.saves.autoSave.flush()
}

function retryAutoSaves() {
  for (const editor of [...dirtyEditors]) if (editor.hasOwner()) editor.saves.autoSave.retry()
}

let listening: AbortController | undefined

/** A listener that stayed would keep the page out of some browsers' back-and-forward cache. */
function listenIfNeeded() {
  const mayHaveWork = dirtyEditors.size > 0 || savingEditors.size > 0 || mountedForms.size > 0
  if (mayHaveWork === !!listening) return
  if (listening) abort(listening)
  listening = mayHaveWork ? new AbortController() : undefined
  if (!listening) return
  const { signal } = listening
  window.addEventListener('beforeunload', warnBeforeLeaving, { signal })
  window.addEventListener('pagehide', saveIfHidden, { signal })
  window.addEventListener('online', retryAutoSaves, { signal })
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

function setMember(editors: Set<Editor>, editor: Editor, isMember: boolean) {
  if (editors.has(editor) === isMember) return
  if (isMember) editors.add(editor)
  else editors.delete(editor)
  revision++
  if (!isChangingMany) emit(draftListeners)
  listenIfNeeded()
}

export function notePage(editor: Editor, isReachable: boolean) {
  setMember(dirtyEditors, editor, editor.state().isDirty && isReachable)
  setMember(savingEditors, editor, editor.saves.isUnfinished())
}
