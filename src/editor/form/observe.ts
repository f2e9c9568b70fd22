// Watches a form for the changes that React's handlers on it do not hear.

import { type Control, isControl } from './controls'
import { unshadowed } from './element'
import type { PlainFields } from './fields'

const ATTRIBUTES = ['name', 'type', 'value', 'checked', 'selected', 'disabled']
const NAMED = '[name],option'

const holdsField = (node: Node) =>
  node instanceof Element && (node.matches(NAMED) || node.querySelector(NAMED) !== null)

/** React rewrites an input's `name`, `type` and `value` on each keystroke, which the draft has seen already. */
function isNews(record: MutationRecord, hasNews: (control: Control) => boolean) {
  const target = record.type === 'characterData' ? record.target.parentNode : record.target
  if (record.attributeName === 'disabled') return true
  if (isControl(target)) return target.nodeName === 'SELECT' || hasNews(target)
  if (record.type === 'attributes' || target?.nodeName === 'OPTION') return true
  return [...record.addedNodes, ...record.removedNodes].some(holdsField)
}

/** Some widgets change their input with no event, and with nothing for an observer to see. */
export function readSoon(fields: PlainFields, { type, target }: Event) {
  const isTyping = type === 'keyup' && isControl(target) && !!target.name && target.value !== ''
  if (fields.isListening() && !isTyping) setTimeout(() => fields.read())
}

/** A field elsewhere can be tied to the form by its id. React has handled its event by the time that we hear it. */
function watchTiedFields(form: Element, fields: PlainFields, signal: AbortSignal) {
  const isInForm = (node: Node) => unshadowed(form).contains(node)
  function isNearTiedField(target: EventTarget | null) {
    if (!(target instanceof Node) || isInForm(target)) return false
    if (isControl(target) && target.name) return target.form === form
    // A widget's popup may be anywhere.
    const widgets = [...fields.mirror.fields().values()].filter(({ kind }) => kind === 'widget')
    return widgets.some(({ controls }) => [...controls.values()].some(({ control }) => !isInForm(control)))
  }
  function listen(types: string[], hear: (event: Event) => void, capture: boolean) {
    const listener = (event: Event) => {
      if (isNearTiedField(event.target)) hear(event)
    }
    for (const type of types) unshadowed(form).ownerDocument.addEventListener(type, listener, { capture, signal })
  }
  listen(['pointerdown', 'keydown', 'click'], fields.noteInteraction, true)
  listen(['input', 'change'], fields.noteChange, false)
  listen(['click', 'keyup'], (event) => readSoon(fields, event), true)
}

/** `onMutation` hears of each control that comes or goes. */
export function observe(form: Element, fields: PlainFields, onMutation: () => void, signal: AbortSignal) {
  const observer =
    globalThis.MutationObserver &&
    new MutationObserver((records) => {
      if (records.some(({ type }) => type === 'childList')) onMutation()
      if (fields.isListening() && records.some((record) => isNews(record, fields.hasNews))) fields.read()
    })
  observer?.observe(form, { subtree: true, childList: true, characterData: true, attributeFilter: ATTRIBUTES })
  signal.addEventListener('abort', () => observer?.disconnect())
  // Dictation and pasting change a rich text editor with no key press, and it may write its input before `input`.
  for (const type of ['beforeinput', 'paste', 'cut']) {
    unshadowed(form).addEventListener(type, fields.noteInteraction, { capture: true, signal })
  }
  if (unshadowed(form).hasAttribute('id')) watchTiedFields(form, fields, signal)
}
