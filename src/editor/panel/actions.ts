import type { Job } from '../../store/queue'
import { warn } from '../../store/warn'
import type { RevealEditorActions, RevealError } from '../api'
import { describeFailure } from '../errors/normalize'
import type { Closing } from './closing'
import { acknowledgeLosses, type Core } from './core'
import type { Editing } from './editing'
import type { Saves } from './save'

interface Parts {
  saves: Saves
  closing: Closing
  editing: Editing
  expectValue: Job
}

/** What the app can do to an editor. */
export function createActions(
  core: Core,
  { saves, closing, editing, expectValue }: Parts,
): RevealEditorActions<unknown> {
  const { publisher, draft, errors } = core

  function report(error: RevealError | null) {
    publisher.batch(() => {
      acknowledgeLosses(core)
      saves.allowFocusMove()
      errors.set(error)
    })
  }

  return {
    setDraft(next) {
      expectValue()
      if (core.hasValue()) editing.edit(typeof next === 'function' ? next(draft.get().shown) : next)
      else if (process.env.NODE_ENV !== 'production') {
        warn(
          core,
          "setDraft() is ignored, as the draft is the form's fields. Give the editor a `value`, or null for none.",
        )
      }
    },
    // It may be given a click's event, which has no `close`.
    save: (given?: unknown) => saves.save({ closes: Object(given).close !== false, isDeliberate: true }),
    resolveConflict: editing.resolveConflict,
    discard: closing.discard,
    keepEditing: closing.keepEditing,
    reportError(error) {
      const described = describeFailure(error)
      if (described instanceof Promise) described.then(report)
      else report(described)
    },
    clearError: () => report(null),
  }
}
