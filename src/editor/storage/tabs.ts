// The links that are open on this page, which hear when another page may have written.

import { abort } from '../../store/abort'
import type { Job } from '../../store/queue'
import type { Place } from './model'

export interface OpenLink {
  readonly place: Place
  /** `hasReturned` from the browser's back-and-forward cache. */
  sync(hasReturned?: boolean): void
  flush: Job
  discard: Job
}

const links = /* @__PURE__ */ new Map<string, Set<OpenLink>>()
let listening: AbortController | undefined

/** With no key, all of them. */
export const linksAt = (key?: string | null) =>
  key == null ? [...links.values()].flatMap((own) => [...own]) : [...(links.get(key) ?? [])]

function syncAll(key?: string | null, hasReturned?: boolean) {
  for (const link of linksAt(key)) link.sync(hasReturned)
}

function listen() {
  const controller = new AbortController()
  const { signal } = controller
  window.addEventListener('storage', ({ key }) => syncAll(key), { signal })
  window.addEventListener('pageshow', ({ persisted }) => syncAll(null, persisted), { signal })
  // An area of the app's own sends no events.
  document.addEventListener('visibilitychange', () => syncAll(), { signal })
  return controller
}

export function setOpen(link: OpenLink, isOpen: boolean) {
  const { key } = link.place
  const own = links.get(key) ?? new Set()
  if (isOpen) own.add(link)
  else own.delete(link)
  if (own.size) links.set(key, own)
  else links.delete(key)
  if (!links.size && listening) abort(listening)
  listening = links.size ? (listening ?? listen()) : undefined
}
