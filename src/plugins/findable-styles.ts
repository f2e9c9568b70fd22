const important = (styles: string) => `{${styles.replaceAll(';', '!important;')}}`

// `until-found` hides only what is inside the box, so the box itself has to give up its space.
const css = () =>
  `@media screen{[data-findable][hidden=""]${important('display:none;')}[data-findable][hidden=until-found]${important('display:block;position:absolute;inset:0 auto auto 0;height:0;min-height:0;margin:0;padding:0;border:0;box-shadow:none;outline:0;')}}` +
  `@media print{[data-findable][data-state=closed]${important('display:block;content-visibility:visible;visibility:visible;opacity:1;height:auto;max-height:none;overflow:visible;')}}`

/** Adds the rules to a document or shadow root, in a way that a content security policy allows. */
export function adoptStyles(root: Document | ShadowRoot, view: typeof globalThis) {
  if (!root.adoptedStyleSheets) return () => {}
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(css())
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((it) => it !== sheet)
  }
}
