// What the page as a whole needs to know of its editors.

import { emit } from '../store/emitter'
import { attempt, deliver, type Job } from '../store/queue'
import type { Editor } from './editor'

/** The editors that hold a dirty draft, and can still be reached. */
export const dirtyEditors = /* @__PURE__ */ new Set<Editor>()
export const draftListeners = /* @__PURE__ */ new Set<Job>()

/** Those with work that leaving the page would lose. */
const atRisk = /* @__PURE__ */ new Set<Editor>()

/** Returns whether that made a difference. */
function setMember(editors: Set<Editor>, editor: Editor, isMember: boolean) {
  if (editors.has(editor) === isMember) return false
  editors[isMember ? 'add' : 'delete'](editor)
  return true
}

function warnBeforeLeaving(event: BeforeUnloadEvent) {
  for (const editor of [...atRisk]) editor.stored?.flush()
  if (!atRisk.size) return
  event.preventDefault()
  // Chrome before 119 goes by this alone.
  event.returnValue = true
}

let isChangingMany = false

/** The page's listeners each look at every draft, so they hear of these changes once. */
export function changeAll(editors: Editor[], change: (editor: Editor) => void) {
  isChangingMany = true
  for (const editor of editors) attempt(() => change(editor))
  isChangingMany = false
  emit(draftListeners)
  deliver()
}

export function notePage(editor: Editor) {
  const isDirty = editor.state.isDirty && !editor.isOrphan
  if (setMember(dirtyEditors, editor, isDirty) && !isChangingMany) emit(draftListeners)
  if (!setMember(atRisk, editor, editor.state.isSaving || (isDirty && !editor.stored?.isSafe()))) return
  // A listener that stayed would keep the page out of some browsers' back-and-forward cache.
  if (atRisk.size) window.addEventListener('beforeunload', warnBeforeLeaving)
  else window.removeEventListener('beforeunload', warnBeforeLeaving)
}
