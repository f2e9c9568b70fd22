// The record of an editor that has a `value`.

import { type Change, changesOf, pieceAt, undo, withPieces } from '../drafts/merge'
import { copyStructure, isEmpty, isSameStructure, type Members } from '../drafts/structure'
import type { Editor } from '../model'
import { decode, encode, jsonPartOf } from './codec'
import { fits, isInstance, kindOf } from './fit'
import { type Format, holdsValue, type Loaded, namesIn, type Serializer } from './record'

const nameOf = ({ path }: Change) => path[0] ?? 'this'

function load({ valueDraft }: Editor, record: Members, serializer: Serializer): Loaded {
  const stored = decode(serializer, record)
  let isWaiting = false
  let fittedTo: { value: unknown } | undefined

  const loaded: Loaded = {
    misfits: [],
    isWaiting: () => isWaiting,
    refit() {
      const today = valueDraft.given()
      const comparable = jsonPartOf(today)
      // A value that holds a new function in each render would have this go on for ever.
      if (fittedTo && isSameStructure(fittedTo.value, comparable)) return
      const changes = stored.changesFor(today)
      const fitting = changes.filter((it) => !it.isUnusable && fits(it, pieceAt(today, it.path)))
      const kept = new Set<Change>(fitting)
      const misfits = changes.filter((it) => !kept.has(it))
      // An emptied field looks saved for as long as the value has yet to load.
      const mayBeLoading = fitting.some(
        ({ path, value }) => isEmpty(value) && isSameStructure(value, pieceAt(today, path)),
      )
      const isBroken = stored.base === undefined
      isWaiting = !isBroken && (misfits.length > 0 || (mayBeLoading && !fittedTo))
      loaded.misfits = [...namesIn(record.lost), ...(isBroken || isEmpty(today) ? [] : misfits.map(nameOf))]
      fittedTo = { value: comparable }

      const isSameKind = ({ before, value }: Change) => kindOf(before) === kindOf(value) && !isInstance(value)
      const began = fitting.filter(({ path, before }) => before !== undefined || !isInstance(pieceAt(today, path)))
      valueDraft.restore({
        draft: withPieces(today, fitting),
        base: withPieces(today, began.map(undo)),
        isOutdated: changesOf(stored.base, comparable).some(isSameKind),
      })
    },
  }
  loaded.refit()
  return loaded
}

export const valueFormat: Format = {
  holds: holdsValue,
  load,
  editsOf: ({ valueDraft }) => copyStructure(valueDraft.changes()),
  write({ valueDraft }, serializer) {
    const changes = valueDraft.changes()
    const { members, dropped } = encode(serializer, valueDraft.edit()?.base, changes)
    if (!dropped.length) return { members, isWhole: true }
    const lost = new Set(dropped)
    const hasSomethingLeft = changes.some((it) => !lost.has(it) && it.value !== undefined)
    const names = [...new Set(dropped.map(nameOf))]
    return {
      members: hasSomethingLeft ? { ...members, lost: names } : undefined,
      isWhole: false,
      problem: `What is in "${names.join('", "')}" would not come back as it is. For dates and classes, give draftStorage() \`serialize\` and \`deserialize\`.`,
    }
  },
}
