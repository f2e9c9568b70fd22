/** Sets one inline style, and returns the function that puts back what was there, unless it has been set again since. */
export function borrowStyle(element: Element, name: string, value: string) {
  const { style } = element as HTMLElement
  const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const
  style.setProperty(name, value, 'important')
  const borrowed = style.getPropertyValue(name)
  return () => {
    if (style.getPropertyValue(name) === borrowed) style.setProperty(name, ...before)
    if (element.getAttribute('style') === '') element.removeAttribute('style')
  }
}

/** A computed length as a number, and 0 for `auto` or `normal`. */
export const pixels = (length: unknown) => Number.parseFloat(length as string) || 0

/**
 * Sets styles that were rendered, but are missing. A content security policy may refuse the `style`
 * attribute in a server's HTML, and React does not set it again as it hydrates.
 */
export function restoreStyles({ style }: HTMLElement, styles: Record<string, string>) {
  for (const [key, value] of Object.entries(styles)) {
    const name = key.replace(/[A-Z]/g, '-$&').toLowerCase()
    if (!style.getPropertyValue(name)) style.setProperty(name, value)
  }
}
