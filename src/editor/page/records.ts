// The drafts that no panel shows, by their record's id and their storage key, for whichever panel of their group shows
// that next.

import type { EditorOptions } from '../api'
import { isSame } from '../draft/compare'
import { findId, type Id } from '../draft/ids'
import type { Editor } from '../editor'
import { keeperOf } from '../panel/place'

const waitingByKeeper = /* @__PURE__ */ new WeakMap<object, Map<string | undefined, Editor>>()
const listedAs = /* @__PURE__ */ new WeakMap<Editor, string>()

const waitingBeside = (editor: Editor) => waitingByKeeper.get(keeperOf(editor.place.home()))

const labelOf = (id: Id | undefined, storageKey: string | undefined) => JSON.stringify([id, storageKey])

/** A record that has just got its id may get any storage key. */
const labelOfNew = (id: Id | undefined) => JSON.stringify([id])

export function stopWaiting(editor: Editor) {
  const waiting = waitingBeside(editor)
  if (waiting?.get(listedAs.get(editor)) === editor) waiting.delete(listedAs.get(editor))
}

/** Returns whether that is news. */
export function noteWaiting(editor: Editor) {
  const id = editor.record.id()
  const newId = editor.record.newId()
  const label = newId === undefined ? labelOf(id, editor.record.storageKey()) : labelOfNew(newId)
  const waiting = waitingBeside(editor) ?? new Map()
  const isKnownByItsRow = id === undefined && editor.place.isShown()
  if (isKnownByItsRow || waiting.get(label) === editor) return false
  stopWaiting(editor)
  waitingByKeeper.set(keeperOf(editor.place.home()), waiting.set(label, editor))
  listedAs.set(editor, label)
  return true
}

const membersOf = (value: unknown) => new Set(Object.keys(Object(value)))

/** Records of two kinds may have the same id. */
export const isOfSameKind = (value: unknown, { parts: { draft } }: Editor) =>
  [draft.get().given, draft.get().saved].some((it) => isSame(membersOf(value), membersOf(it)))

/** The editor that waits for the record in `options`, which the panel of `current` shows. */
export function findWaiting(current: Editor, options: EditorOptions) {
  const waitingEditors = waitingBeside(current)
  const isLoading = options.value == null && ('value' in options || !options.storage)
  if (!waitingEditors?.size || isLoading) return
  const id = findId(options.value, options.getId)
  const waiting = waitingEditors.get(labelOf(id, options.storage?.key)) ?? waitingEditors.get(labelOfNew(id))
  if (!waiting || waiting === current || waiting.place.panel()) return
  const { key } = waiting.place.home()
  if (key === current.place.home().key || options.storage) return waiting
  // Two panels of a group may edit one record, each with its own draft. But a row's index says nothing.
  const hasMoved =
    !waiting.place.isShown() ||
    waiting.record.newId() !== undefined ||
    typeof key === 'number' ||
    current.record.isOther(options) ||
    current.record.isSuccessor()
  return id !== undefined && hasMoved && isOfSameKind(options.value, waiting) ? waiting : undefined
}
