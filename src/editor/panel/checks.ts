// What stands between a request and its save.

import { afterPaint } from '../../dom/after-commit'
import { chain, isWithin, outerNode } from '../../dom/tree'
import { ignoreRepeatSubmit } from '../../scroll/repeat-click'
import { ask } from '../../store/request'
import { warn } from '../../store/warn'
import { isSame } from '../draft/compare'
import { keysOfPieces } from '../draft/path'
import { toRevealError } from '../errors/normalize'
import { type Problem, showProblem } from '../form/validity'
import { conflictError, createConflictGuard } from '../saving/conflict'
import { andThen, hasRules, judge, type Soon, type Verdict } from '../saving/schema'
import { type Core, isDirty } from './core'
import { sectionsAround } from './holds'
import { NOT_SHOWN, prepareLent, refusal } from './lent'
import { type Approval, canSend, type FormRequest } from './send'

/** Opens the panels and `<details>` in the form that hide `element`, and returns whether any panel was closed. */
export function openSectionsAround(element: Element, form: Element) {
  const closed = sectionsAround(element, form).filter(({ store }) => !store.state.isOpen)
  for (const { store } of closed.reverse())
    ask({ store, open: true, reason: 'invalid', isInstant: true, isAgreed: true })
  for (const node of chain<Node>(element, outerNode)) {
    if (node.nodeName === 'DETAILS' && isWithin(form, node)) Object.assign(node, { open: true })
  }
  if (closed.length) ignoreRepeatSubmit()
  return closed.length > 0
}

/** The browser can point only at what it shows. Returns whether that has to wait for a panel to open. */
export function revealProblem(form: Element, problem: Problem) {
  const wasHidden = openSectionsAround(problem.control, form)
  if (wasHidden) afterPaint(() => showProblem(problem))
  return wasHidden
}

function hasSomethingToSend(core: Core, { isLent }: FormRequest) {
  const { place, fields, form, errors } = core
  const isKnown = core.hasValue() ? core.draft.get().mine !== undefined : !!fields.mirror.snapshot()
  if (form.hasRival()) errors.set(toRevealError(undefined), 'save')
  else if ((isLent || canSend(core)) && isKnown) return true
  else if (isLent) errors.set(refusal(NOT_SHOWN), 'save')
  // Storage holds only the edits, so the rest has to come from a form that mounts only when it is open.
  else if (canSend(core) && isDirty(core)) place.panel()?.store.open()
  else if (process.env.NODE_ENV !== 'production' && !canSend(core)) {
    warn(
      core,
      'There is nothing to save with. Give `onSave` to one useRevealEditor() call, or to a <RevealForm> that has been mounted.',
    )
  } else if (process.env.NODE_ENV !== 'production' && place.isOpen()) {
    warn(core, 'There is no draft to save. Spread getFormProps() on the form, or give the editor a `value`.')
  }
  return false
}

function isValid({ place, form, errors }: Core, { isAuto, skipsValidation }: FormRequest) {
  const { message, control } = (!skipsValidation && form.problem()) || {}
  const element = form.element()
  if (!message || isAuto) return !message
  if (!element || !control || !place.isOpen()) errors.set({ message, code: 'invalid' }, 'save')
  else if (!revealProblem(element, { message, control })) showProblem({ message, control })
  return false
}

/** `inputFor` gives what a schema is to check. */
export function createChecks(core: Core, inputFor: (request: FormRequest) => unknown) {
  let discardCount = 0
  let refused: { draft: unknown } | undefined
  const allows = createConflictGuard()

  function isClearOfConflicts(request: FormRequest) {
    const { conflicts } = core.draft.get()
    const { whenStale } = core.options()
    if (allows(conflicts, request, whenStale)) return true
    // An app that merges shows its conflicts by itself, so its autosave just waits.
    const isSilent = request.isAuto && whenStale === 'merge'
    const error = conflictError(keysOfPieces(conflicts), whenStale)
    const isShown = request.isAuto && core.errors.says(error.message)
    if (!isSilent && !isShown) core.errors.set(error, 'save')
    return false
  }

  function takeVerdict(verdict: Verdict, { isAuto }: FormRequest) {
    if (!verdict.error) return verdict
    refused = { draft: core.draft.get().mine }
    if (!isAuto || verdict.error.code !== 'invalid') core.errors.set(verdict.error, 'save')
  }

  /** Says whether a save may begin, and shows the user why not. */
  function check(request: FormRequest): Soon<Approval | undefined> {
    if (!hasSomethingToSend(core, request) || !isClearOfConflicts(request) || !isValid(core, request)) return
    if (!hasRules(core.options())) return {}
    const verdict = judge(core.options(), inputFor(request), core.draft, !!request.isAuto)
    if (!(verdict instanceof Promise)) return takeVerdict(verdict, request)
    const [{ mine }, lastCount] = [core.draft.get(), discardCount]
    return verdict.then((answer) => {
      if (discardCount !== lastCount) return
      core.fields.read()
      if (isSame(mine, core.draft.get().mine))
        return isClearOfConflicts(request) ? takeVerdict(answer, request) : undefined
      // The answer is about a draft that is no more. An autosave's next turn comes when the typing has paused.
      return request.isAuto ? undefined : check(request)
    })
  }

  function checkLent(request: FormRequest) {
    const [lender, lastCount] = [core.lender(), discardCount]
    const onSave = (draft: unknown) => lender?.onSave?.(draft, lender.key)
    return andThen(prepareLent(core, lender, core.hasItsRules()), (error) => {
      if (discardCount !== lastCount) return
      if (!error) return andThen(check(request), (approval) => approval && { ...approval, onSave })
      core.errors.set(error, 'save')
    })
  }

  return {
    check: (request: FormRequest) => (request.isLent ? checkLent(request) : check(request)),
    /** Whether the app's rules have refused the draft as it is now. */
    isRefused: () => !!refused && refused.draft === core.draft.get().mine,
    /** An answer that is still to come is of no more interest. */
    withdraw() {
      discardCount++
    },
  }
}
