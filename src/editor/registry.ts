// Finds a panel's editor, and lets go of it when it holds nothing.

import { afterCommit } from '../dom/after-commit'
import type { View } from '../panel/view'
import type { RevealKey } from '../store/group-api'
import { extensionOf } from '../store/panel-store'
import type { Job } from '../store/queue'
import { after, type Outcome } from '../store/request'
import { warn } from '../store/warn'
import type { RevealEditorActions, RevealError } from './api'
import { createFieldsDraft } from './drafts/plain'
import { isSameStructure } from './drafts/structure'
import { createValueDraft } from './drafts/value'
import { CLEAN, type Editor, hasValue, mountOf, setError } from './editor'
import { toRevealError } from './error'
import { forgetProblem } from './form/connect'
import { discard, guardClose, keepEditing, publish, save } from './requests'

function createActions(editorOf: () => Editor): RevealEditorActions<unknown> {
  const report = (error: RevealError | null) => {
    setError(editorOf(), error)
    publish(editorOf())
  }
  return {
    setDraft(next) {
      const editor = editorOf()
      if (process.env.NODE_ENV !== 'production' && !hasValue(editor)) {
        warn(
          editor,
          "setDraft() is ignored, as the draft is the form's fields. Give the editor a `value`, or null for none.",
        )
      }
      if (!hasValue(editor)) return
      editor.valueDraft.setDraft(typeof next === 'function' ? next(editor.valueDraft.current()) : next)
      forgetProblem(editor)
      publish(editor)
    },
    save: () => save(editorOf()),
    discard: () => discard(editorOf()),
    keepEditing: () => keepEditing(editorOf()),
    reportError: (error) => report(toRevealError(error)),
    clearError: () => report(null),
  }
}

function createEditor(home: Editor['home'], itemKey: RevealKey | undefined) {
  const fieldsDraft = createFieldsDraft()
  const editor: Editor = {
    home,
    itemKey,
    listeners: new Set(),
    valueDraft: createValueDraft((a, b) => (editor.options.isEqual || isSameStructure)(a, b)),
    fieldsDraft,
    actions: createActions(() => editor),
    state: { ...CLEAN, draft: fieldsDraft.current() },
    options: {},
    owners: 0,
    users: 0,
    error: null,
    guard(store, callersAnswer) {
      const { request } = store
      // The request may have been dropped, or forced through, while the caller's guard decided.
      const isAwaited = () => store.request === request && request?.awaited === store
      return after(callersAnswer as Outcome, (answer) => answer !== false && isAwaited() && guardClose(editor))
    },
    onLeave(mount) {
      // Without a store or a key from the caller, nothing can find the draft again.
      editor.isOrphan ||= !mount || (itemKey === undefined ? !mount.options.store : mount.options.value == null)
      editor.stored?.flush()
      publish(editor)
      forgetIfIdle(editor)
    },
  }
  return editor
}

function register(editor: Editor) {
  editor.home.extensions ??= new Map()
  editor.home.extensions.set(editor.itemKey, editor)
  return editor
}

export function editorFor({ mount, group, itemKey }: View) {
  const known = extensionOf(mount.store, group, itemKey) as Editor | undefined
  if (known) return known
  const editor = createEditor(group ?? mount.store, group && itemKey)
  // On a server the store may be shared by many requests.
  return globalThis.document ? register(editor) : editor
}

/** A virtual list would otherwise keep an editor for each row that it has ever shown. */
function forgetIfIdle(editor: Editor) {
  const { home, itemKey, users, dataAttributes, isOrphan } = editor
  const isKnown = home.extensions?.get(itemKey) === editor
  if (isKnown && !users && !mountOf(editor) && (isOrphan || !dataAttributes)) home.extensions?.delete(itemKey)
}

/** Counts a mounted call of the hook, until the returned function is called. */
export function retain(editor: Editor): Job {
  register(editor).users++
  return () => {
    editor.users--
    afterCommit(() => forgetIfIdle(editor))
  }
}
