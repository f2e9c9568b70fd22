const written = /* @__PURE__ */ new WeakMap<Element, Record<string, string | undefined>>()

/**
 * Sets or removes an attribute that cannot be known while rendering, unless the caller has set it.
 * `rendered` is the value that the library's own props may have put there.
 */
export function setDefaultAttribute(element: Element, name: string, value: string | undefined, rendered?: string) {
  const current = element.getAttribute(name) ?? undefined
  if (current === value) return
  const mine = written.get(element)
  if (current !== undefined && current !== rendered && current !== mine?.[name]) return
  written.set(element, { ...mine, [name]: value })
  if (value === undefined) element.removeAttribute(name)
  else element.setAttribute(name, value)
}

/** Removes all that `setDefaultAttribute` has set. */
export function removeDefaultAttributes(element: Element) {
  for (const name in written.get(element)) setDefaultAttribute(element, name, undefined)
}

export const isNativeButton = (element: Element) => element.tagName === 'BUTTON' || element.tagName === 'INPUT'

export function actAsButton(element: Element) {
  if (isNativeButton(element)) return
  setDefaultAttribute(element, 'type', undefined, 'button')
  setDefaultAttribute(element, 'role', 'button')
}

/** Not `element.id`: a form's fields hide its properties, and one may well be named `id`. */
export const idOf = (element: Element | undefined) => element?.getAttribute('id') ?? undefined
