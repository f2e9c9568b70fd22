// An editor's tie to its form element.

import { afterCommit } from '../../dom/after-commit'
import { abort } from '../../store/abort'
import { type Job, report } from '../../store/queue'
import { warn } from '../../store/warn'
import { controlsOf, editorForms, isForm, unshadowed } from './element'
import { arePropsHidden } from './react-props'
import { type Edits, firstProblemIn, type Problem } from './validity'
import { labelOf } from './visible-control'

export type FormAction = (data: FormData) => unknown

/** What the call of the hook that has a form lends to the editor. */
export interface FormSource {
  /** The form's `action`, if that is a function. */
  action?: FormAction
  isHydrating: boolean
  /**
   * Runs `work` in a transition, and resolves to its result, or to nothing if it has given none and its row has
   * unmounted before React could report. `mayReportLater` if the outcome may come by way of a render.
   */
  runAction(work: () => unknown, mayReportLater: boolean): Promise<{ returned: unknown } | undefined>
  /** Whether the render that is being committed has given the form to another item. */
  isReused(): boolean
}

export interface FormEvents extends Edits {
  /** `signal` aborts when the form has left the page. */
  onConnect(element: HTMLElement, signal: AbortSignal, isHydrating: boolean): void
  /** The last moment to see what a script has put in it. */
  onDetach: Job
}

function namesIn(form: Element) {
  const elements = [...controlsOf(form), ...unshadowed(form).querySelectorAll('[name]')]
  return new Set(elements.flatMap((element) => element.getAttribute('name') ?? []))
}

const NO_PROPS =
  "This version of React does not show its elements' props, so a controlled field may be taken for an edited one. Upgrade reveal-hooks, or give the editor a `value`."
export const TWO_FORMS =
  'reveal-hooks: One panel has two forms, but it has only one draft, so neither will be saved. Give each <RevealForm> or getFormProps() a panel of its own.'

export type Form = ReturnType<typeof createForm>

export function createForm(events: FormEvents) {
  const attached = new Map<FormSource, { element: HTMLElement; isHydrating: boolean }>()
  let connection: { element: HTMLElement; source: FormSource; controller: AbortController } | undefined
  /** It stays when the form goes, so that its action can still save. */
  let source: FormSource | undefined
  let lastSeen: { problem?: string; names?: Set<string>; data?: FormData } = {}
  /** React is about to reset the form, as it does after an action. That is no discard. */
  let expectsReset = false
  let connectedAmong = 0
  let onOwnSubmit: Job | undefined

  /** Once React has taken its ref away, what is in it may belong to another item. */
  function element() {
    return connection && attached.get(connection.source)?.element === connection.element
      ? connection.element
      : undefined
  }

  function problem(): Partial<Problem> | undefined {
    const form = element()
    if (form) return firstProblemIn(form, events)
    return lastSeen.problem ? { message: lastSeen.problem } : undefined
  }

  function data() {
    const form = element()
    return form && isForm(form) ? new FormData(form) : (lastSeen.data ?? new FormData())
  }

  /** Notes what a save will need to know if the form is gone by then. */
  function remember() {
    const form = element()
    if (form) lastSeen = { problem: problem()?.message, names: namesIn(form), data: source?.action && data() }
  }

  /** Widgets listen for a reset too, and do not ask whether it has been cancelled. */
  function refuseReactsReset(event: Event) {
    if (!expectsReset || event.target !== event.currentTarget) return
    expectsReset = false
    event.preventDefault()
    event.stopImmediatePropagation()
  }

  /** A ref that React detaches and attaches again within a commit restarts nothing. */
  function reconnect() {
    if (element() && attached.size === connectedAmong) return
    const [newest, wanted] = [...attached].at(-1) ?? []
    connectedAmong = attached.size
    if (process.env.NODE_ENV !== 'production' && attached.size > 1) report(new Error(TWO_FORMS))
    if (wanted && wanted.element === element()) return
    const last = connection
    connection = undefined
    if (last) abort(last.controller)
    if (!newest || !wanted) return
    if (process.env.NODE_ENV !== 'production' && arePropsHidden([wanted.element, ...controlsOf(wanted.element)]))
      warn(attached, NO_PROPS)
    connection = { element: wanted.element, source: newest, controller: new AbortController() }
    const { signal } = connection.controller
    source = newest
    // React replays a submit from before hydration, with no event.
    expectsReset = wanted.isHydrating && !!newest.action
    unshadowed(wanted.element).addEventListener('reset', refuseReactsReset, { capture: true, signal })
    events.onConnect(wanted.element, signal, wanted.isHydrating)
  }

  return {
    element,
    problem,
    data,
    remember,
    source: () => source,
    hasRival: () => attached.size > 1,
    names() {
      const form = element()
      return form ? namesIn(form) : lastSeen.names
    },
    labelOf(name: string) {
      const form = element()
      return form && labelOf(form, name)
    },
    /** React sees no difference between half a number and none, so it would leave that on show. */
    clearHalfTyped() {
      const form = element()
      for (const control of form ? controlsOf(form) : []) if (control.validity.badInput) control.value = ''
    },
    forgetProblem() {
      lastSeen.problem = undefined
    },
    /** For a form that has gone for good. Its source holds a component. */
    letGo() {
      source = undefined
      lastSeen.data = undefined
    },
    expectReset(isExpected: boolean) {
      expectsReset = isExpected
    },
    createRef: (owner: FormSource) => (form: HTMLElement | null) => {
      if (form) {
        editorForms.add(form)
        attached.set(owner, { element: form, isHydrating: owner.isHydrating })
      } else {
        if (connection?.source === owner && !owner.isReused()) events.onDetach()
        attached.delete(owner)
      }
      afterCommit(reconnect)
    },
    /**
     * Calls `work` inside a submit event, as React gives `useFormStatus` only to a transition that starts in one.
     * That event is cancelled, so React neither calls the action a second time nor resets the form.
     */
    insideSubmit<Result>(work: () => Result) {
      const form = element()
      const results: Result[] = []
      if (form && isForm(form)) {
        const { noValidate } = unshadowed(form)
        onOwnSubmit = () => results.push(work())
        // It has been validated already, or was not to be.
        unshadowed(form).toggleAttribute('novalidate', true)
        unshadowed(form).requestSubmit()
        unshadowed(form).toggleAttribute('novalidate', noValidate)
        onOwnSubmit = undefined
      }
      return results[0] ?? work()
    },
    /** What a submit event is to do, if `insideSubmit` has caused it. */
    ownSubmit: () => onOwnSubmit,
  }
}
