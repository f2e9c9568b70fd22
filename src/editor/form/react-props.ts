// The DOM does not show whether a control is controlled, nor a new `defaultValue` of a select, or of a number field
// that has focus. React has kept each element's props on it, under a key with this prefix, since version 17.

const PREFIX = '__reactProps$'

interface ControlProps {
  value?: unknown
  checked?: unknown
  defaultValue?: unknown
  onChange?: unknown
  autoFocus?: unknown
}

let knownKey = PREFIX

function findKey(element: Element) {
  if (!(knownKey in element)) knownKey = Object.keys(element).find((key) => key.startsWith(PREFIX)) ?? knownKey
  return knownKey
}

/** Whether React keeps the props of a form and its controls from us. happy-dom hides those of the form itself. */
export const arePropsHidden = (elements: Element[]) => elements.length > 1 && !elements.some((it) => findKey(it) in it)

/** Empty for an element that React did not render. */
export const reactPropsOf = (element: Element): ControlProps => Reflect.get(element, findKey(element)) ?? {}
