/** Sets one inline style, and returns the function that puts back what was there. */
export function borrowStyle(element: Element, name: string, value: string) {
  const { style } = element as HTMLElement
  const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const
  style.setProperty(name, value, 'important')
  return () => {
    style.setProperty(name, ...before)
    if (element.getAttribute('style') === '') element.removeAttribute('style')
  }
}

/** A computed length as a number, and 0 for `auto` or `normal`. */
export const pixels = (length: unknown) => Number.parseFloat(length as string) || 0
