// Makes a panel's editor, finds it again, and lets go of it when it holds nothing.

import { afterCommit, onceAfterCommit } from '../../dom/after-commit'
import { arrivalListeners } from '../../panel/arrivals'
import type { View } from '../../panel/model'
import type { RevealKey } from '../../store/group/api'
import type { Host } from '../../store/model'
import { tellViewers } from '../../store/panel'
import type { Job } from '../../store/queue'
import type { EditorOptions } from '../api'
import { Editor } from '../editor'
import { type Home, keeperOf } from '../panel/place'
import { isIdle } from '../panel/state'
import { hasWorkLeft, notePage, readBeforeLeaving } from './drafts'
import { findByStorageKey, hasLostItsApp, keep, keptEditors, stopKeeping } from './kept'
import { lenderFor } from './lenders'
import { findWaiting, noteWaiting, stopWaiting } from './records'
import { findCopies, findReturns, isAtItsAddress } from './returns'
import { showsSomethingElse } from './strays'
import { noteWhereabouts, type Saved, savedIn, whereaboutsOf } from './whereabouts'

/** How many calls of the hook each editor has mounted. */
const users = /* @__PURE__ */ new Map<Editor, number>()
/** Nothing can show these again, so their drafts are no reason to hold the user back. */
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
  stopKeeping(editor)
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
  if (standIn) standIn.parts.publisher.batch(() => install(editor, standIn.place.home()))
}

function forget(editor: Editor) {
  unregister(editor)
  stopKeeping(editor)
  editor.stored()?.setListening(false)
  editor.builtParts?.draft.stopClock()
  editor.builtParts?.saves.unconfirmed.stop()
}

/** For an editor that no panel shows. A virtual list would otherwise keep one for each row that it has ever shown. */
function waitOrForget(editor: Editor) {
  if (keptEditors.has(editor) && !hasWorkLeft(editor)) forget(editor)
  if (!keys.has(editor) || users.get(editor) || editor.place.panel()) return
  if (orphans.has(editor) || (isIdle(editor.state()) && !hasWorkLeft(editor))) forget(editor)
  else if (noteWaiting(editor)) reunite(editor)
}

/** Its stored record stays. */
export function abandon(editor: Editor) {
  orphans.add(editor)
  forget(editor)
  editor.builtParts?.publisher.touch()
}

/** The other drafts of a group go to wherever one of them has returned. */
function bringSiblings(origins: Map<object, Home>) {
  for (const [editor, kept] of [...keptEditors]) {
    const returned = origins.get(kept.origin)
    if (returned?.kind !== 'item' || kept.key === undefined || !isAtItsAddress(editor, kept)) continue
    const home = { ...returned, key: kept.key }
    // A row that is on the page is judged by what it shows.
    if (editorAt(home) || home.group.members.has(home.key)) continue
    register(editor, home)
    editor.parts.publisher.touch()
  }
}

function replaceCopy(editor: Editor, copy: Editor) {
  if (!keptEditors.has(editor)) return
  afterCommit(copy.parts.remount.keepFocus)
  copy.parts.publisher.batch(() => {
    copy.parts.saves.autoSave.cancel()
    install(editor, copy.place.home())
    abandon(copy)
  })
}

const giveBackSoon = /* @__PURE__ */ onceAfterCommit(() => {
  for (const editor of [...keptEditors.keys()].filter(hasLostItsApp)) abandon(editor)
  for (const { editor, copy } of findCopies(users.keys())) replaceCopy(editor, copy)
  const origins = new Map<object, Home>()
  for (const { editor, standIn } of findReturns(users.keys())) {
    const home = standIn.place.home()
    origins.set(keptEditors.get(editor)?.origin ?? {}, home)
    // An opening has yet to move focus to the fields that are about to be mounted again.
    afterCommit(standIn.parts.remount.keepFocus)
    standIn.parts.publisher.batch(() => install(editor, home))
  }
  if (origins.size) bringSiblings(origins)
})

