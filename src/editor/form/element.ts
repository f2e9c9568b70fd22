// The element that has an editor's form props, and the controls that are its own.

import { chain, outerNode } from '../../dom/tree'
import { type Control, isControl } from './controls'

export const editorForms = /* @__PURE__ */ new WeakSet<Node>()

/** A form's fields hide its members, and one may well be named `elements` or `contains`. This looks past them. */
export function unshadowed<Form extends Element>(form: Form): Form {
  return new Proxy(form, {
    get(_, key) {
      const member = Reflect.get(Object.getPrototypeOf(form), key, form)
      return typeof member === 'function' ? member.bind(form) : member
    },
  })
}

export const isForm = (element: Element): element is HTMLFormElement => 'requestSubmit' in element

/** The nearest editor's form that `node` is in. */
export const formAround = (node: Node) => chain(node, outerNode).find((it) => editorForms.has(it))

const CONTROLS = 'input,select,textarea'

/** Those of the editors inside `form`. */
export function innerControlsOf(form: Element) {
  const inner = [...unshadowed(form).querySelectorAll('[data-part]')].filter((it) => editorForms.has(it))
  return new Set(inner.flatMap((it) => [...unshadowed(it).querySelectorAll<Control>(CONTROLS)]))
}

/** Those tied to it by their `form` attribute too, and none of an editor inside it. */
export function controlsOf(form: Element): Control[] {
  const all = isForm(form) ? unshadowed(form).elements : form.querySelectorAll(CONTROLS)
  const inner = innerControlsOf(form)
  return [...all].filter(isControl).filter((control) => !inner.has(control))
}
