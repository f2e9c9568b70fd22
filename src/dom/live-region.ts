/** Long enough for a screen reader to have learnt of the region. */
const SETTLE_MS = 150

/** A ref for a live region that mounts with its text. Only a change is announced, so the text is put in again. */
export function announceOnMount(region: Element | null) {
  if (region) setTimeout(() => region.prepend(region.firstChild as Node), SETTLE_MS)
}
