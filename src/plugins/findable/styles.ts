import { setDefaultAttribute } from '../../dom/attributes'

const important = (styles: string) => `{${styles.replaceAll(';', '!important;')}}`

/** To an engine without `until-found`, the value is plain `hidden`, and a displayed box would show all that is in it. */
const canSearch = (element: Element) => 'onbeforematch' in element

// `until-found` hides only what is inside the box, so the box itself has to give up its space.
const css = (page: Document) =>
  `@media screen{[data-findable]${canSearch(page.documentElement) ? '[hidden=""]' : '[hidden]'}${important('display:none;')}[data-findable][hidden=until-found]${important('position:absolute;inset:0 auto auto 0;height:0;min-height:0;margin:0;padding:0;border:0;box-shadow:none;outline:0;')}}` +
  `@media print{[data-findable][data-state=closed]${important('display:block;content-visibility:visible;visibility:visible;opacity:1;height:auto;max-height:none;overflow:visible;')}}`

/** Adds the rules to a document or shadow root, if it can in a way that a content security policy allows. */
export function adoptStyles(root: Document | ShadowRoot, view: typeof globalThis) {
  if (!root.adoptedStyleSheets) {
    const style = view.document.createElement('style')
    style.textContent = css(view.document)
    const parent = 'head' in root ? root.head : root
    parent.append(style)
    return () => style.remove()
  }
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(css(view.document))
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((it) => it !== sheet)
  }
}

/** Keeps closed content's box displayed, as a search needs, or undoes that. */
export function setSearchable(content: HTMLElement, isSearchable: boolean) {
  const { style } = content
  const isDisplayed = isSearchable && canSearch(content)
  // The box would be an empty landmark.
  setDefaultAttribute(content, 'aria-hidden', isDisplayed ? 'true' : undefined)
  // Only an inline style outranks a reset of `[hidden]` that is important and in a layer.
  if (isDisplayed) style.setProperty('display', 'block', 'important')
  else if (style.display === 'block' && style.getPropertyPriority('display')) {
    style.setProperty('display', content.hidden ? 'none' : '')
  }
}
