// Hands the draft to `onSave`, or to the form's action.

import { report } from '../../store/queue'
import type { RevealError } from '../api'
import { describeFailure } from '../errors/normalize'
import { errorIn } from '../errors/shown'
import { objectOf } from '../form/data'
import type { SaveRequest } from '../saving/queue'
import { isRedirect, judgeReturned, judgeThrown, type Result } from '../saving/result'
import { hasRules } from '../saving/schema'
import { UNCONFIRMED } from '../saving/unconfirmed'
import type { Core } from './core'

export interface FormRequest extends SaveRequest {
  submitter?: HTMLElement | null
  skipsValidation?: boolean
  /** The submit event in which it was made. */
  event?: Event
  /** Its row is not mounted, so its list has to save it. */
  isLent?: boolean
  /** An autosave has been checked before it was asked for. */
  approval?: Approval
}

/** Leave to save, with what `onSave` is to be given if the app has rules of its own. */
export interface Approval {
  /** The list's, in place of the editor's own. */
  onSave?(draft: unknown): unknown
  output?: unknown
}

export interface Sending {
  isSaved: boolean
  returned?: unknown
  error?: RevealError
  /** `onSave` has returned no promise, so its work may have yet to succeed. */
  isUnconfirmed?: boolean
}

export const canSend = ({ options, form }: Core) => !!(options().onSave || form.source()?.action)

/** Only `FormData` has a place for a button's name and value. */
export function intentOf(core: Core, submitter: HTMLElement | null | undefined) {
  const name = core.hasValue() && core.options().onSave ? undefined : submitter?.getAttribute('name')
  return name ? JSON.stringify([name, submitter?.getAttribute('value')]) : ''
}

/** Next.js's router follows a redirect from the client by hearing that go uncaught. A server's it has followed already. */
function passOnRedirect(thrown: unknown) {
  // Once the draft no longer counts as unsaved.
  if (isRedirect(thrown) && !Object(thrown).handled) setTimeout(() => report(thrown))
}

async function describe(result: Result): Promise<Sending> {
  if (result.isSaved) return result
  return { isSaved: false, error: result.cause && (await describeFailure(result.cause.value)) }
}

export function createSender(core: Core) {
  const { draft, fields, form } = core
  const uploaded = new WeakSet<File>()

  /** A file stays in its picker after a save, and each autosave would upload it again. */
  function dataFor({ submitter }: FormRequest) {
    const data = new FormData()
    for (const [name, entry] of core.hasValue() ? form.data() : fields.data()) {
      data.append(name, typeof entry !== 'string' && uploaded.has(entry) ? new File([], '') : entry)
    }
    const name = submitter?.getAttribute('name')
    if (name) data.append(name, submitter?.getAttribute('value') ?? '')
    return data
  }

  async function callOnSave(onSave: (draft: unknown) => unknown, sent: unknown): Promise<Sending> {
    const returned = onSave(sent)
    const isUnconfirmed = typeof Object(returned).then !== 'function'
    return { ...(await describe(judgeReturned(await returned, draft.rules.idOf))), isUnconfirmed }
  }

  async function callAction(data: FormData, { event }: FormRequest): Promise<Sending> {
    const { action, runAction } = form.source() ?? {}
    const run = async () => runAction?.(() => action?.(data), 'error' in core.options())
    const outcome = await (event?.eventPhase ? run() : form.insideSubmit(run))
    if (!outcome) return { isSaved: false, error: UNCONFIRMED }
    const sending = await describe(judgeReturned(outcome.returned, draft.rules.idOf))
    // As `useActionState` reports it.
    const error = sending.error ?? (core.hasOwner() && errorIn(core.options()))
    return error ? { isSaved: false, error } : sending
  }

  /** Never rejects, and always ends after it has begun. */
  async function send(request: FormRequest, { output, onSave = core.options().onSave }: Approval) {
    const data = onSave && core.hasValue() ? new FormData() : dataFor(request)
    const unchecked = core.hasValue() ? draft.get().mine : data
    const files = [...data.values()].filter((entry) => typeof entry !== 'string')
    try {
      const sending = await (onSave
        ? callOnSave(onSave, hasRules(core.options()) ? output : unchecked)
        : callAction(data, request))
      if (sending.isSaved) for (const file of files) uploaded.add(file)
      return sending
    } catch (thrown) {
      passOnRedirect(thrown)
      return describe(judgeThrown(thrown))
    }
  }

  return {
    send,
    /** What a schema is given. */
    inputFor: (request: FormRequest) =>
      core.hasValue() ? draft.get().mine : objectOf(dataFor(request), fields.listNames()),
  }
}
