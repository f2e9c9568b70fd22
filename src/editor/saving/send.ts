// Hands the draft to `onSave` or to the form's action, and says what came of it.

import { warn } from '../../store/warn'
import type { RevealError } from '../api'
import { isForm } from '../drafts/plain/controls'
import { submittedBy } from '../drafts/plain/data'
import { hasMembers } from '../drafts/structure'
import { toRevealError } from '../errors/normalize'
import { errorIn } from '../errors/shown'
import { draftOf, formOf } from '../home'
import type { Editor, FormAction, FormOwner, SaveRequest } from '../model'

/** `error` is missing where the caller has only said no. */
export type Result = { isSaved: true } | { isSaved: false; error?: RevealError }

const SAVED: Result = { isSaved: true }

const failure = (cause: unknown): Result => ({ isSaved: false, error: toRevealError(cause) })

/** Not by `instanceof`, as a framework may bring its own class. */
const isRefusal = (value: unknown) => Object(value).ok === false && typeof Object(value).headers?.get === 'function'

const hasError = (value: unknown) => hasMembers(value) && !!value.error

/** Next.js ends a redirect by throwing, though the work is done. */
const isRedirect = (thrown: unknown): thrown is Error =>
  thrown instanceof Error && 'digest' in thrown && `${thrown.digest}`.startsWith('NEXT_REDIRECT')

/** Its router follows a redirect from the client by hearing that go uncaught. A server's it has followed already. */
function passOnRedirect(reason: Error) {
  if ('handled' in reason && reason.handled) return
  window.dispatchEvent(Object.assign(new Event('unhandledrejection', { cancelable: true }), { reason }))
}

async function callOnSave(editor: Editor, onSave: (draft: unknown) => unknown): Promise<Result> {
  const returned = await onSave(draftOf(editor).current())
  if (isRefusal(returned)) return failure(returned)
  if (process.env.NODE_ENV !== 'production' && hasError(returned)) {
    warn(
      editor,
      '`onSave` resolved to an object with an `error`, which counts as a success, so the draft is dropped. If it failed, throw that error.',
    )
  }
  return returned === false ? { isSaved: false } : SAVED
}

function dataFor(editor: Editor, { submitter }: SaveRequest) {
  const form = formOf(editor)
  if (!editor.hasValue) return editor.plainDraft.state.data ?? new FormData()
  return form && isForm(form) ? submittedBy(form, submitter) : (editor.lastData ?? new FormData())
}

/**
 * React gives `useFormStatus` to a transition that starts inside the form's submit event. As that event is
 * cancelled, it neither calls the action a second time nor resets the form.
 */
function runInSubmit(editor: Editor, request: SaveRequest, run: () => Promise<unknown>) {
  const { connection } = editor
  const form = formOf(editor)
  let running: Promise<unknown> | undefined
  if (connection && form && isForm(form) && !request.isSubmit) {
    connection.onOwnSubmit = () => {
      running = run()
    }
    form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }))
    connection.onOwnSubmit = undefined
  }
  return running ?? run()
}

async function callAction(editor: Editor, owner: FormOwner, action: FormAction, request: SaveRequest): Promise<Result> {
  const data = dataFor(editor, request)
  const returned = await runInSubmit(editor, request, () => owner.runAction(() => action(data)))
  if (isRefusal(returned) || hasError(returned)) return failure(returned)
  // As `useActionState` reports it.
  const error = editor.owners ? errorIn(editor.options) : null
  if (error) return { isSaved: false, error }
  return returned === false ? { isSaved: false } : SAVED
}

export const canSend = ({ options, formOwner }: Editor) => !!(options.onSave || formOwner?.action)

/** Never rejects, and always ends after it has begun. */
export async function send(editor: Editor, request: SaveRequest): Promise<Result> {
  const { options, formOwner } = editor
  try {
    if (options.onSave) return await callOnSave(editor, options.onSave)
    return formOwner?.action ? await callAction(editor, formOwner, formOwner.action, request) : { isSaved: false }
  } catch (thrown) {
    if (!isRedirect(thrown)) return failure(thrown)
    // Once the draft no longer counts as unsaved.
    setTimeout(() => passOnRedirect(thrown))
    return SAVED
  }
}
