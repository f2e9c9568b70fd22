// The drafts that have outlasted their panel and its group. The page keeps them for as long as their app is on it.

import { lastArrival } from '../../panel/arrivals'
import { warn } from '../../store/warn'
import type { EditorOptions } from '../api'
import { isEmpty, isPlainObject } from '../draft/structure'
import type { Editor } from '../editor'
import { keeperOf } from '../panel/place'
import { type Saved, type Whereabouts, whereaboutsOf } from './whereabouts'

export interface Kept extends Whereabouts {
  /** A panel that had arrived by then was on the page beside its own, and so is another. */
  leftAt: number
  /** The same for the drafts of one group. */
  origin: object
}

export const keptEditors = /* @__PURE__ */ new Map<Editor, Kept>()
const byStorageKey = /* @__PURE__ */ new Map<string | undefined, Set<Editor>>()

/** They stand for their groups, which hold components. */
const origins = /* @__PURE__ */ new WeakMap<object, object>()

const isBlank = (value: unknown, depth = 0): boolean =>
  isEmpty(value) || (isPlainObject(value) && depth < 5 && Object.values(value).every((it) => isBlank(it, depth + 1)))

function canBeKnownAgain(editor: Editor, { key, saved: { value, fields } }: Kept) {
  const saved = editor.hasValue() ? [value] : [...fields.values()]
  return key !== undefined || editor.record.storageKey() !== undefined || !saved.every((it) => isBlank(it))
}

function warnOfBlankForm(editor: Editor, { app }: Kept) {
  // By then a test's cleanup has unmounted its root.
  queueMicrotask(() => {
    if (!app?.isOnPage() || !editor.state().isDirty || editor.state().isSaving) return
    warn(
      editor,
      'A blank form has unmounted with a draft, which is lost, as nothing can tell that form from another. Give its panel a `value`, such as "new-comment".',
    )
  })
}

/** Returns whether it could. */
export function keep(editor: Editor, saved: Saved) {
  const whereabouts = whereaboutsOf(editor)
  const keeper = keeperOf(editor.place.home())
  if (!whereabouts?.app?.isOnPage()) return false
  const origin = origins.get(keeper) ?? {}
  origins.set(keeper, origin)
  const kept = { ...whereabouts, origin, leftAt: lastArrival(), saved }
  if (!canBeKnownAgain(editor, kept)) {
    if (process.env.NODE_ENV !== 'production') warnOfBlankForm(editor, kept)
    return false
  }
  const storageKey = editor.record.storageKey()
  keptEditors.set(editor, kept)
  if (storageKey) byStorageKey.set(storageKey, (byStorageKey.get(storageKey) ?? new Set()).add(editor))
  return true
}

export function stopKeeping(editor: Editor) {
  if (!keptEditors.delete(editor)) return
  const storageKey = editor.record.storageKey()
  const sharers = byStorageKey.get(storageKey)
  sharers?.delete(editor)
  if (!sharers?.size) byStorageKey.delete(storageKey)
}

export const hasLostItsApp = (editor: Editor) => keptEditors.get(editor)?.app?.isOnPage() === false

/** A storage key is the app's own name for a draft, so it needs no other evidence. */
export function findByStorageKey(options: EditorOptions) {
  const isLoading = 'value' in options && options.value == null
  const sharers = isLoading ? [] : [...(byStorageKey.get(options.storage?.key) ?? [])]
  return sharers.find((it) => !hasLostItsApp(it) && it.hasValue() === 'value' in options && !it.record.isOther(options))
}
