/** Long enough for a screen reader to have learnt of the region. */
const SETTLE_MS = 150

/** A ref for a live region that mounts with its text. Only a change is announced, so the text is put in again. */
export function announceOnMount(region: Element | null) {
  if (region) setTimeout(() => region.prepend(region.firstChild as Node), SETTLE_MS)
}

/** For how long what was said can still be found by reading on. */
const LINGER_MS = 7000

let standing: { region: HTMLElement; lines: ShadowRoot } | undefined

function createRegion(document: Document) {
  const region = document.createElement('div')
  region.setAttribute('aria-live', 'assertive')
  region.style.cssText = 'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)'
  // The text is on the page already, and an app's own queries must not find it twice.
  return { region, lines: region.attachShadow({ mode: 'closed' }) }
}

/** Has a screen reader say what `element` shows, through the page's one live region. */
export function speak(element: Element) {
  const { ownerDocument, textContent } = element
  standing ??= createRegion(ownerDocument)
  const { region, lines } = standing
  // A modal dialog silences all that is outside it.
  const parent = element.closest('dialog,[role$=dialog]') ?? ownerDocument.body
  if (region.parentNode !== parent) parent.append(region)
  const line = Object.assign(ownerDocument.createElement('div'), { textContent })
  setTimeout(() => lines.append(line), SETTLE_MS)
  setTimeout(() => line.remove(), LINGER_MS)
}
