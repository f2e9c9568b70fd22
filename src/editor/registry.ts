// Makes a panel's editor, finds it again, and lets go of it when it holds nothing.

import { afterCommit } from '../dom/after-commit'
import type { View } from '../panel/model'
import type { Host, Outcome } from '../store/model'
import type { Job } from '../store/queue'
import { after } from '../store/request'
import { createActions } from './actions'
import { followFinish } from './afresh'
import { guardClose } from './closing'
import { createPlainDraft } from './drafts/plain/draft'
import { isSameStructure } from './drafts/structure'
import { createValueDraft } from './drafts/value'
import { mendFields } from './errors/shown'
import { readForm } from './form/read'
import { updateHolds } from './holds'
import { draftOf, keeperOf, panelOf } from './home'
import { syncMessagesSoon } from './messages'
import type { Editor, Home } from './model'
import { flushAutoSave, scheduleAutoSave } from './saving/autosave'
import { CLEAN, formKeyOf, isIdle, publish, update } from './state'

/** The caller delivers. */
function followPanel(editor: Editor) {
  const view = panelOf(editor)?.view
  if (!view) return
  const hasOpened = view.isOpen && editor.wasOpen === false
  const hasClosed = !view.isOpen && editor.wasOpen
  editor.wasOpen = view.isOpen
  if (hasOpened && editor.isSaved) {
    editor.isSaved = false
    update(editor)
  }
  if (hasClosed && editor.state.isDirty) afterCommit(() => flushAutoSave(editor))
  else if (hasClosed && !editor.saving) {
    draftOf(editor).putAway()
    update(editor)
  }
  followFinish(editor, view)
  // The panel may be new, and has then yet to be told what to keep.
  if (editor.state.isDirty) afterCommit(() => updateHolds(editor))
  if (editor.messages) syncMessagesSoon(editor)
  if (view.isMounted) editor.onContent?.()
}

/** Without a store or a key from the caller, nothing can find the draft again. */
function isUnreachable({ home }: Editor, panel: Host | undefined) {
  if (!panel) return true
  return home.kind === 'panel' ? !panel.options.store : panel.options.value == null
}

let editorCount = 0

function createEditor(home: Home) {
  const id = ++editorCount
  const plainDraft = createPlainDraft(() => {
    readForm(editor)
    publish(editor)
  })
  const editor: Editor = {
    id,
    home,
    listeners: new Set(),
    valueDraft: createValueDraft({
      isEqual: (a, b) => (editor.options.isEqual || isSameStructure)(a, b),
      merges: () => editor.options.whenStale === 'merge',
    }),
    plainDraft,
    actions: createActions(() => editor),
    state: { ...CLEAN, draft: plainDraft.current(), formKey: formKeyOf(id, 0) },
    options: {},
    owners: 0,
    users: 0,
    generation: 0,
    errors: { failure: null, notice: null, faults: new Map(), acknowledged: new Set(), mayMoveFocus: true },
    onEdit() {
      editor.isSaved = false
      editor.stored?.claim()
      mendFields(editor)
      scheduleAutoSave(editor)
    },
    follow: () => followPanel(editor),
    guard(store, callersAnswer) {
      const { request } = store
      // The request may have been dropped, or forced through, while the caller's guard decided.
      const isAwaited = () => store.request === request && request?.awaited === store
      return after(callersAnswer as Outcome, (answer) => (answer !== false && isAwaited() ? guardClose(editor) : false))
    },
    onLeave(panel) {
      editor.isOrphan ||= isUnreachable(editor, panel)
      editor.stored?.flush()
      flushAutoSave(editor)
      publish(editor)
      forgetIfIdle(editor)
    },
  }
  return editor
}

function register(editor: Editor) {
  const keeper = keeperOf(editor.home)
  keeper.extensions ??= new Map()
  keeper.extensions.set(editor.home.key, editor)
}

export const isRegistered = (editor: Editor) => keeperOf(editor.home).extensions?.get(editor.home.key) === editor

export function editorFor({ panel, group, itemKey, extensionKey }: View) {
  const home: Home = group
    ? { kind: 'item', group, key: itemKey }
    : { kind: 'panel', store: panel.store, key: extensionKey }
  // Nothing but an editor extends a panel.
  const known = keeperOf(home).extensions?.get(home.key) as Editor | undefined
  if (known) return known
  const editor = createEditor(home)
  // On a server the store may be shared by many requests.
  if (globalThis.document) register(editor)
  return editor
}

/** A virtual list would otherwise keep an editor for each row that it has ever shown. */
function forgetIfIdle(editor: Editor) {
  if (!isRegistered(editor) || editor.users || panelOf(editor)) return
  if (editor.isOrphan || isIdle(editor.state)) keeperOf(editor.home).extensions?.delete(editor.home.key)
  else if (editor.state.isSaving) editor.saving?.outcome.then(() => forgetIfIdle(editor))
}

/** Counts a mounted call of the hook, until the returned function is called. */
export function retain(editor: Editor): Job {
  register(editor)
  editor.users++
  editor.wasOpen ??= panelOf(editor)?.view?.isOpen
  return () => {
    editor.users--
    afterCommit(() => {
      // A row that has been given another item does not unmount, so nothing else would say that it has left.
      const isLeftBehind = !editor.users && !panelOf(editor)
      if (isLeftBehind) flushAutoSave(editor)
      if (isLeftBehind && editor.holds?.size) publish(editor)
      forgetIfIdle(editor)
    })
  }
}
