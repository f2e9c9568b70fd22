// Finds an editor's panel.

import { afterPaint } from '../../dom/after-commit'
import { panelOfStore } from '../../panel/ancestry'
import type { ItemGroup, Panel } from '../../panel/model'
import type { RevealKey } from '../../store/group/api'
import type { PanelStore } from '../../store/model'
import { extensionKeyOf } from '../../store/panel'
import type { Job } from '../../store/queue'
import { ask } from '../../store/request'
import { createRevealStore } from '../../store/reveal-store'

/** What an editor lives with, and so how long its draft lasts. A panel's `key` is its `value`. */
export type Home =
  { kind: 'panel'; store: PanelStore; key: RevealKey | undefined } | { kind: 'item'; group: ItemGroup; key: RevealKey }

export const keeperOf = (home: Home) => (home.kind === 'panel' ? home.store : home.group)

export type Place = ReturnType<typeof createPlace>

export function createPlace(firstHome: Home) {
  let home = firstHome
  /** False once its panel has gone on to another editor. */
  let isShown = true

  /** The panel that shows the editor, while there is one. */
  function panel(): Panel | undefined {
    if (!isShown) return
    if (home.kind === 'item') return panelOfStore(home.group.members.get(home.key)?.[0]?.store)
    const host = panelOfStore(home.store)
    return host && extensionKeyOf(host) === home.key ? host : undefined
  }

  function isOpen() {
    const store = panel()?.store
    if (store || !isShown) return !!store?.state.isOpen
    if (home.kind === 'item') return !!home.group.isListed(home.key)
    return !home.store.host && home.store.state.isOpen
  }

  return {
    panel,
    isOpen,
    home: () => home,
    isShown: () => isShown,
    enter(next: Home) {
      home = next
      isShown = true
    },
    leave() {
      isShown = false
    },
    /** Whether its panel's key has gone to another editor. */
    isDisplaced: () => !isShown && !!keeperOf(home).extensions?.has(home.key),
    /** Its store and its group hold the app's callbacks and events. */
    letGo(key: RevealKey | undefined) {
      home = { kind: 'panel', store: createRevealStore() as PanelStore, key }
    },
    close(reason: 'save' | 'discard') {
      const change = { open: false, reason, isOwn: true }
      const store = panel()?.store
      if (store) ask({ ...change, store })
      else if (!isOpen()) return
      else if (home.kind === 'panel') ask({ ...change, store: home.store })
      else home.group.ask({ itemKey: home.key, options: {} }, change, () => true)
    },
    /** A panel in no group comes back closed when it is mounted again, so this opens it first. */
    whenOpen(job: Job) {
      const store = panel()?.store
      if (!store || isOpen()) return job()
      ask({ store, open: true, reason: 'api', isInstant: true, isAgreed: true })
      afterPaint(job)
    },
    /** Whether a request is waiting for this panel's guard, and so will do the closing. */
    isAwaited() {
      const store = panel()?.store
      return !!store && store.request?.awaited === store
    },
    /** Calls `listener` on each change to the editor's panel or group. */
    watch(listener: Job): Job {
      const stops = [keeperOf(home), panel()?.store].map((store) => store?.subscribe(listener))
      return () => {
        for (const stop of stops) stop?.()
      }
    },
  }
}
