// What is in a field, in the form in which the draft keeps it.

/** What a control gives to its form's data. */
export type Entries = FormDataEntryValue[]

/** Tells the controls of one name apart, in a way that holds for their successors in the next mount. */
export type Slot = string

export type Slots = ReadonlyMap<Slot, Entries>

/** A row for each control that is not blank, and nothing if all are: a blank field is as good as none. */
export type Contents = [Slot, ...Entries][] | undefined

/** A date or a number is half typed, which the browser reports as empty. */
export const HALF_TYPED: Slot = 'half-typed'

/** No field ever holds this, so an edit that began from it is in conflict with whatever is saved. */
export const OUTDATED: Contents = [['outdated']]

/** A control's place among those of its name that are alike, and a box's or radio button's value. */
export const slotOf = (index: number | string, option?: string): Slot =>
  option === undefined ? `${index}` : `${index}:${option}`

export function partsOfSlot(slot: Slot) {
  const colon = slot.indexOf(':')
  return { option: colon < 0 ? undefined : slot.slice(colon + 1), index: Number.parseInt(slot, 10) }
}

export const isSameEntries = (a: Entries, b: Entries | undefined) =>
  a.length === b?.length && a.every((entry, index) => entry === b[index])

export const isBlank = (entries: Entries) => entries.every((entry) => entry === '')

export function contentsOf(slots: Iterable<[Slot, Entries]>): Contents {
  // A box whose value is empty is still ticked.
  const filled = [...slots].filter(([slot, entries]) => (slot.includes(':') ? entries.length : !isBlank(entries)))
  return filled.length ? filled.map(([slot, entries]) => [slot, ...entries]) : undefined
}

export const slotsOf = (contents: unknown): Slots =>
  new Map(Array.isArray(contents) ? contents.map(([slot, ...entries]) => [slot, entries]) : [])
