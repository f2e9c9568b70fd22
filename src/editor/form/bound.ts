// The state of `useRevealField` in a plain form. It is in the draft beside the fields, under its own name.

import type { Job } from '../../store/queue'
import { isSame } from '../draft/compare'
import type { Edit } from '../draft/edits'
import type { DraftStore } from '../draft/store'
import { isEmpty, memberOf } from '../draft/structure'
import { createChanges, withMembers } from './changes'
import type { Field } from './read'

/** A field's state from storage, until the field has mounted with a saved value that it fits. */
export interface StoredState extends Edit {
  fits(savedValue: unknown): boolean
  beganFrom(savedValue: unknown): unknown
  /** It is the same as the field's saved value, and empty, which may only mean that that has yet to load. */
  isDormant?: boolean
}

interface Binding {
  savedValue: unknown
  mounts: number
  /** Whether the draft has its state, and not the contents of a control of that name. */
  isInDraft?: boolean
}

export const rootOf = (name: string) => name.replace(/[[.].*/, '')

export type Bound = ReturnType<typeof createBound>

export function createBound(draft: DraftStore, onUnrestored: (name: string) => void) {
  const bindings = new Map<string, Binding>()
  const stored = new Map<string, StoredState>()
  const behind = new Set<string>()
  const isEdited = (name: string) => !!bindings.get(name)?.isInDraft && draft.editedKeys().has(name)

  /** Gives the fields that are mounted their stored state. */
  function adoptStored() {
    const changes = createChanges(draft)
    for (const [name, state] of stored) {
      const { savedValue, isInDraft } = bindings.get(name) ?? {}
      const fits = !!isInDraft && state.fits(savedValue)
      if (!fits && savedValue == null) continue
      state.isDormant = isEmpty(savedValue) && isSame(savedValue, state.value)
      if (state.isDormant && !isEdited(name)) continue
      stored.delete(name)
      if (!fits) onUnrestored(name)
      else if (!isEdited(name)) changes.restore(name, state.value, state.beganFrom(savedValue))
    }
    changes.apply()
  }

  /** Hands the draft the saved values that have come since the last call. */
  function catchUp() {
    if (!behind.size) return
    const changes = createChanges(draft)
    for (const name of behind) {
      const binding = bindings.get(name)
      if (binding?.isInDraft) changes.follow(name, binding.savedValue)
      else changes.restart(name, binding?.savedValue)
      if (binding) binding.isInDraft = true
    }
    behind.clear()
    changes.apply()
    adoptStored()
  }

  return {
    stored,
    catchUp,
    adoptStored,
    has: (name: string) => bindings.has(name),
    names: () => [...bindings.keys()],
    isMounted: (name: string) => !!bindings.get(name)?.mounts,
    /** They count as edits, though no save can send them yet. */
    waitingNames: () => [...stored].flatMap(([name, { isDormant }]) => (isDormant ? [] : name)),
    /** The state that a field only shows, as `tags[0]` may show a part of `tags`. */
    ownerOf({ name, kind }: Pick<Field, 'name' | 'kind'>) {
      if (bindings.has(name)) return name
      if (!bindings.size || kind === 'native') return
      const root = rootOf(name)
      const hasParts = bindings.has(root) && typeof (memberOf(draft.get().mine, root) ?? {}) === 'object'
      return hasParts ? root : undefined
    },
    /** Takes a commit's saved value. It counts as mounted until the returned function is called. */
    bind(name: string, savedValue: unknown): Job {
      const known = bindings.get(name)
      const binding = known ?? { savedValue, mounts: 0 }
      if (!known || !isSame(known.savedValue, savedValue)) behind.add(name)
      binding.savedValue = savedValue
      binding.mounts++
      bindings.set(name, binding)
      return () => {
        binding.mounts--
      }
    },
    /** What a render shows, whose `savedValue` the draft may not have yet. */
    valueOf(name: string, savedValue: unknown) {
      const state = stored.get(name)
      if (state?.fits(savedValue) && !isEdited(name)) return state.value
      if (!bindings.get(name)?.isInDraft) return savedValue
      const { given, shown } = draft.get()
      if (isSame(memberOf(given, name), savedValue)) return memberOf(shown, name)
      return memberOf(draft.preview(withMembers(given, [[name, savedValue]])).shown, name)
    },
  }
}
