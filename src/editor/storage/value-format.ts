// The entries of an editor that has a `value`.

import { isEquivalent, isSame } from '../draft/compare'
import { type Edit, editsOf } from '../draft/edits'
import { type Id, itemsById, withoutId } from '../draft/ids'
import { keysIn, type Path, valueAt, withPieces } from '../draft/path'
import { copyStructure, isEmpty, isPlainObject, keysOf } from '../draft/structure'
import { isUnchanged, toPath, toStoredPath, unpack } from './codec'
import { fits, isLike } from './fit'
import type { Format, Serializer, Storable } from './model'
import { createOverlaps } from './overlaps'
import type { Entry } from './record'
import { createWriter } from './writer'

type List = NonNullable<Entry['list']>

const membersOf = (items: Iterable<unknown>) => keysOf(...[...items].filter(isPlainObject))

export function valueFormat(editor: Storable, serializer: Serializer): Format {
  const { draft } = editor
  const { secrets } = editor.fields.mirror
  const { idOf } = draft.rules
  let isDormant = false
  let hasTaken = false

  function write() {
    const writer = createWriter(editor, serializer)

    /** A list's unedited items are stored as their ids. */
    function entriesOf(edit: Edit): Entry[] {
      const [before, after] = [itemsById(edit.before, idOf), itemsById(edit.value, idOf)]
      if (!before || !after || secrets.isAt(keysIn(edit.path))) return writer.entriesOf(edit)
      const entries = [...new Set([...before.keys(), ...after.keys()])].flatMap((id) =>
        editsOf(before.get(id), after.get(id), idOf).flatMap((inner) =>
          entriesOf({ ...inner, path: [...edit.path, { id, idOf }, ...inner.path] }),
        ),
      )
      const path = toStoredPath(edit.path)
      if (entries.some(({ isLost }) => isLost)) return [{ path, isLost: true }]
      const [was, order, members] = [[...before.keys()], [...after.keys()], membersOf(before.values())]
      return [{ path, list: { was, order, members, entries, isSent: draft.get().running ? true : undefined } }]
    }

    const entries = draft.get().edits.flatMap(entriesOf)
    const hasSomethingLeft = entries.some(({ value, list }) => value !== undefined || list)
    const summary = writer.summary()
    return { ...summary, entries: hasSomethingLeft || !summary.lostNames.length ? entries : [] }
  }

  function listEditOf(path: Path, { was, order, members, entries, isSent }: List): Edit | undefined {
    const saved = valueAt(draft.get().saved, path)
    const today = itemsById(saved, idOf)
    if (!today) return
    const [before, after] = [new Map<Id, unknown>(), new Map<Id, unknown>(today)]
    const known = new Set(was)
    const arrived = [...today].flatMap(([id, item]) => (known.has(id) ? [] : [withoutId(item, idOf)]))
    const hasKeptItsType = membersOf(today.values()).every((key) => members.includes(key))
    const inner: Edit[] = []
    for (const entry of entries) {
      const step = entry.path[path.length]
      const id = Array.isArray(step) && entry.path.length === path.length + 1 ? step[0] : undefined
      if (id === undefined) {
        const edit = editOf(entry)
        if (!edit) return
        inner.push({ ...edit, path: edit.path.slice(path.length) })
        continue
      }
      const item = unpack(entry, serializer)
      if (item.value === undefined) {
        before.set(id, beganFrom(item.before, today.get(id), entry))
        continue
      }
      if (idOf(item.value) !== id || !(hasKeptItsType || isLike([item.value], saved))) return
      // The page was left during the save, which has since given the new line its id.
      const isSaved = isSent && (today.has(id) || arrived.some((it) => isEquivalent(it, withoutId(item.value, idOf))))
      if (!isSaved) after.set(id, item.value)
    }
    const began = was.flatMap((id) => (today.has(id) ? [before.get(id) ?? today.get(id)] : []))
    const edited = order.flatMap((id) => (after.has(id) ? [after.get(id)] : []))
    const undone = inner.map((it) => ({ ...it, value: it.before }))
    return { path, before: withPieces(began, undone), value: withPieces(edited, inner) }
  }

  /** What could not be stored of it, such as a date or a secret, is taken to have been today's. */
  function beganFrom(before: unknown, today: unknown, { path }: Entry) {
    return isUnchanged(before, secrets.removeFrom(today, undefined, keysIn(path), idOf)) ? today : before
  }

  function editOf(entry: Entry): Edit | undefined {
    const path = toPath(entry.path, idOf)
    const { saved } = draft.get()
    const hasPlace = !path.length || isPlainObject(valueAt(saved, path.slice(0, -1)))
    if (entry.isLost || entry.field) return
    if (entry.list) return listEditOf(path, entry.list)
    const today = valueAt(saved, path)
    const { before, value } = unpack(entry, serializer)
    const edit = { path, before: beganFrom(before, today, entry), value }
    return hasPlace && fits(edit, today) ? edit : undefined
  }

  return {
    of: 'value',
    write,
    fingerprint: () => [copyStructure(draft.get().edits), !!draft.get().running],
    editedPaths: () => draft.get().edits.map(({ path }) => toStoredPath(path)),
    isLoading: () => isEmpty(draft.get().given),
    isDormant: () => isDormant,
    take(entries) {
      const found = entries.map(editOf)
      const edits = found.flatMap((edit) => edit ?? [])
      // An emptied field looks saved for as long as the value has yet to load.
      isDormant =
        !hasTaken && edits.some((it) => isEmpty(it.value) && isSame(it.value, valueAt(draft.get().given, it.path)))
      hasTaken = true
      if (edits.length) draft.dispatch({ type: 'restore', edits })
      return entries.filter((_, index) => !found[index])
    },
    takeBack(paths) {
      const taken = createOverlaps(paths.map((path) => ({ path })))
      const undone = draft.get().edits.flatMap(({ path }) => {
        const value = valueAt(draft.get().saved, path)
        return taken.find(toStoredPath(path)).length ? { path, before: value, value } : []
      })
      if (undone.length) draft.dispatch({ type: 'restore', edits: undone })
    },
  }
}
