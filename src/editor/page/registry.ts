// Makes a panel's editor, finds it again, and lets go of it when it holds nothing.

import { afterCommit } from '../../dom/after-commit'
import type { View } from '../../panel/model'
import type { RevealKey } from '../../store/group/api'
import type { Host } from '../../store/model'
import { tellViewers } from '../../store/panel'
import type { Job } from '../../store/queue'
import type { EditorOptions } from '../api'
import { createEditor, type Editor } from '../editor'
import { type Home, keeperOf } from '../panel/place'
import { isIdle } from '../panel/state'
import { notePage, readBeforeLeaving } from './drafts'
import { findWaiting, noteWaiting, stopWaiting } from './records'

/** How many calls of the hook each editor has mounted. */
const users = /* @__PURE__ */ new WeakMap<Editor, number>()
/** Nothing can mount these again, so their drafts are no reason to hold the user back. */
const orphans = /* @__PURE__ */ new WeakSet<Editor>()
/** Where each is among its keeper's extensions, by which it hears when that has gone. */
const keys = /* @__PURE__ */ new WeakMap<Editor, RevealKey | undefined>()
let displacedCount = 0

/** Nothing but an editor extends a panel. */
const editorAt = (home: Home) => keeperOf(home).extensions?.get(home.key) as Editor | undefined

export const homeOf = ({ panel, group, itemKey, extensionKey }: View): Home =>
  group ? { kind: 'item', group, key: itemKey } : { kind: 'panel', store: panel.store, key: extensionKey }

function unregister(editor: Editor) {
  if (keys.has(editor)) keeperOf(editor.place.home()).extensions?.delete(keys.get(editor))
  keys.delete(editor)
  stopWaiting(editor)
  editor.place.leave()
}

function register(editor: Editor, home: Home, key = home.key) {
  unregister(editor)
  const keeper = keeperOf(home)
  keeper.extensions ??= new Map()
  keeper.extensions.set(key, editor)
  keys.set(editor, key)
  if (key === home.key) editor.place.enter(home)
}

/** Without a store or a key from the caller, nothing can find the draft again. */
function isUnreachable(home: Home, panel: Host | undefined) {
  if (!panel) return true
  return home.kind === 'panel' ? !panel.options.store : panel.options.value == null
}

/** Gives an editor to a panel that shows its record, if that has no work of its own. */
function reunite(editor: Editor) {
  const others = [...(keeperOf(editor.place.home()).extensions?.values() ?? [])] as Editor[]
  const standIn = others.find((it) => it.hasOwner() && isIdle(it.state()) && findWaiting(it, it.options()) === editor)
  if (standIn) standIn.publisher.batch(() => install(editor, standIn.place.home()))
}

/** For an editor that no panel shows. A virtual list would otherwise keep one for each row that it has ever shown. */
function waitOrForget(editor: Editor) {
  if (!keys.has(editor) || users.get(editor) || editor.place.panel()) return
  const isAheadOfRecord = editor.hasValue() && editor.draft.isRecord() && editor.draft.isAheadOfApp()
  if (orphans.has(editor) || (isIdle(editor.state()) && !isAheadOfRecord && !editor.saves.unconfirmed.isWaiting())) {
    unregister(editor)
    editor.stored()?.setListening(false)
    editor.draft.stopClock()
    editor.saves.unconfirmed.stop()
  } else if (noteWaiting(editor)) reunite(editor)
}

export function create(home: Home) {
  const editor: Editor = createEditor(home, {
    onUpdate() {
      notePage(editor, !orphans.has(editor))
      if (!users.get(editor)) afterCommit(() => waitOrForget(editor))
    },
    onForm: (signal) => readBeforeLeaving(editor, signal),
    onResult(id) {
      editor.record.noteResult(id, editorAt(editor.place.home())?.record)
      waitOrForget(editor)
    },
    onLeave(panel) {
      if (isUnreachable(editor.place.home(), panel)) orphans.add(editor)
      waitOrForget(editor)
    },
  })
  return editor
}

export function editorFor(home: Home) {
  const known = editorAt(home)
  if (known) return known
  const editor = create(home)
  // On a server the store may be shared by many requests.
  if (globalThis.document) register(editor, home)
  return editor
}

/** The editor that a render with these options should use in place of its panel's: one that waits, or a new one. */
export function successorOf(editor: Editor, options: EditorOptions): Editor | 'new' | undefined {
  const isOfOtherRecord = editor.record.isOther(options)
  const givesWay = isOfOtherRecord || editor.record.id() === undefined || isIdle(editor.state())
  const waiting = givesWay ? findWaiting(editor, options) : undefined
  return waiting ?? (isOfOtherRecord ? 'new' : undefined)
}

/** Has a panel show `editor`. The one that it showed waits for its record, under a key that no panel has. */
export function install(editor: Editor, home: Home) {
  const displaced = editorAt(home)
  if (displaced === editor) return
  if (displaced) register(displaced, home, `\0${++displacedCount}`)
  register(editor, home)
  editor.record.noteSuccession()
  const panel = editor.place.panel()
  if (panel) tellViewers(panel.store)
  for (const { publisher } of displaced ? [editor, displaced] : [editor]) publisher.hold(publisher.touch)
  editor.catchUp()
}

/** Counts a mounted call of the hook, until the returned function is called. */
export function retain(editor: Editor): Job {
  const count = (step: number) => users.set(editor, (users.get(editor) ?? 0) + step)
  // It may have been let go between the render and its commit.
  if (!editorAt(editor.place.home())) register(editor, editor.place.home())
  count(1)
  editor.catchUp()
  return () => {
    count(-1)
    afterCommit(() => {
      if (!editor.hasOwner()) editor.errors.adopt()
      // A row that has been given another item does not unmount, so nothing else would say that it has left.
      if (users.get(editor) || editor.place.panel()) return
      editor.stored()?.flush()
      editor.saves.autoSave.flush()
      if (!isIdle(editor.state())) editor.publisher.touch()
      waitOrForget(editor)
    })
  }
}