function lookForReturns() {
  if (keptEditors.size) giveBackSoon(undefined)
}

/** Its panel has gone for good, and no store has its draft. */
function leaveToPage(editor: Editor, saved?: Saved) {
  if (keptEditors.has(editor)) return
  if (!hasWorkLeft(editor) || !keep(editor, saved ?? savedIn(editor))) return abandon(editor)
  unregister(editor)
  editor.parts.letGo(keptEditors.get(editor)?.key)
  arrivalListeners.add(lookForReturns)
  // If its whole app is being unmounted, that shows only afterwards.
  queueMicrotask(lookForReturns)
}

/** Its options are the next page's by now, so nothing more may be sent by them. */
const leaveIfStrayed = /* @__PURE__ */ onceAfterCommit((editor: Editor) => {
  const saved = whereaboutsOf(editor)?.saved
  if (!saved || !hasWorkLeft(editor) || !showsSomethingElse(editor)) return
  const home = editor.place.home()
  editor.parts.publisher.batch(() => {
    editor.parts.saves.autoSave.cancel()
    editor.parts.settings.letGo()
    editor.parts.form.letGo()
    install(create(home), home)
    editor.parts.draft.follow(saved.value)
    leaveToPage(editor, saved)
  })
})

export function create(home: Home) {
  const editor: Editor = new Editor(home, {
    onIdle: lookForReturns,
    onUpdate() {
      notePage(editor, !orphans.has(editor))
      if (!users.get(editor)) afterCommit(() => waitOrForget(editor))
      else if (hasWorkLeft(editor)) leaveIfStrayed(editor)
      if (users.has(editor) && isIdle(editor.state())) lookForReturns()
    },
    onEdit: () => noteWhereabouts(editor, false),
    lender: () => lenderFor(editor),
    onForm: (signal) => readBeforeLeaving(editor, signal),
    onResult(id) {
      editor.record.noteResult(id, editorAt(editor.place.home())?.record)
      waitOrForget(editor)
      lookForReturns()
    },
    onLeave(panel) {
      if (isUnreachable(editor.place.home(), panel)) leaveToPage(editor)
      else waitOrForget(editor)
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
  const waiting = givesWay ? (findWaiting(editor, options) ?? findByStorageKey(options)) : undefined
  return waiting ?? (isOfOtherRecord ? 'new' : undefined)
}

/** Has a panel show `editor`. The one that it showed waits for its record, under a key that no panel has. */
export function install(editor: Editor, home: Home) {
  const displaced = editorAt(home)
  if (displaced === editor) return
  if (displaced) register(displaced, home, `\0${++displacedCount}`)
  const hasMoved = keptEditors.has(editor) || editor.record.newId() !== undefined
  register(editor, home)
  if (hasMoved) noteWhereabouts(editor, true)
  editor.record.noteSuccession()
  const panel = editor.place.panel()
  if (panel) tellViewers(panel.store)
  for (const { parts } of displaced ? [editor, displaced] : [editor]) parts.publisher.hold(parts.publisher.touch)
  editor.catchUp()
}

/** Counts a mounted call of the hook, until the returned function is called. */
export function retain(editor: Editor): Job {
  function count(step: number) {
    const total = (users.get(editor) ?? 0) + step
    if (total) users.set(editor, total)
    else users.delete(editor)
  }
  // It may have been let go between the render and its commit.
  if (!editorAt(editor.place.home()) && !keptEditors.has(editor)) register(editor, editor.place.home())
  count(1)
  editor.catchUp()
  return () => {
    count(-1)
    afterCommit(() => {
      if (!editor.hasOwner()) editor.builtParts?.errors.adopt()
      // A row that has been given another item does not unmount, so nothing else would say that it has left.
      if (users.get(editor) || editor.place.panel()) return
      editor.flush()
      if (!isIdle(editor.state())) editor.parts.publisher.touch()
      waitOrForget(editor)
    })
  }
}
