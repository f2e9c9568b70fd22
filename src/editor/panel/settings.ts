// The options that an editor is given, and what follows from a change in them.

import type { Job } from '../../store/queue'
import type { EditorOptions } from '../api'
import { isSame } from '../draft/compare'
import { editsOf } from '../draft/edits'
import { withEntry } from '../draft/entry'
import { fieldAt } from '../draft/field-path'
import { hasMembers, memberOf } from '../draft/structure'
import type { DraftStorage, StoredDraft } from '../storage/record'
import { type Core, isDirty } from './core'

export const storageOf = ({ storage }: EditorOptions) => storage as DraftStorage | undefined

export interface SettingsEvents {
  /** The storage key and the saved value have changed together, so the draft was another record's. */
  onOtherRecord: Job
  /** Whether a record that is in storage has been discarded already. */
  isDiscardedUnread(): boolean
}

export function createSettings(coreOf: () => Core, events: SettingsEvents) {
  let options: EditorOptions = {}
  /** The mounted calls that give options. There should be one at most. */
  let owners = 0
  let hasValue = false
  let stored: StoredDraft | undefined
  let hasBeenStored = false

  const hasNewKey = () => !!stored && stored.key !== options.storage?.key

  /** Until `value` has loaded the form counts as plain fields. What `useRevealField` has had meanwhile goes along. */
  function becomeValue(value: unknown) {
    const { draft, fields } = coreOf()
    const { bound } = fields.mirror
    const { base, mine } = draft.get()
    const names = hasMembers(value) ? [...draft.editedKeys()].filter(bound.has) : []
    const takeFrom = (state: unknown) => (shown: unknown, name: string) =>
      withEntry({ shown }, { name, value: memberOf(state, name) }, draft.rules.idOf)
    const began = names.filter((name) => fieldAt(value, name) !== undefined).reduce(takeFrom(base), value)
    const early = editsOf(began, names.reduce(takeFrom(mine), value), draft.rules.idOf)
    fields.discard()
    hasValue = true
    fields.startAgain()
    draft.clear(value)
    if (early.length) draft.dispatch({ type: 'restore', edits: early })
  }

  /** The draft stays in storage under the old key, and the editor starts again. */
  function leaveRecord() {
    const { draft, fields, errors } = coreOf()
    stored?.flush()
    stored = undefined
    errors.set(null)
    fields.discard()
    draft.dispatch({ type: 'believe' })
    events.onOtherRecord()
  }

  function takeOptions(given: EditorOptions) {
    const { draft, errors } = coreOf()
    const { value } = given
    const last = options
    options = given
    coreOf().record.follow(given)
    const isOtherRecord = hasValue && hasNewKey() && !isSame(value, last.value)
    if (isOtherRecord) {
      leaveRecord()
      draft.clear(value)
    }
    if (value !== undefined && !hasValue) becomeValue(value)
    else if (value !== undefined && draft.follow(value)) stored?.refit()
    else if (hasValue && !('value' in given)) {
      hasValue = false
      draft.clear({})
    }
    errors.followOwner(last)
  }

  return {
    options: () => options,
    hasValue: () => hasValue,
    hasOwner: () => owners > 0,
    ownerCount: () => owners,
    stored: () => stored,
    /** What will be shown once `value` has been committed. It changes nothing, so a render may ask. */
    preview(value: unknown) {
      const { draft } = coreOf()
      if (!hasValue) return value
      if (value !== undefined) return draft.preview(value).shown
      return draft.isDirty() ? draft.get().shown : undefined
    },
    /** `setDraft` or `getFieldProps` has been called while `value` is loading. */
    expectValue() {
      if (!hasValue && 'value' in options) becomeValue(undefined)
    },
    /** Takes a commit's options. They stay in force after the returned function is called. */
    configure(given: EditorOptions): Job {
      owners++
      coreOf().publisher.hold(() => takeOptions(given))
      return () => {
        owners--
      }
    },
    /** Not with the options: the page has to hydrate as the server rendered it first. */
    connectStorage() {
      const core = coreOf()
      const storage = storageOf(options)
      // A `value` that is still loading makes it another kind of draft, with another kind of record.
      const isCurrent = stored ? !hasNewKey() && stored.isOfValue === hasValue : !storage
      if (isCurrent || !core.place.isShown()) return
      core.publisher.batch(() => {
        if (hasNewKey() && core.fields.hasNewDefaults()) leaveRecord()
        else if (isDirty(core)) stored?.remove()
        const isUnwanted = !hasBeenStored && events.isDiscardedUnread()
        // Only loading decides whether what was previewed is wanted.
        if (!stored) core.fields.mirror.bound.stored.clear()
        stored = storage?.connect(core, isUnwanted ? 'remove' : isDirty(core) ? 'keep' : 'load')
        hasBeenStored = true
        core.fields.read()
        core.publisher.touch()
      })
    },
  }
}
