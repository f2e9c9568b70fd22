// Reads a record of the first format, which held a `value` whole, as the entries that it would have today.

import { type Edit, editsOf } from '../draft/edits'
import type { IdOf } from '../draft/ids'
import { groupBy, isPlainObject, type Members, memberOf } from '../draft/structure'
import { pack } from './codec'
import { isLike } from './fit'
import type { Serializer } from './model'
import { type Entry, isRow, type OwnedEntry } from './record'

const namesIn = (list: unknown): string[] => (Array.isArray(list) ? list.filter((it) => typeof it === 'string') : [])

function rowsByName(rows: unknown) {
  const named = (Array.isArray(rows) ? rows : []).filter((row) => typeof Object(row).name === 'string')
  const groups = [...groupBy(named, ({ name }): string => name)]
  return new Map(groups.map(([name, own]) => [name, own.map(({ name: _, ...row }) => row).filter(isRow)]))
}

function sidesOf(members: unknown, { deserialize }: Serializer) {
  const serialized = memberOf(members, 'serialized')
  function read(name: string) {
    if (serialized === undefined) return memberOf(members, name)
    if (!deserialize) throw new Error('Its record was written with `serialize`. Give draftStorage() `deserialize` too.')
    return deserialize(`${memberOf(serialized, name)}`)
  }
  return { draft: read('draft'), base: read('base'), isSerialized: serialized !== undefined }
}

/** `today` is the saved value. Throws if the record needs a `deserialize` that is missing, or that fails. */
export function readFormat1(
  record: Members,
  of: OwnedEntry['of'],
  serializer: Serializer,
  today: unknown,
  idOf: IdOf,
): OwnedEntry[] {
  const hasEdits =
    of === 'value' ? record.draft !== undefined || record.serialized !== undefined : Array.isArray(record.fields)
  if (!hasEdits) return []
  const { draft, base, isSerialized } = sidesOf(of === 'value' ? record : record.state, serializer)
  const entryOf = (edit: Edit) => pack(edit, isSerialized ? serializer : {}, () => draft)
  const noIds = () => undefined

  function valueEntries() {
    if (base !== undefined) return editsOf(base, draft, noIds).map(entryOf)
    // With no base to go by, a key that the draft lacks may be one that the value has gained since.
    const isSure = (edit: Edit) =>
      edit.value !== undefined && isLike(edit.value, edit.before) && (edit.path.length > 0 || edit.value !== null)
    return editsOf(today, draft, noIds).filter(isSure).map(entryOf)
  }

  function fieldEntries(): Entry[] {
    const saved = rowsByName(record.saved)
    const reshaped = new Set(namesIn(record.reshaped))
    const fields = [...rowsByName(record.fields)]
      .filter(([, rows]) => rows.length)
      .map(([name, rows]) => {
        const [listPrint] = namesIn([memberOf(record.lists, name)])
        return { path: [name], field: { rows, saved: saved.get(name), isReshaped: reshaped.has(name), listPrint } }
      })
    return [
      ...fields,
      ...(isPlainObject(draft) ? editsOf(isPlainObject(base) ? base : {}, draft, noIds, 1).map(entryOf) : []),
    ]
  }

  const lost = namesIn(record.lost).map((name) => ({ path: [name], isLost: true }))
  const id = of === 'value' ? idOf(base) : undefined
  return [...(of === 'value' ? valueEntries() : fieldEntries()), ...lost].map((entry) => ({ ...entry, of, id }))
}
