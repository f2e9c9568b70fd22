// The props of the elements that show the status and the errors. They have none of the attributes that follow the
// panel's state, as a change to a live region may have it announced again.

import { setDefaultAttribute } from '../../dom/attributes'
import type { Props } from '../../panel/model'
import type { RevealEditorStatus, RevealError } from '../api'
import type { Editor } from '../editor'
import { sourceOf } from '../errors/shown'

type ElementRef = (element: Element | null) => void

/** The first element in sight to show each error. Only that is an alert. */
const announcers = /* @__PURE__ */ new WeakMap<RevealError, WeakRef<Element>>()

function markAlert(element: Element, error: RevealError | null) {
  if (error && !announcers.has(error) && !element.closest('[hidden],[inert]'))
    announcers.set(error, new WeakRef(element))
  const isAlert = !error || announcers.get(error)?.deref() === element
  setDefaultAttribute(element, 'role', isAlert ? 'alert' : null, 'alert')
}

/** Each ref keeps its identity for as long as what it stands for. */
export function createMessageProps(editor: Editor) {
  const statusRef: ElementRef = (element) => editor.messages.note(element, { kind: 'status' })
  const fieldRefs = new Map<string, ElementRef>()
  let general: { error: RevealError | null; ref: ElementRef } | undefined

  function generalRef(error: RevealError | null) {
    if (general?.error === error) return general.ref
    const ref: ElementRef = (element) => {
      if (element) markAlert(element, error)
      editor.messages.note(element, { kind: 'error' })
    }
    general = { error, ref }
    return ref
  }

  function fieldRef(name: string) {
    const ref = fieldRefs.get(name) ?? ((element) => editor.messages.note(element, { kind: 'field', name }))
    fieldRefs.set(name, ref)
    return ref
  }

  return {
    status: (status: RevealEditorStatus): Props => ({
      'data-part': 'status',
      'data-status': status,
      role: 'status',
      ref: statusRef,
    }),
    error(error: RevealError | null, field: unknown): Props {
      if (typeof field === 'string') return { 'data-part': 'error', 'data-field': field, ref: fieldRef(field) }
      return { 'data-part': 'error', role: 'alert', ref: generalRef(error && sourceOf(error)) }
    },
  }
}
