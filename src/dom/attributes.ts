const written = /* @__PURE__ */ new WeakMap<Element, Record<string, string | null>>()

/**
 * Sets or removes an attribute that cannot be known while rendering, unless the caller has set it.
 * `rendered` is the value that the library's own props may have put there.
 */
export function setDefaultAttribute(element: Element, name: string, value: string | null = null, rendered?: string) {
  const current = element.getAttribute(name)
  if (current === value) return
  const mine = written.get(element)
  if (current !== null && current !== rendered && current !== mine?.[name]) return
  written.set(element, { ...mine, [name]: value })
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
}

/** Removes all that `setDefaultAttribute` has set. */
export function removeDefaultAttributes(element: Element) {
  for (const name in written.get(element)) setDefaultAttribute(element, name, null)
}

export const isNativeButton = (element: Element) => element.tagName === 'BUTTON' || element.tagName === 'INPUT'

export function actAsButton(element: Element) {
  if (isNativeButton(element)) return
  setDefaultAttribute(element, 'type', null, 'button')
  setDefaultAttribute(element, 'role', 'button')
}

/** Not `element.id`: a form's fields hide its properties, and one may well be named `id`. */
export const idOf = (element: Element | undefined) => element?.getAttribute('id')
