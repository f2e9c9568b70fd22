// Makes a panel's editor, finds it again, and lets go of it when it holds nothing.

import { afterCommit } from '../../dom/after-commit'
import type { View } from '../../panel/model'
import type { Host } from '../../store/model'
import type { Job } from '../../store/queue'
import { createEditor, type Editor } from '../editor'
import { type Home, keeperOf } from '../panel/place'
import { isIdle } from '../panel/state'
import { notePage, readBeforeLeaving } from './drafts'

/** How many calls of the hook each editor has mounted. */
const users = /* @__PURE__ */ new WeakMap<Editor, number>()
/** Nothing can mount these again, so their drafts are no reason to hold the user back. */
const orphans = /* @__PURE__ */ new WeakSet<Editor>()

/** Nothing but an editor extends a panel. */
const editorAt = (home: Home) => keeperOf(home).extensions?.get(home.key) as Editor | undefined

function register(editor: Editor) {
  const home = editor.place.home()
  const keeper = keeperOf(home)
  keeper.extensions ??= new Map()
  keeper.extensions.set(home.key, editor)
  editor.place.enter(home)
}

/** Without a store or a key from the caller, nothing can find the draft again. */
function isUnreachable(home: Home, panel: Host | undefined) {
  if (!panel) return true
  return home.kind === 'panel' ? !panel.options.store : panel.options.value == null
}

/** A virtual list would otherwise keep an editor for each row that it has ever shown. */
function forgetIfIdle(editor: Editor) {
  const home = editor.place.home()
  if (editorAt(home) !== editor || users.get(editor) || editor.place.panel()) return
  const isAwaitingRecord = editor.hasValue() && editor.draft.isRecord() && editor.draft.isAheadOfApp()
  if (!orphans.has(editor) && (!isIdle(editor.state()) || isAwaitingRecord)) return
  keeperOf(home).extensions?.delete(home.key)
  editor.place.leave()
  editor.draft.stopClock()
}

function create(home: Home) {
  let hasLeft = false
  const editor: Editor = createEditor(home, {
    onUpdate() {
      notePage(editor, !orphans.has(editor))
      if (hasLeft || users.get(editor) === 0) afterCommit(() => forgetIfIdle(editor))
    },
    onForm: (signal) => readBeforeLeaving(editor, signal),
    onLeave(panel) {
      hasLeft = true
      if (isUnreachable(editor.place.home(), panel)) orphans.add(editor)
      forgetIfIdle(editor)
    },
  })
  return editor
}

export function editorFor({ panel, group, itemKey, extensionKey }: View) {
  const home: Home = group
    ? { kind: 'item', group, key: itemKey }
    : { kind: 'panel', store: panel.store, key: extensionKey }
  const known = editorAt(home)
  if (known) return known
  const editor = create(home)
  // On a server the store may be shared by many requests.
  if (globalThis.document) register(editor)
  return editor
}

/** Counts a mounted call of the hook, until the returned function is called. */
export function retain(editor: Editor): Job {
  const count = (step: number) => users.set(editor, (users.get(editor) ?? 0) + step)
  register(editor)
  count(1)
  editor.catchUp()
  return () => {
    count(-1)
    afterCommit(() => {
      if (!editor.hasOwner()) editor.errors.adopt()
      // A row that has been given another item does not unmount, so nothing else would say that it has left.
      if (users.get(editor) || editor.place.panel()) return
      editor.saves.autoSave.flush()
      if (!isIdle(editor.state())) editor.publisher.touch()
      forgetIfIdle(editor)
    })
  }
}
