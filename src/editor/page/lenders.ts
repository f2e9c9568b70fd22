// The lists that lend today's options to their rows that are not mounted.

import type { Job } from '../../store/queue'
import type { Editor } from '../editor'
import type { Lender, ListOptions } from '../panel/core'
import { keeperOf } from '../panel/place'
import { isOfSameKind } from './records'
import { currentPath, whereaboutsOf } from './whereabouts'

/** By the group that each is for, if any. */
const lists = /* @__PURE__ */ new Map<ListOptions, object | undefined>()

export function lend(options: ListOptions, group: object | undefined): Job {
  lists.set(options, group)
  return () => lists.delete(options)
}

/** What an app knows a draft by: its panel's `value` or, with none, its record's id. */
export function keyOfDraft(editor: Editor) {
  const key = whereaboutsOf(editor)?.key
  const id = editor.record.id()
  // A row whose `value` is its index has gone on to another record.
  const isDisplaced = typeof key === 'number' && editor.place.isDisplaced()
  return isDisplaced ? (id ?? key) : (key ?? id)
}

export function lenderFor(editor: Editor): Lender | undefined {
  const key = keyOfDraft(editor)
  const find = (group: object | undefined) => [...lists].find(([{ onSave }, own]) => onSave && own === group)?.[0]
  // A list that is for the whole page knows nothing of another route's drafts.
  const isOfThisPage = whereaboutsOf(editor)?.path === currentPath()
  const own = find(keeperOf(editor.place.home()))
  const list = own ?? (isOfThisPage ? find(undefined) : undefined)
  const isOfItsKind = (value: unknown) => !!own || !editor.hasValue() || isOfSameKind(value, editor)
  return list && key !== undefined ? { ...list, key, isOfItsKind } : undefined
}
