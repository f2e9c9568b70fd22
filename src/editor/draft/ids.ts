// An id tells a record from the next, and a list's items from one another.

import { hasMembers, type Members } from './structure'

export type Id = string | number

export type IdOf = (value: unknown) => Id | undefined

/** Apps give `''` or `0` to what has no id yet. */
const isId = (id: unknown): id is Id => (typeof id === 'string' || typeof id === 'number') && !!id

export function findId(value: unknown, getId = (object: Members): unknown => object.id) {
  const id = hasMembers(value) ? getId(value) : undefined
  return isId(id) ? id : undefined
}

/** The items of a list in which each has an id of its own, in order. */
export function itemsById(list: unknown, idOf: IdOf) {
  if (!Array.isArray(list)) return
  const items = new Map<Id, unknown>()
  for (const item of list) {
    const id = idOf(item)
    if (id === undefined || items.has(id)) return
    items.set(id, item)
  }
  return items
}

/** The items of `side` whose ids none of the others has. */
export const onlyIn = (side: Map<Id, unknown>, ...others: (Map<Id, unknown> | undefined)[]) =>
  [...side].flatMap(([id, item]) => (others.some((other) => other?.has(id)) ? [] : [item]))

/** All of an item but its id. */
export function withoutId(item: unknown, idOf: IdOf) {
  const id = idOf(item)
  return Object.fromEntries(Object.entries(Object(item)).filter(([, member]) => member !== id))
}

/** Whether these are versions of one thing. One that has no id may be about to get it. */
export function haveOneId(objects: unknown[], idOf: IdOf) {
  return new Set(objects.flatMap((object) => idOf(object) ?? [])).size <= 1
}
