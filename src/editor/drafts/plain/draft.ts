import type { Job } from '../../../store/queue'
import type { RevealConflictChoice } from '../../api'
import { createBoundFields } from '../bound'
import type { Draft } from '../draft'
import { isSameContents, NOTHING } from './contents'
import { hasChangedSinceSave, isEdited, isInConflict, makeClean, wayBackOf } from './field'
import { followForm } from './follow'
import type { Act, Contents, Field, News, PlainState, ReadCause } from './model'
import { cancelDue, makeDue, settle } from './put-back'
import { endSave } from './saved-value'

/** The draft of an editor that has no `value`: whatever its form would submit. */
export interface PlainDraft extends Draft {
  readonly state: PlainState
  edits(): Field[]
  read(form: Element, cause: ReadCause): News
  /** Whether some field has yet to see the user act, so that its changes are not taken for edits. */
  isQuiet(): boolean
  noteAct(act: Act): void
  /** From now on a change is no edit until the user acts again. */
  forgetActs(): void
  /** The form has mounted. An edit that only a widget held is lost, unless that turns out to show it. */
  enter(): void
  /** The form has gone. `isReused` if its elements now show another item. */
  leave(isReused: boolean): void
  /** The browser is about to reset the form. */
  reset(): void
  /** Puts the defaults back, as a new mount would. */
  startAfresh(): void
}

export function createPlainDraft(reread: Job): PlainDraft {
  const bound = createBoundFields()
  const state: PlainState = { fields: new Map(), bound, reread, acts: 0, unreported: new Set() }
  const empty = new FormData()
  let saving: object | undefined

  const fields = () => [...state.fields.values()]
  const edits = () => fields().filter(isEdited)
  const namesOf = (some: Field[]) => some.map(({ name }) => name)
  const conflicts = () => [...namesOf(fields().filter(isInConflict)), ...bound.draft.conflicts()]

  function forgetActs() {
    state.lastAct = undefined
    for (const field of state.fields.values()) field.quietAt = state.acts
  }

  /** A widget that cannot be given `contents` goes on showing its own, until it is mounted again. */
  function show(field: Field, contents: Contents) {
    const canTake = field.kind !== 'ignored' && field.controls.size > 0 && !isSameContents(contents, field.contents)
    cancelDue(state, field)
    makeClean(field, contents)
    field.lost = undefined
    field.awaitsDefault = false
    if (field.isHalfTyped) for (const control of field.controls.values()) control.value = ''
    field.isHalfTyped = false
    if (canTake) makeDue(state, field)
  }

  function dropEdits(undo: (field: Field) => void) {
    saving = undefined
    forgetActs()
    bound.draft.revert()
    bound.stored.clear()
    for (const field of fields()) {
      field.sent = undefined
      undo(field)
    }
  }

  function resolve(choice: RevealConflictChoice, key?: string) {
    bound.draft.resolve(choice, key)
    for (const field of fields().filter(isInConflict)) {
      if (key !== undefined && field.name !== key) continue
      if (choice === 'mine') field.began = field.base
      else show(field, field.base ?? NOTHING)
    }
  }

  return {
    state,
    edits,
    conflicts,
    resolve,
    forgetActs,
    current: () => state.data ?? empty,
    isDirty: () => fields().some(isEdited) || bound.draft.isDirty() || bound.unseen().length > 0,
    isStale: () => conflicts().length > 0,
    changedKeys: () => [...namesOf(edits()), ...bound.draft.changedKeys(), ...bound.unseen()],
    read: (form, cause) => followForm(state, form, cause),
    isQuiet: () => fields().some((field) => field.quietAt === state.acts),
    noteAct(act) {
      if (act !== 'disclosure') state.acts++
      state.lastAct = act
      if (state.settling && !state.unreported.size) settle(state, 'patient')
      if (!saving) for (const field of state.fields.values()) field.isLocked = false
    },
    enter() {
      for (const field of edits()) if (field.isAway && wayBackOf(field) === 'none') makeDue(state, field)
    },
    leave(isReused) {
      forgetActs()
      for (const field of fields()) {
        // Suspense only hides a form, and a field that is tied to it may be elsewhere. A discard has to reach those.
        const isStillThere = !isReused && [...field.controls.values()].some((control) => control.isConnected)
        const isEmptyAddition = field.base === NOTHING && isSameContents(field.contents, field.defaults)
        field.isAway = true
        if (isStillThere) continue
        if (isEmptyAddition) state.fields.delete(field.name)
        cancelDue(state, field)
        field.controls = new Map()
        field.isHalfTyped = false
      }
    },
    beginSave(isAuto) {
      const thisSave = {}
      const endBoundSave = bound.draft.beginSave(isAuto)
      saving = thisSave
      state.isAutoSaved = isAuto
      forgetActs()
      const sentNames = new Set(state.data?.keys())
      for (const field of fields()) {
        if (field.base) field.sent = field.contents
        field.isLocked = sentNames.has(field.name)
      }
      return (isSaved) => {
        endBoundSave(isSaved)
        if (saving !== thisSave) return
        saving = undefined
        for (const field of state.fields.values()) endSave(field, isSaved)
      }
    },
    hasChangedSinceSave() {
      const hasBoundEdit = saving ? bound.draft.isDirty() && bound.draft.hasChangedSinceSave() : bound.draft.isDirty()
      return hasBoundEdit || fields().some((field) => field.base && hasChangedSinceSave(field))
    },
    revert() {
      state.data = undefined
      dropEdits((field) => show(field, field.base ?? NOTHING))
    },
    reset() {
      dropEdits((field) => {
        // A widget may listen for the reset, or not. Either way it goes on being compared with what is saved.
        if (field.kind === 'widget' && !field.isAway) return
        const isBrowsersJob = field.kind === 'native' && !field.defaults
        show(field, isBrowsersJob ? field.contents : (field.defaults ?? field.base ?? NOTHING))
      })
    },
    startAfresh() {
      forgetActs()
      for (const field of fields()) if (field.defaults && !isEdited(field)) show(field, field.defaults)
    },
    putAway: bound.draft.putAway,
  }
}
