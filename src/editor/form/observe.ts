// Watches a form for the changes that React's handlers on it do not hear.

import type { Job } from '../../store/queue'
import { isControl } from '../drafts/plain/controls'
import { hasNews } from '../drafts/plain/read'
import type { Editor } from '../model'
import { noteAct, noteChange, readSoon } from './acts'
import { readAndDeliver } from './read'

const ATTRIBUTES = ['name', 'type', 'value', 'checked', 'selected', 'disabled']
const NAMED = '[name],option'

const holdsField = (node: Node) =>
  node instanceof Element && (node.matches(NAMED) || node.querySelector(NAMED) !== null)

/** React rewrites an input's `name`, `type` and `value` on each keystroke, which the draft has seen already. */
function isNews(form: Element, record: MutationRecord) {
  const target = record.type === 'characterData' ? record.target.parentNode : record.target
  if (record.attributeName === 'disabled') return true
  if (isControl(target)) return target.nodeName === 'SELECT' || hasNews(form, target)
  if (record.type === 'attributes' || target?.nodeName === 'OPTION') return true
  return [...record.addedNodes, ...record.removedNodes].some(holdsField)
}

function watchMutations(editor: Editor, form: Element): Job {
  if (!globalThis.MutationObserver) return () => {}
  const observer = new MutationObserver((records) => {
    if (!editor.hasValue && records.some((record) => isNews(form, record))) readAndDeliver(editor)
  })
  observer.observe(form, { subtree: true, childList: true, characterData: true, attributeFilter: ATTRIBUTES })
  return () => observer.disconnect()
}

/** A field elsewhere can be tied to the form by its id. React has handled its event by the time that we hear it. */
function watchTiedFields(editor: Editor, form: Element): Job {
  const page = form.ownerDocument
  const controller = new AbortController()
  const listen = (types: string[], hear: (editor: Editor, event: Event) => void, capture: boolean) => {
    const listener = (event: Event) => {
      if (isNearTiedField(event.target)) hear(editor, event)
    }
    for (const type of types) page.addEventListener(type, listener, { capture, signal: controller.signal })
  }
  function isNearTiedField(target: EventTarget | null) {
    if (!(target instanceof Node) || form.contains(target)) return false
    if (isControl(target) && target.name) return target.form === form
    // A widget's popup may be anywhere.
    const fields = [...editor.plainDraft.state.fields.values()].filter(({ kind }) => kind === 'widget')
    return fields.some(({ controls }) => [...controls.values()].some((control) => !form.contains(control)))
  }
  listen(['pointerdown', 'keydown', 'click'], noteAct, true)
  listen(['input', 'change'], noteChange, false)
  listen(['click', 'keyup'], readSoon, true)
  return () => controller.abort()
}

export function observe(editor: Editor, form: Element): Job[] {
  const stops = [watchMutations(editor, form)]
  if (form.hasAttribute('id')) stops.push(watchTiedFields(editor, form))
  return stops
}
