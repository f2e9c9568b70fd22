// Finds the lists in a form, and which of a list's lines is which from one reading to the next.

import { groupBy } from '../draft/structure'
import { partsOfSlot, type Slot } from './contents'
import { type Control, isCheckable } from './controls'
import type { Field } from './read'
import type { Sighting } from './sighting'

/** `lines[0].qty`, `lines.0.qty` and `tags[]`, but not `address1`. */
const INDEX = /\[(\d*)\]|\.(\d+)(?=$|[.[])/

/** Repeated names have nothing to say which list they are of, so they all count as columns of one. */
const UNNAMED = ''

const isRepeated = ({ controls }: Field) =>
  [...controls.values()].filter(({ control, kind }) => kind !== 'widget' && !isCheckable(control)).length > 1

export const isLine = (field: Field) => INDEX.test(field.name) || isRepeated(field)

/** The list of a name with a number in it. */
function listOfName(name: string) {
  const match = INDEX.exec(name)
  return match && (match[1] || match[2]) ? name.slice(0, match.index + 1) : undefined
}

/** The list that each line is in, by its name, if it is one in any of these readings. */
export function listsOf(fields: Field[]) {
  const lengths = new Set(fields.filter(isRepeated).map(({ controls }) => controls.size))
  const lists = new Map<string, string>()
  for (const field of fields) {
    // Hidden inputs as many as the lines are their ids.
    const isColumn = isRepeated(field) || (field.kind === 'widget' && lengths.has(field.controls.size))
    const list = listOfName(field.name) ?? (isColumn ? UNNAMED : undefined)
    if (list !== undefined) lists.set(field.name, list)
  }
  return lists
}

export interface Line {
  index: string
  /** Its controls, by a name that is the same in each line. */
  cells: Map<string, Sighting>
  /** What is saved in it, as text. */
  signature: string
}

function placeOf({ name }: Field, slot: Slot, position: number) {
  const match = listOfName(name) !== undefined && INDEX.exec(name)
  if (match) return { index: match[1] || match[2] || '', column: `${name.replace(INDEX, '')} ${slot}` }
  return { index: `${position}`, column: `${name} ${partsOfSlot(slot).option}` }
}

export function linesOf(fields: Field[]): Line[] {
  const cells = fields.flatMap((field) =>
    [...field.controls].map(([slot, sighting], position) => ({ ...placeOf(field, slot, position), sighting })),
  )
  return [...groupBy(cells, ({ index }) => index)].map(([index, own]) => ({
    index,
    cells: new Map(own.map(({ column, sighting }) => [column, sighting])),
    signature: JSON.stringify(own.map(({ column, sighting }) => [column, sighting.defaults ?? sighting.entries])),
  }))
}

/** Each line of `before` with the line of `now` that it has become, where that can be told. */
export function matchLines(before: Line[], now: Line[]) {
  const lineOfControl = new Map<Control, Line>()
  for (const line of now) for (const { control } of line.cells.values()) lineOfControl.set(control, line)
  const heirOf = ({ cells }: Line) => [...cells.values()].map(({ control }) => lineOfControl.get(control)).find(Boolean)
  const matches = new Map<Line, Line>()
  const free = new Set(now)
  function matchBy(find: (line: Line) => Line | undefined) {
    for (const line of before) {
      const found = matches.has(line) ? undefined : find(line)
      if (found && free.delete(found)) matches.set(line, found)
    }
  }

  // React moves the elements with their line if its key is the line's id, and leaves them if it is the index.
  matchBy((line) => {
    const heir = heirOf(line)
    return heir && (heir.index !== line.index || heir.signature === line.signature) ? heir : undefined
  })
  const bySignature = groupBy([...free].reverse(), ({ signature }) => signature)
  matchBy(({ signature }) => bySignature.get(signature)?.pop())
  if (before.length === now.length) {
    const byIndex = new Map(now.map((line) => [line.index, line]))
    matchBy((line) => heirOf(line) && byIndex.get(line.index))
  }
  return matches
}

/** A short text that differs if what is saved in a list does. It gives none of that away. */
export function printOf(fields: Field[], savedAt: (field: Field) => unknown) {
  const open = fields.filter(({ controls }) => ![...controls.values()].some(({ isSecret }) => isSecret))
  const saved = open.map((field) => [field.name, savedAt(field)]).filter(([, contents]) => contents)
  let hash = 0
  for (const character of JSON.stringify(saved)) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) | 0
  return `${linesOf(fields).length}.${hash}`
}
