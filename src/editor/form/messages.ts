// Ties the status and the errors to what they describe. The triggers and the controls may be anywhere, and
// anyone's, so this is done in the DOM.

import { afterPaint, runSoon } from '../../dom/after-commit'
import { idOf } from '../../dom/attributes'
import { activeElement } from '../../dom/focusable'
import { speak } from '../../dom/live-region'
import { pursueFocus } from '../../dom/pursue-focus'
import { isRendered, isWithin } from '../../dom/tree'
import type { Panel } from '../../panel/model'
import { ignoreRepeatSubmit } from '../../scroll/repeat-click'
import type { Job } from '../../store/queue'
import type { RevealError } from '../api'
import { isSame } from '../draft/compare'
import { dotted } from '../draft/field-path'
import { messageFor } from '../errors/placing'
import { firstFaulty, visibleControlsOf } from './visible-control'

/** An element that shows the status, the error or one field's message. */
export type Message = { kind: 'status' } | { kind: 'error' } | { kind: 'field'; name: string }

export interface MessageSources {
  form(): Element | undefined
  panel(): Panel | undefined
  isOpen(): boolean
  error(): RevealError | null
  isSaving(): boolean
  /** Opens what hides `element` in the form. */
  reveal(element: Element): void
  /** Another set of fields has its messages in sight. */
  onChange: Job
}

let idCount = 0

function ensureId(element: Element) {
  const id = idOf(element) || `reveal-message-${++idCount}`
  element.setAttribute('id', id)
  return id
}

function describe(element: Element, id: string): Job {
  const others = () => (element.getAttribute('aria-describedby') ?? '').split(/\s+/).filter((it) => it && it !== id)
  element.setAttribute('aria-describedby', [...others(), id].join(' '))
  return () => {
    if (others().length) element.setAttribute('aria-describedby', others().join(' '))
    else element.removeAttribute('aria-describedby')
  }
}

function markInvalid(element: Element): Job {
  const before = element.getAttribute('aria-invalid')
  element.setAttribute('aria-invalid', 'true')
  return () => {
    if (before === null) element.removeAttribute('aria-invalid')
    else element.setAttribute('aria-invalid', before)
  }
}

const INVALID = 'is invalid'

function focusWhenEnabled(form: Element, element: HTMLElement) {
  pursueFocus(form, () => {
    if (element.isConnected && element.matches(':disabled')) return 'pending'
    element.focus()
    return 'done'
  })
}

export type Messages = ReturnType<typeof createMessages>

export function createMessages(sources: MessageSources) {
  const messages = new Map<Element, Message>()
  /** Undoes each reference to a message, by what it is. */
  let references = new Map<Element, Map<string, Job>>()
  /** A new failure has fields, and the user has yet to hear of the first. */
  let unheard: { mayMoveFocus: boolean; isRevealed?: boolean } | undefined
  let namesInSight = new Set<string>()

  /** For each element, the ids that should describe it, and `INVALID`, which no id can be. */
  function wantedReferences() {
    const wanted = new Map<Element, Set<string>>()
    const want = (element: Element, what: string) => wanted.set(element, (wanted.get(element) ?? new Set()).add(what))
    const form = sources.form()
    const hasStatus = [...messages.values()].some(({ kind }) => kind === 'status')
    for (const [element, message] of messages) {
      if (message.kind !== 'field') {
        if (hasStatus) for (const trigger of sources.panel()?.triggers ?? []) want(trigger, ensureId(element))
      } else if (form && messageFor(sources.error(), message.name)) {
        for (const control of visibleControlsOf(form, message.name)) {
          want(control, ensureId(element))
          want(control, INVALID)
        }
      }
    }
    return wanted
  }

  function syncReferences() {
    const wanted = wantedReferences()
    const last = references
    for (const [element, undos] of last) {
      for (const [what, undo] of undos) if (!wanted.get(element)?.has(what)) undo()
    }
    references = new Map()
    for (const [element, list] of wanted) {
      const refer = (what: string) => (what === INVALID ? markInvalid(element) : describe(element, what))
      references.set(element, new Map([...list].map((what) => [what, last.get(element)?.get(what) ?? refer(what)])))
    }
  }

  /** Focus counts as in the form when it has dropped to the page, as it does from a field that is disabled. */
  function isUserInForm() {
    const form = sources.form()
    const active = activeElement(form)
    if (!form || !sources.isOpen()) return false
    const isAdrift = !active || active === form.ownerDocument.body
    return isAdrift || isWithin(form, active) || isWithin(sources.panel()?.root, active)
  }

  /**
   * A field's message is heard as its description if it takes focus, and else from the live region.
   * Orca says a description twice if that changes in the very frame in which focus arrives.
   */
  function announceFirstFault(mayMoveFocus: boolean) {
    const form = sources.form()
    const fault = form && firstFaulty(form, sources.error())
    const [element] =
      [...messages].find(([, it]) => it.kind === 'field' && dotted(it.name) === dotted(fault?.name ?? '')) ?? []
    // The message may be yet to render, and will call again if it does.
    if (form && fault && !element) return
    unheard = undefined
    if (!form || !fault || !element) return
    const hasFocus = activeElement(form) === fault.element
    const takesFocus = !hasFocus && mayMoveFocus && isUserInForm()
    // The message pushes Save away, and the rest of a double click would take focus from the field.
    if (mayMoveFocus) ignoreRepeatSubmit()
    if (!takesFocus) return speak(element)
    afterPaint(() => {
      if (isUserInForm()) focusWhenEnabled(form, fault.element)
    })
  }

  function isInSight(element: Element) {
    const content = sources.panel()?.content
    if (!sources.isOpen()) return !isWithin(content, element)
    // A section is about to be opened for it.
    const section = element.closest('[data-part=content],details')
    return (!!section && section !== content && isWithin(sources.form(), section)) || isRendered(element)
  }

  function noteNamesInSight() {
    const inSight = sources.error()?.fields ? [...messages].filter(([element]) => isInSight(element)) : []
    const names = new Set(inSight.flatMap(([, message]) => (message.kind === 'field' ? dotted(message.name) : [])))
    if (isSame(names, namesInSight)) return
    namesInSight = names
    sources.onChange()
  }

  function revealFaults() {
    const form = sources.form()
    const names = Object.keys(sources.error()?.fields ?? {})
    for (const element of form ? names.flatMap((name) => visibleControlsOf(form, name)) : []) sources.reveal(element)
  }

  function sync() {
    for (const element of messages.keys()) if (!element.isConnected) messages.delete(element)
    syncReferences()
    noteNamesInSight()
    if (!unheard || sources.isSaving() || !sources.error()) return
    const { mayMoveFocus, isRevealed } = unheard
    unheard.isRevealed = true
    if (!isRevealed) revealFaults()
    announceFirstFault(mayMoveFocus)
  }

  function syncSoon() {
    if (messages.size || unheard) runSoon(sync)
  }

  return {
    syncSoon,
    hasElementFor: (name: string) => namesInSight.has(dotted(name)),
    /** Takes an element's ref. */
    note(element: Element | null, message: Message) {
      if (element) messages.set(element, message)
      syncSoon()
    },
    expectFault(mayMoveFocus: boolean) {
      unheard = { mayMoveFocus }
    },
  }
}
