// Ties the status and the errors to what they describe. The triggers and the controls may be anywhere, and
// anyone's, so this is done in the DOM.

import { afterPaint, onceAfterCommit } from '../dom/after-commit'
import { idOf, setDefaultAttribute } from '../dom/attributes'
import { activeElement } from '../dom/focusable'
import { pursueFocus } from '../dom/pursue-focus'
import type { Job } from '../store/queue'
import { faceOf, firstFaulty } from './form/faces'
import { formOf, isOpen, panelOf } from './home'
import type { Editor, Message } from './model'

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

/** For each element, the ids that should describe it, and `INVALID`, which no id can be. */
function wantedReferences(editor: Editor, messages: Map<Element, Message>) {
  const wanted = new Map<Element, Set<string>>()
  const want = (element: Element, what: string) => wanted.set(element, (wanted.get(element) ?? new Set()).add(what))
  const form = formOf(editor)
  const hasStatus = [...messages.values()].some(({ kind }) => kind === 'status')
  for (const [element, message] of messages) {
    if (message.kind !== 'field') {
      if (hasStatus) for (const trigger of panelOf(editor)?.triggers ?? []) want(trigger, ensureId(element))
    } else if (form && Object.hasOwn(editor.state.error?.fields ?? {}, message.name)) {
      for (const face of faceOf(form, message.name)) {
        want(face, ensureId(element))
        want(face, INVALID)
      }
    }
  }
  return wanted
}

function syncReferences(editor: Editor, messages: Map<Element, Message>) {
  const wanted = wantedReferences(editor, messages)
  const last = editor.references ?? new Map<Element, Map<string, Job>>()
  for (const [element, references] of last) {
    for (const [what, undo] of references) if (!wanted.get(element)?.has(what)) undo()
  }
  editor.references = new Map()
  for (const [element, list] of wanted) {
    const refer = (what: string) => (what === INVALID ? markInvalid(element) : describe(element, what))
    const undos = [...list].map((what) => [what, last.get(element)?.get(what) ?? refer(what)] as const)
    editor.references.set(element, new Map(undos))
  }
}

/** Focus counts as in the form when it has dropped to the page, as it does from a field that is disabled. */
function isUserInForm(editor: Editor) {
  const form = formOf(editor)
  const active = activeElement(form)
  if (!form || !isOpen(editor)) return false
  const isAdrift = !active || active === form.ownerDocument.body
  return isAdrift || form.contains(active) || !!panelOf(editor)?.root?.contains(active)
}

function focusWhenEnabled(form: Element, face: HTMLElement) {
  pursueFocus(form, () => {
    if (face.isConnected && face.matches(':disabled')) return 'pending'
    face.focus()
    return 'done'
  })
}

/** In Firefox, a screen reader is not told when the description of the focused field changes. */
const announcesNewDescriptions = () => !navigator.userAgent.includes('Firefox/')

/**
 * A field's message is heard once: as its description if it has focus or takes it, and else as an alert.
 * Orca says a description twice if that changes in the very frame in which focus arrives.
 */
function announceFirstFault(editor: Editor, messages: Map<Element, Message>) {
  const form = formOf(editor)
  const fault = form && firstFaulty(form, editor.state.error)
  const [element] = [...messages].find(([, it]) => it.kind === 'field' && it.name === fault?.name) ?? []
  // The message may be yet to render, and will call again if it does.
  if (form && fault && !element) return
  editor.errors.isUnheard = false
  if (!form || !fault || !element) return
  const hasFocus = activeElement(form) === fault.face
  const takesFocus = !hasFocus && editor.errors.mayMoveFocus && isUserInForm(editor)
  const isHeardAsDescription = takesFocus || (hasFocus && announcesNewDescriptions())
  setDefaultAttribute(element, 'role', isHeardAsDescription ? null : 'alert')
  if (!takesFocus) return
  afterPaint(() => {
    if (isUserInForm(editor)) focusWhenEnabled(form, fault.face)
  })
}

function syncMessages(editor: Editor) {
  const { messages, errors } = editor
  if (!messages) return
  for (const element of messages.keys()) if (!element.isConnected) messages.delete(element)
  syncReferences(editor, messages)
  if (errors.isUnheard && !editor.saving && editor.state.error) announceFirstFault(editor, messages)
}

export const syncMessagesSoon = /* @__PURE__ */ onceAfterCommit(syncMessages)

/** Takes an element's ref. */
export function noteMessage(editor: Editor, element: Element | null, message: Message) {
  editor.messages ??= new Map()
  if (element) editor.messages.set(element, message)
  syncMessagesSoon(editor)
}
