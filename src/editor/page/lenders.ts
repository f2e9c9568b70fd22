// The lists that lend today's options to their rows that are not mounted.

import type { Job } from '../../store/queue'
import { isEquivalent } from '../draft/compare'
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
  const hasTemporaryKey = key === undefined || `${key}` === `${id}`
  const newKey = hasTemporaryKey && !editor.place.panel() ? editor.record.newId() : undefined
  return newKey ?? (isDisplaced ? (id ?? key) : (key ?? id))
}

/** Its row shows the same record under another storage key, as it does for another user. */
export function isAnotherUsers({ place, record }: Editor) {
  const successor = keeperOf(place.home()).extensions?.get(place.home().key) as Editor | undefined
  return place.isDisplaced() && !!record.storageKey() && successor?.record.id() === record.id()
}

export function lenderFor(editor: Editor): Lender | undefined {
  const key = keyOfDraft(editor)
  const find = (group: object | undefined) => [...lists].find(([{ onSave }, own]) => onSave && own === group)?.[0]
  const own = find(keeperOf(editor.place.home()))
  const list = own ?? find(undefined)
  const { given } = editor.parts.draft.get()
  // A list may stay mounted from one route to the next, and have other records there.
  const isOfThisPage = whereaboutsOf(editor)?.path === currentPath()
  const isOfItsKind = (value: unknown) =>
    isOfThisPage ? !!own || !editor.hasValue() || isOfSameKind(value, editor) : isEquivalent(value, given)
  const mayBeItsOwn = !isAnotherUsers(editor) && (isOfThisPage || editor.hasValue())
  return list && key !== undefined ? { ...list, key, isOfItsKind, mayBeItsOwn } : undefined
}
