// The state of `useRevealField` in a plain form: one value, with a key for each field.

import type { Job } from '../../store/queue'
import { type Change, undo, withPieces } from './merge'
import { isEmpty, isSameStructure, type Members, memberOf } from './structure'
import { createValueDraft, type ValueDraft } from './value'

/** A field's state from storage, until the field has mounted with a saved value that it fits. */
export interface StoredState extends Change {
  fits(savedValue: unknown): boolean
  /** It is the same as the field's saved value, and empty, which may only mean that that has yet to load. */
  isWaiting?: boolean
}

export interface BoundFields {
  readonly draft: ValueDraft
  readonly stored: Map<string, StoredState>
  /** The names whose stored state was of another shape than today's. */
  readonly misfits: Set<string>
  /** The names in `stored` that count as edits, though no save can send them yet. */
  unseen(): string[]
  /** Whether the input named `name` belongs to one of them, as `tags[0]` belongs to `tags`. */
  owns(name: string): boolean
  /** Whether its field has an edit, and has unmounted. */
  isAway(name: string): boolean
  /** Takes a commit's saved value. It counts as mounted until the returned function is called. */
  bind(name: string, savedValue: unknown): Job
  /** Hands what `bind` has gathered to the draft, and returns whether that has changed. */
  catchUp(): boolean
  /** Gives the fields that are mounted their stored state. */
  adopt(): void
  valueOf(name: string, savedValue: unknown): unknown
}

export const rootOf = (name: string) => name.replace(/[[.].*/, '')

/** Whether a control or a field is `name`, or a part of it. */
export const isNamed = (name: string) => (it: { name: string }) => it.name === name || rootOf(it.name) === name

export function createBoundFields(): BoundFields {
  const draft = createValueDraft({ isEqual: isSameStructure, merges: () => true, maxDepth: 1 })
  const fields = new Map<string, { savedValue: unknown; mounts: number }>()
  const keyOf = (name: string) => (fields.has(name) ? name : rootOf(name))
  const stored = new Map<string, StoredState>()
  const misfits = new Set<string>()
  let isBehind = false

  function isEdited(name: string) {
    const edit = draft.edit()
    return !!edit && !isSameStructure(memberOf(edit.draft, name), memberOf(edit.base, name))
  }

  function adopt() {
    const adopted: Change[] = []
    for (const [name, state] of stored) {
      const savedValue = fields.get(name)?.savedValue
      const fits = fields.has(name) && state.fits(savedValue)
      if (!fits && savedValue == null) continue
      state.isWaiting = isEmpty(savedValue) && isSameStructure(savedValue, state.value)
      if (state.isWaiting && !isEdited(name)) continue
      stored.delete(name)
      if (!fits) misfits.add(name)
      else if (!isEdited(name)) adopted.push(state)
    }
    if (!adopted.length) return
    const base = draft.edit()?.base ?? draft.current()
    const began = adopted.filter(({ before }) => before !== undefined).map(undo)
    draft.restore({ draft: withPieces(draft.current(), adopted), base: withPieces(base, began) })
  }

  draft.follow({})
  return {
    draft,
    stored,
    misfits,
    adopt,
    unseen: () => [...stored].filter(([, { isWaiting }]) => !isWaiting).map(([name]) => name),
    owns: (name) => fields.size > 0 && fields.has(keyOf(name)),
    isAway: (name) => fields.get(keyOf(name))?.mounts === 0 && isEdited(keyOf(name)),
    bind(name, savedValue) {
      const known = fields.get(name)
      const field = known ?? { savedValue, mounts: 0 }
      if (!known || !isSameStructure(known.savedValue, savedValue)) isBehind = true
      field.savedValue = savedValue
      field.mounts++
      fields.set(name, field)
      return () => {
        field.mounts--
      }
    },
    catchUp() {
      if (!isBehind) return false
      isBehind = false
      const values: Members = Object.fromEntries([...fields].map(([name, field]) => [name, field.savedValue]))
      draft.follow(values)
      adopt()
      return true
    },
    valueOf(name, savedValue) {
      const state = stored.get(name)
      if (state?.fits(savedValue) && !isEdited(name)) return state.value
      const isKnown = fields.has(name) && isSameStructure(memberOf(draft.given(), name), savedValue)
      return isKnown || isEdited(name) ? memberOf(draft.current(), name) : savedValue
    },
  }
}
