// The DOM does not show whether a control is controlled, nor a select's `defaultValue` once that has changed.
// React has kept each element's props on it, under a key with this prefix, since version 17.

const PREFIX = '__reactProps$'

interface ControlProps {
  value?: unknown
  checked?: unknown
  defaultValue?: unknown
  onChange?: unknown
}

let knownKey = PREFIX

/** Empty for an element that React did not render. */
export function reactPropsOf(element: Element): ControlProps {
  if (!(knownKey in element)) knownKey = Object.keys(element).find((key) => key.startsWith(PREFIX)) ?? knownKey
  return Reflect.get(element, knownKey) ?? {}
}
