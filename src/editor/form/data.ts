// The `FormData` that a save sends.

import { isSame } from '../draft/compare'
import type { DraftStore } from '../draft/store'
import { groupBy, memberOf } from '../draft/structure'
import type { Bound } from './bound'
import { type Entries, partsOfSlot, slotsOf } from './contents'
import type { Field, Fields } from './read'

/** A form as it was last seen. It outlasts the elements. */
export interface Snapshot {
  data: FormData
  fields: Fields
}

export function entriesOfState(state: unknown): Entries {
  const items = Array.isArray(state) || state instanceof Set ? [...state] : [state]
  return items.map((item) => {
    if (item instanceof File) return item
    if (item instanceof Date) return item.toJSON() ?? ''
    const isBareObject = typeof item === 'object' && item?.toString === Object.prototype.toString
    return isBareObject ? JSON.stringify(item) : `${item ?? ''}`
  })
}

/** What `field` would submit if it held `contents`. */
function entriesFor({ slots }: Field, contents: unknown) {
  const wanted = slotsOf(contents)
  return [...slots.keys()].flatMap((slot) => wanted.get(slot) ?? (partsOfSlot(slot).option === undefined ? [''] : []))
}

export interface Sources {
  draft: DraftStore
  bound: Bound
  /** The fields that are out of the form, as they were when they left. */
  away: Fields
  listOf(name: string): string | undefined
  /** Whether any control has ever shown this state of `useRevealField`. */
  hasControl(name: string): boolean
}

/** The names for which the draft knows better than the form's own data. */
function correctionsOf({ data, fields }: Snapshot, { draft, bound, away, listOf, hasControl }: Sources) {
  const { mine } = draft.get()
  const edited = draft.editedKeys()
  const editedLists = new Set([...edited].flatMap((name) => listOf(name) ?? []))
  const corrections = new Map<string, Entries>()
  // The text at the caret may hide someone else's change, and a conflict may be settled after the form has gone.
  for (const field of fields.values()) {
    const contents = memberOf(mine, field.name)
    const isBehind = field.kind !== 'widget' && !isSame(field.contents, contents)
    if (isBehind && (data.has(field.name) || !field.contents)) corrections.set(field.name, entriesFor(field, contents))
  }
  for (const field of away.values()) {
    const { name, slots } = field
    const owner = bound.ownerOf(field)
    const list = listOf(name)
    const isEdited = owner === undefined ? edited.has(name) : edited.has(owner) && !bound.isMounted(owner)
    const isOfEditedList = list !== undefined && editedLists.has(list)
    if (fields.has(name) || !(isEdited || isOfEditedList)) continue
    corrections.set(name, owner === undefined ? entriesFor(field, memberOf(mine, name)) : [...slots.values()].flat())
  }
  for (const name of bound.names()) {
    const isDue = !hasControl(name) && (bound.isMounted(name) || edited.has(name))
    if (isDue) corrections.set(name, entriesOfState(memberOf(mine, name)))
  }
  return corrections
}

export function collectData(snapshot: Snapshot, sources: Sources) {
  const corrections = correctionsOf(snapshot, sources)
  if (!corrections.size) return snapshot.data
  const data = new FormData()
  const due = new Map(corrections)
  function appendCorrected(name: string) {
    for (const entry of due.get(name) ?? []) data.append(name, entry)
    due.delete(name)
  }
  for (const [name, entry] of snapshot.data) {
    if (corrections.has(name)) appendCorrected(name)
    else data.append(name, entry)
  }
  for (const name of [...due.keys()]) appendCorrected(name)
  return data
}

function copyOf(data: FormData) {
  const copy = new FormData()
  for (const [name, entry] of data) copy.append(name, entry)
  return copy
}

/** A copy of `data`, with what is in the fields that it lacks and `sent` has. */
export function withLockedFields(data: FormData, sent: FormData, fields: Fields) {
  const [copy, names] = [copyOf(data), new Set(data.keys())]
  for (const name of new Set(sent.keys())) {
    const slots = names.has(name) ? [] : (fields.get(name)?.slots.values() ?? [])
    for (const entry of [...slots].flat()) copy.append(name, entry)
  }
  return copy
}

/** The entries as a schema takes them. `lists` names the fields that are a list even with one entry, or none. */
export function objectOf(data: FormData, lists: string[]) {
  const isListed = new Set(lists)
  const chosen = [...data].filter(([, entry]) => typeof entry === 'string' || entry.name || entry.size)
  const members = [...groupBy(chosen, ([name]) => name)].map(([name, own]) => {
    const entries = own.map(([, entry]) => entry)
    return [name, isListed.has(name) || entries.length > 1 || name.endsWith('[]') ? entries : entries[0]]
  })
  return Object.fromEntries([...lists.map((name) => [name, []]), ...members])
}
