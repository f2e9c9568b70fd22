// Hands the draft to `onSave`, or to the form's action.

import { warn } from '../../store/warn'
import { errorIn } from '../errors/shown'
import { withSubmitter } from '../form/data'
import type { SaveRequest } from '../saving/queue'
import { hasError, judgeReturned, judgeThrown, type Result } from '../saving/result'
import type { Core } from './core'

export interface FormRequest extends SaveRequest {
  submitter?: HTMLElement | null
  skipsValidation?: boolean
  /** The submit event in which it was made. */
  event?: Event
}

export const canSend = ({ options, form }: Core) => !!(options().onSave || form.source()?.action)

async function callOnSave(core: Core, onSave: (draft: unknown) => unknown, { submitter }: FormRequest) {
  const { draft, fields } = core
  const returned = await onSave(core.hasValue() ? draft.get().mine : withSubmitter(fields.data(), submitter))
  if (process.env.NODE_ENV !== 'production' && hasError(returned)) {
    warn(
      core,
      '`onSave` resolved to an object with an `error`, which counts as a success, so the draft is dropped. If it failed, throw that error.',
    )
  }
  return judgeReturned(returned, false)
}

async function callAction(core: Core, { submitter, event }: FormRequest): Promise<Result> {
  const { form, fields } = core
  const { action, runAction } = form.source() ?? {}
  const data = withSubmitter(core.hasValue() ? form.data() : fields.data(), submitter)
  const run = async () => runAction?.(() => action?.(data))
  const result = judgeReturned(await (event?.eventPhase ? run() : form.insideSubmit(run)), true)
  // As `useActionState` reports it.
  const error = core.hasOwner() && errorIn(core.options())
  return error && !('error' in result) ? { isSaved: false, error } : result
}

/** Never rejects, and always ends after it has begun. */
export function send(core: Core, request: FormRequest): Promise<Result> {
  const { onSave } = core.options()
  return (onSave ? callOnSave(core, onSave, request) : callAction(core, request)).catch(judgeThrown)
}
