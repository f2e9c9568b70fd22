// The drafts that no panel shows, by their record's id, for whichever panel of their group shows that next.

import type { EditorOptions } from '../api'
import { isSame } from '../draft/compare'
import { findId, type Id } from '../draft/ids'
import type { Editor } from '../editor'
import { keeperOf } from '../panel/place'

const waitingByKeeper = /* @__PURE__ */ new WeakMap<object, Map<Id | undefined, Editor>>()
const listedAs = /* @__PURE__ */ new WeakMap<Editor, Id | undefined>()

const waitingBeside = (editor: Editor) => waitingByKeeper.get(keeperOf(editor.place.home()))

export function stopWaiting(editor: Editor) {
  const waiting = waitingBeside(editor)
  if (waiting?.get(listedAs.get(editor)) === editor) waiting.delete(listedAs.get(editor))
}

/** Returns whether that is news. */
export function noteWaiting(editor: Editor) {
  const id = editor.record.id()
  const waiting = waitingBeside(editor) ?? new Map()
  const isKnownByItsRow = id === undefined && editor.place.isShown()
  if (isKnownByItsRow || waiting.get(id) === editor) return false
  stopWaiting(editor)
  waitingByKeeper.set(keeperOf(editor.place.home()), waiting.set(id, editor))
  listedAs.set(editor, id)
  return true
}

const membersOf = (value: unknown) => new Set(Object.keys(Object(value)))

/** The editor that waits for the record in `options`, which the panel of `current` shows. */
export function findWaiting(current: Editor, options: EditorOptions) {
  const waitingEditors = waitingBeside(current)
  if (!waitingEditors?.size || options.value == null) return
  const id = findId(options.value, options.getId)
  const waiting = waitingEditors.get(id)
  if (!waiting || waiting === current || waiting.place.panel()) return
  const { key } = waiting.place.home()
  if (key === current.place.home().key) return waiting
  // Two panels of a group may edit one record, each with its own draft. But a row's index says nothing.
  const hasMoved =
    !waiting.place.isShown() ||
    typeof key === 'number' ||
    current.record.isOther(options) ||
    current.record.isSuccessor()
  // Records of two kinds may have the same id.
  const isOfSameKind = isSame(membersOf(options.value), membersOf(waiting.draft.get().given))
  return id !== undefined && hasMoved && isOfSameKind ? waiting : undefined
}
