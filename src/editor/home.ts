// Finds an editor's panel.

import { panelOfStore } from '../panel/ancestry'
import type { Panel } from '../panel/model'
import { extensionKeyOf } from '../store/panel'
import type { Job } from '../store/queue'
import { ask } from '../store/request'
import type { Draft } from './drafts/draft'
import type { Editor, Home } from './model'

export const keeperOf = (home: Home) => (home.kind === 'panel' ? home.store : home.group)

/** The panel that shows the editor, while there is one. */
export function panelOf({ home }: Editor): Panel | undefined {
  if (home.kind === 'item') return panelOfStore(home.group.members.get(home.key)?.[0]?.store)
  const host = panelOfStore(home.store)
  return host && extensionKeyOf(host) === home.key ? host : undefined
}

export function isOpen(editor: Editor) {
  const { home } = editor
  const panel = panelOf(editor)
  if (panel) return panel.store.state.isOpen
  if (home.kind === 'item') return !!home.group.isListed(home.key)
  return !home.store.host && home.store.state.isOpen
}

export function closePanel(editor: Editor, reason: 'save' | 'discard') {
  const { home } = editor
  const change = { open: false, reason, isOwn: true }
  const panel = panelOf(editor)
  if (panel) ask({ ...change, store: panel.store })
  else if (!isOpen(editor)) return
  else if (home.kind === 'panel') ask({ ...change, store: home.store })
  else home.group.ask({ itemKey: home.key, options: {} }, change, () => true)
}

/** Whether a request is waiting for this panel's guard, and so will do the closing. */
export function isAwaited(editor: Editor) {
  const store = panelOf(editor)?.store
  return !!store && store.request?.awaited === store
}

/** Calls `listener` on each change to the editor's panel or group. */
export function watchPanel(editor: Editor, listener: Job): Job {
  const stops = [keeperOf(editor.home), panelOf(editor)?.store].map((store) => store?.subscribe(listener))
  return () => {
    for (const stop of stops) stop?.()
  }
}

export const draftOf = (editor: Editor): Draft => (editor.hasValue ? editor.valueDraft : editor.plainDraft)

/** The form, while it is in the page and shows this editor's item. */
export const formOf = ({ connection }: Editor) => (connection?.isDetached ? undefined : connection?.element)
