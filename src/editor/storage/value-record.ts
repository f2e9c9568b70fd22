// The record of an editor that has a `value`.

import { isSame } from '../draft/compare'
import type { Edit } from '../draft/edits'
import { haveOneId } from '../draft/ids'
import { keyOf, valueAt } from '../draft/path'
import { copyStructure, isEmpty, type Members } from '../draft/structure'
import { changesOf, decode, encode, jsonPartOf } from './codec'
import { fits, isInstance } from './fit'
import { type Format, holdsValue, type Loaded, namesIn, type Serializer, type Storable } from './record'

const nameOf = (edit: Edit) => keyOf(edit) ?? 'this'

/** An instance is not stored, so an edit of one is taken to have begun from today's. */
function beganFrom({ path, before }: Edit, today: unknown) {
  const piece = valueAt(today, path)
  return before === undefined && isInstance(piece) ? piece : before
}

function load({ draft }: Storable, record: Members, serializer: Serializer): Loaded {
  const stored = decode(serializer, record)
  let isWaiting = false
  let fittedTo: { value: unknown } | undefined

  const loaded: Loaded = {
    lostNames: [],
    isWaiting: () => isWaiting,
    refit() {
      const today = draft.get().given
      const comparable = jsonPartOf(today)
      // A value that holds a new function in each render would have this go on for ever.
      if (fittedTo && isSame(fittedTo.value, comparable)) return
      const isOfThisRecord = haveOneId([stored.base, today], draft.rules.idOf)
      const changes = isOfThisRecord ? stored.changesFor(today) : []
      const fitting = changes.filter((it) => !it.isUnusable && fits(it, valueAt(today, it.path)))
      const kept = new Set<Edit>(fitting)
      const unfit = changes.filter((it) => !kept.has(it))
      // An emptied field looks saved for as long as the value has yet to load.
      const mayBeLoading = fitting.some(({ path, value }) => isEmpty(value) && isSame(value, valueAt(today, path)))
      const isBroken = stored.base === undefined
      isWaiting = !isBroken && (!isOfThisRecord || unfit.length > 0 || (mayBeLoading && !fittedTo))
      loaded.lostNames = isOfThisRecord ? namesIn(record.lost) : []
      if (!isBroken && !isEmpty(today)) loaded.lostNames.push(...new Set(unfit.map(nameOf)))
      fittedTo = { value: comparable }
      draft.dispatch({ type: 'discard' })
      draft.dispatch({ type: 'restore', edits: fitting.map((it) => ({ ...it, before: beganFrom(it, today) })) })
    },
  }
  loaded.refit()
  return loaded
}

const changesIn = ({ draft }: Storable) => changesOf(draft.get().base, draft.get().mine)

export const valueFormat: Format = {
  holds: holdsValue,
  load,
  editsOf: (editor) => copyStructure(changesIn(editor)),
  write(editor, serializer) {
    const changes = changesIn(editor)
    const { members, dropped } = encode(serializer, editor.draft.get().base, changes)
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
