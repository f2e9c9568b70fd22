// What can be said of one field.

import { isSameContents, isSameEntries, NOTHING } from './contents'
import type { Contents, Field, Kind, WayBack } from './model'

export const createField = (name: string, kind: Kind, quietAt: number): Field => ({
  name,
  kind,
  controls: new Map(),
  contents: NOTHING,
  echoes: [],
  cameBy: 'sure',
  quietAt,
  isAway: true,
})

export const hasChangedSinceSave = (field: Field) =>
  field.kind !== 'ignored' && (!!field.isHalfTyped || !isSameContents(field.contents, field.sent ?? field.base))

/** Typing the old text back during a save is an edit too, since the old text is on its way out. */
export const isEdited = (field: Field) =>
  field.kind !== 'ignored' && (!isSameContents(field.contents, field.base) || hasChangedSinceSave(field))

export const isInConflict = (field: Field) =>
  !!field.began && !!field.base && !isSameContents(field.began, field.base) && isEdited(field)

/** The one answer to whether a field's edit can be put back. Holding, storing and `not-restored` all go by it. */
export function wayBackOf(field: Field): WayBack {
  if (field.cameBy === 'none' || field.isRenumbered) return 'none'
  const isAdded = field.base === NOTHING
  return isAdded || field.isHalfTyped || field.isReshaped ? 'doubtful' : field.cameBy
}

/** The slots that the user has changed. The others are free to take a new default. */
export function editedSlotsOf({ contents, base, sent }: Field): Contents {
  const isUntouched = ([slot, entries]: [string, FormDataEntryValue[]]) =>
    isSameEntries(entries, base?.get(slot)) && (!sent || isSameEntries(entries, sent.get(slot)))
  return new Map([...contents].filter((slot) => !isUntouched(slot)))
}

/** Takes `contents` for both what is shown and what is saved. */
export function makeClean(field: Field, contents: Contents) {
  field.contents = contents
  field.base = contents
  field.began = contents
  field.sent &&= contents
  field.cameBy = 'sure'
  field.isReshaped = false
  field.isRenumbered = false
}

/** A widget may take a while to show state that was kept above it. Its edit was not lost then. */
export function reviveIfShown(field: Field) {
  if (!field.lost || !isSameContents(field.contents, field.lost.contents)) return
  field.base = field.lost.base
  field.began = field.base
  field.cameBy = field.kind === 'widget' ? 'none' : 'doubtful'
  field.lost = undefined
}
