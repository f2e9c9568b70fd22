import type { Job } from '../store/queue'

interface MediaWatch {
  subscribe(listener: Job): Job
  /** `undefined` where there is nothing to ask, as on a server. */
  matches(): boolean | undefined
}

const watches = /* @__PURE__ */ new Map<number | undefined, MediaWatch>()

function createWatch(pixels: number | undefined): MediaWatch {
  const listeners = new Set<Job>()
  const query = () => (pixels === undefined ? undefined : globalThis.matchMedia?.(`(min-width: ${pixels}px)`))
  const notify = () => {
    for (const listener of listeners) listener()
  }
  let watched: MediaQueryList | undefined
  return {
    matches: () => (watched ?? query())?.matches,
    subscribe(listener) {
      if (!listeners.size) {
        watched = query()
        watched?.addEventListener('change', notify)
      }
      listeners.add(listener)
      return () => {
        listeners.delete(listener)
        if (listeners.size) return
        watched?.removeEventListener('change', notify)
        watched = undefined
      }
    },
  }
}

/** One media listener for each width, however many components ask about it. */
export function watchMinWidth(pixels: number | undefined) {
  const watch = watches.get(pixels) ?? createWatch(pixels)
  watches.set(pixels, watch)
  return watch
}
