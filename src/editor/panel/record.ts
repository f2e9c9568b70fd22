import type { EditorOptions } from '../api'
import { findId, type Id } from '../draft/ids'
import { isEmpty } from '../draft/structure'

export type RecordIdentity = ReturnType<typeof createRecordIdentity>

/** Which record, and which storage key, an editor's draft belongs to. */
export function createRecordIdentity() {
  let shownId: Id | undefined
  /** The id in `onSave`'s result, which the record may take in place of a temporary one. */
  let savedId: Id | undefined
  let storageKey: string | undefined
  /** Its panel has shown another record before, so if it has no id, the next one is no more its own than that was. */
  let isSuccessor = false
  let hasSaved = false
  let hasBeenShown = false
  /** What a save has made of a record with a temporary id, until a panel shows that. */
  let created: { id: Id; value: unknown } | undefined

  /** A value that is being fetched again is missing for a while, which does not make it another. */
  function hasOtherId({ value, getId }: EditorOptions) {
    const id = findId(value, getId)
    if (id === undefined) return shownId !== undefined && !isEmpty(value)
    return id !== shownId && id !== savedId && (shownId !== undefined || (isSuccessor && !hasSaved))
  }

  /** A key that is made of the id changes as a new record gets that. With a value that was only loading, none does. */
  function hasOtherKey({ value, getId, storage }: EditorOptions) {
    const id = findId(value, getId)
    const getsItsId = id !== undefined && id !== shownId && (id === savedId || (shownId === undefined && hasBeenShown))
    return storageKey !== undefined && storageKey !== storage?.key && !getsItsId
  }

  return {
    id: () => shownId,
    /** The id that the server has given it, and that no panel has shown yet. Its storage key will change with that. */
    newId: () => created?.id,
    storageKey: () => storageKey,
    isSuccessor: () => isSuccessor,
    noteSuccession() {
      isSuccessor = true
    },
    hasOtherId,
    isOther: (options: EditorOptions) => hasOtherId(options) || hasOtherKey(options),
    follow({ value, getId, storage }: EditorOptions) {
      const id = isEmpty(value) ? shownId : findId(value, getId)
      if (id !== shownId) created = undefined
      shownId = id
      hasBeenShown ||= !isEmpty(value)
      storageKey = storage?.key
    },
    /** An app that is behind still gives the temporary record, and a save of that would create it again. */
    latest: (value: unknown, { getId }: EditorOptions) =>
      created && findId(value, getId) === shownId ? created.value : value,
    noteCreation(id: Id, value: unknown) {
      created = { id, value }
    },
    /** A panel that goes on showing the temporary record is a form for adding more. */
    forgetCreation() {
      created = undefined
    },
    noteSave() {
      hasSaved = true
    },
    /** `onShow` is the record that its panel shows now, which may have come during the save. */
    noteResult(id: Id | undefined, onShow: { id(): Id | undefined; storageKey(): string | undefined } | undefined) {
      savedId = id
      if (id === undefined || id !== onShow?.id() || id === shownId) return
      shownId = id
      created = undefined
      storageKey = onShow.storageKey()
    },
  }
}
