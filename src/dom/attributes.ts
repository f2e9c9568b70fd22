const written = /* @__PURE__ */ new WeakMap<Element, Record<string, string | undefined>>()

/**
 * Sets or removes an attribute that cannot be known while rendering, unless the caller has set it.
 * `rendered` is the value that the library's own props may have put there.
 */
export function offer(element: Element, name: string, value: string | undefined, rendered?: string) {
  const current = element.getAttribute(name) ?? undefined
  if (current === value) return
  const mine = written.get(element)
  if (current !== undefined && current !== rendered && current !== mine?.[name]) return
  written.set(element, { ...mine, [name]: value })
  if (value === undefined) element.removeAttribute(name)
  else element.setAttribute(name, value)
}

/** Removes all that `offer` has set. */
export function withdraw(element: Element) {
  for (const name in written.get(element)) offer(element, name, undefined)
}
