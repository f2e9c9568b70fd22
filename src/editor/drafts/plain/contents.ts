import { isReworded } from '../structure'
import type { Contents, Entries, Slot } from './model'

export const NOTHING: Contents = /* @__PURE__ */ new Map()

/** A control's place among those of its name that are alike, and a box's or radio button's value. */
export const slotOf = (index: number | string, option?: string): Slot =>
  option === undefined ? `${index}` : `${index}:${option}`

export function partsOfSlot(slot: Slot) {
  const colon = slot.indexOf(':')
  return { option: colon < 0 ? undefined : slot.slice(colon + 1), index: Number.parseInt(slot, 10) }
}

export const flatten = (contents: Contents): Entries => [...contents.values()].flat()

export const isSameEntries = (a: Entries, b: Entries | undefined) =>
  a.length === b?.length && a.every((entry, index) => entry === b[index])

/** Whether the two would submit the same. */
export const isSameContents = (a: Contents | undefined, b: Contents | undefined) =>
  a === b || (!!a && !!b && isSameEntries(flatten(a), flatten(b)))

export function hasSameSlots(a: ReadonlyMap<Slot, unknown>, b: ReadonlyMap<Slot, unknown>) {
  if (a.size !== b.size) return false
  for (const slot of a.keys()) if (!b.has(slot)) return false
  return true
}

export const isBlank = (contents: Contents) => flatten(contents).every((entry) => entry === '')

export function isEchoOf(sent: Contents | undefined, defaults: Contents) {
  const entries = flatten(defaults)
  const sentEntries = sent && flatten(sent)
  return sentEntries?.length === entries.length && sentEntries.every((entry, i) => isReworded(entry, entries[i]))
}
