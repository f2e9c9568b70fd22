// The options that an editor is given, and what follows from a change in them.

import type { Job } from '../../store/queue'
import type { EditorOptions } from '../api'
import { editsOf } from '../draft/edits'
import { withEntry } from '../draft/entry'
import { fieldAt } from '../draft/field-path'
import { hasMembers, memberOf } from '../draft/structure'
import type { DraftStorage, StoredDraft } from '../storage/model'
import { type Core, isDirty } from './core'

export const storageOf = ({ storage }: EditorOptions) => storage as DraftStorage | undefined

export interface SettingsEvents {
  discard: Job
  /** Whether a record that is in storage has been discarded already. */
  isDiscardedUnread(): boolean
}

/** A function that is written inline holds its whole component, and one from a module stays by itself. */
function withoutComponent({ value, storage, whenStale, getId, schema }: EditorOptions): EditorOptions {
  const [weakGetId, weakSchema] = [getId && new WeakRef(getId), schema && new WeakRef(schema)]
  return {
    value,
    storage,
    whenStale,
    get getId() {
      return weakGetId?.deref()
    },
    get schema() {
      return weakSchema?.deref()
    },
  }
}

const countRules = ({ getId, schema, validate }: EditorOptions) => [getId, schema, validate].filter(Boolean).length

export function createSettings(coreOf: () => Core, events: SettingsEvents) {
  let options: EditorOptions = {}
  let hasValue = false
  let stored: StoredDraft | undefined
  let hasBeenStored = false
  let ruleCount = 0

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

  function takeOptions(given: EditorOptions) {
    const { draft, errors, record } = coreOf()
    const last = options
    options = given
    ruleCount = countRules(given)
    record.follow(given)
    const value = record.latest(given.value, given)
    if (value !== undefined && !hasValue) becomeValue(value)
    else if (value !== undefined && draft.follow(value)) stored?.refit()
    else if (hasValue && !('value' in given)) {
      hasValue = false
      draft.clear({})
    }
    errors.followOwner(last)
  }

  /** Another key is another editor's, so a draft that comes here under one is that of a record which has got its id. */
  function relink(storage: DraftStorage | undefined) {
    const core = coreOf()
    const isUnwanted = !hasBeenStored && events.isDiscardedUnread()
    if (isDirty(core)) stored?.remove()
    stored?.setListening(false)
    // Only loading decides whether what was previewed is wanted.
    if (!stored) core.fields.mirror.bound.stored.clear()
    stored = undefined
    const hasOwnEdits = isDirty(core)
    stored = storage?.connect(core, { isUnwanted, discard: events.discard })
    if (hasOwnEdits) stored?.claim()
    hasBeenStored = true
    core.fields.read()
    core.publisher.touch()
  }

  return {
    options: () => options,
    hasValue: () => hasValue,
    stored: () => stored,
    hasItsRules: () => countRules(options) === ruleCount,
    letGo() {
      options = withoutComponent(options)
    },
    /** What will be shown once `value` has been committed. It changes nothing, so a render may ask. */
    preview(value: unknown) {
      const { draft, record } = coreOf()
      if (!hasValue) return value
      if (value !== undefined) return draft.preview(record.latest(value, options)).shown
      return draft.isDirty() ? draft.get().shown : undefined
    },
    /** `setDraft` or `getFieldProps` has been called while `value` is loading. */
    expectValue() {
      if (!hasValue && 'value' in options) becomeValue(undefined)
    },
    take: (given: EditorOptions) => coreOf().publisher.hold(() => takeOptions(given)),
    /** Not with the options: the page has to hydrate as the server rendered it first. */
    connectStorage() {
      const core = coreOf()
      const storage = storageOf(options)
      // A `value` that is still loading makes it another kind of draft, with another kind of record.
      const isCurrent = stored?.key === storage?.key && (!stored || stored.isOfValue === hasValue)
      if (!core.place.isShown()) return
      if (!isCurrent) core.publisher.batch(() => relink(storage))
      stored?.setListening(true)
    },
  }
}
