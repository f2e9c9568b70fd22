import type { EditorOptions } from '../api'
import { findId, type Id } from '../draft/ids'
import { isEmpty } from '../draft/structure'

export type RecordIdentity = ReturnType<typeof createRecordIdentity>

/** Which record an editor's draft belongs to. */
export function createRecordIdentity() {
  let shownId: Id | undefined
  /** The id in `onSave`'s result, which the record may take in place of a temporary one. */
  let savedId: Id | undefined
  /** Its panel has shown another record before, so if it has no id, the next one is no more its own than that was. */
  let isSuccessor = false
  let hasSaved = false

  return {
    id: () => shownId,
    isSuccessor: () => isSuccessor,
    noteSuccession() {
      isSuccessor = true
    },
    /** A value that is being fetched again is missing for a while, which does not make it another. */
    isOther({ value, getId }: EditorOptions) {
      const id = findId(value, getId)
      if (id === undefined) return shownId !== undefined && !isEmpty(value)
      return id !== shownId && id !== savedId && (shownId !== undefined || (isSuccessor && !hasSaved))
    },
    follow({ value, getId }: EditorOptions) {
      if (!isEmpty(value)) shownId = findId(value, getId)
    },
    noteSave() {
      hasSaved = true
    },
    /** `idOnShow` is the record that its panel shows now, which may have come during the save. */
    noteResult(id: Id | undefined, idOnShow: Id | undefined) {
      savedId = id
      if (id !== undefined && id === idOnShow) shownId = id
    },
  }
}
