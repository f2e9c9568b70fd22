// An editor's tie to its form element.

import { afterCommit } from '../../dom/after-commit'
import { deliver, type Job } from '../../store/queue'
import { isForm } from '../drafts/plain/controls'
import { editorForms } from '../drafts/plain/read'
import { namesIn } from '../errors/shown'
import { formOf } from '../home'
import { syncMessagesSoon } from '../messages'
import type { Connection, Editor, FormOwner } from '../model'
import { readBeforeLeaving } from '../page'
import { update } from '../state'
import { observe } from './observe'
import { findProblem, readAndDeliver, readForm } from './read'

/** What the call of the hook that has a form knows of it. */
export interface FormSource extends FormOwner {
  isHydrating: boolean
  /** Whether the render that is being committed has given the form to another item. */
  isReused(): boolean
}

/** Notes what a save will need to know if the form is gone by then. */
export function rememberForm(editor: Editor) {
  const form = formOf(editor)
  if (!form) return
  readForm(editor)
  editor.problem = findProblem(editor)?.message
  editor.lastNames = namesIn(form)
  if (editor.hasValue && editor.formOwner?.action && isForm(form)) editor.lastData = new FormData(form)
}

/** Widgets listen for a reset too, and do not ask whether it has been cancelled. */
function refuseReactsReset(connection: Connection): Job {
  const onReset = (event: Event) => {
    if (!connection.expectsReset || event.target !== connection.element) return
    connection.expectsReset = false
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  connection.element.addEventListener('reset', onReset, true)
  return () => connection.element.removeEventListener('reset', onReset, true)
}

function connect(editor: Editor, element: HTMLElement, source: FormSource, isHydrating: boolean): Job {
  // React replays a submit from before hydration, with no event.
  const connection: Connection = { element, expectsReset: isHydrating && !!source.action }
  const stops = [
    ...observe(editor, element),
    refuseReactsReset(connection),
    readBeforeLeaving(editor, () => readAndDeliver(editor)),
  ]
  if (editor.connection) editor.plainDraft.leave(false)
  editor.connection = connection
  editor.formOwner = source
  readForm(editor, { isHydrating })
  editor.plainDraft.enter()
  syncMessagesSoon(editor)
  return () => {
    for (const stop of stops) stop()
    if (editor.connection !== connection) return
    editor.connection = undefined
    editor.isOutdated = false
    editor.plainDraft.leave(source.isReused())
    if (editor.state.isDirty) update(editor)
  }
}

/** A ref for the form. One that React detaches and attaches again within a commit restarts nothing. */
export function createFormRef(editor: Editor, source: FormSource) {
  let attached: HTMLElement | null = null
  let connected: HTMLElement | null = null
  let disconnect: Job | undefined

  return (form: HTMLElement | null) => {
    const { isHydrating } = source
    const { connection } = editor
    // The last moment to see what a script has put in it.
    if (!form && connection?.element === attached && !source.isReused()) rememberForm(editor)
    if (connection && connection.element === (form ?? attached)) connection.isDetached = !form
    attached = form
    if (form) editorForms.add(form)
    afterCommit(() => {
      if (connected !== attached) {
        disconnect?.()
        connected = attached
        disconnect = attached ? connect(editor, attached, source, isHydrating) : undefined
      }
      deliver()
    })
  }
}
