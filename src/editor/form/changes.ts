// What one look at a form has found, gathered so that the draft takes it all at once.

import type { DraftStore } from '../draft/store'
import { type Members, memberOf, setMember } from '../draft/structure'

export function withMembers(object: unknown, members: Iterable<[string, unknown]>) {
  const copy: Members = { ...Object(object) }
  for (const [name, member] of members) setMember(copy, name, member)
  return copy
}

export type Changes = ReturnType<typeof createChanges>

export function createChanges(draft: DraftStore) {
  const edits = new Map<string, unknown>()
  const saved = new Map<string, unknown>()
  const believed: string[] = []
  const forgotten: string[] = []
  const restored = new Map<string, { value: unknown; before: unknown }>()
  let isTyped = false

  /** `contents` is what is saved, whatever saves have sent. */
  function believe(name: string, contents: unknown) {
    saved.set(name, contents)
    // What comes during a save is judged when that ends.
    if (!draft.get().running) believed.push(name)
  }

  return {
    believe,
    edit(name: string, contents: unknown, hasCaret = false) {
      edits.set(name, contents)
      isTyped ||= hasCaret
    },
    follow: (name: string, contents: unknown) => saved.set(name, contents),
    restore: (name: string, value: unknown, before: unknown) => restored.set(name, { value, before }),
    /** Starts the field's history again, clean unless it is given an edit. */
    restart(name: string, savedValue: unknown, edit = { value: savedValue, before: savedValue }) {
      saved.set(name, savedValue)
      forgotten.push(name)
      restored.set(name, edit)
    },
    savedAt: (name: string) => (saved.has(name) ? saved.get(name) : memberOf(draft.get().given, name)),
    /** Returns whether the user has edited anything. */
    apply() {
      if (edits.size) draft.dispatch({ type: 'edit', value: withMembers(draft.get().shown, edits), isTyped })
      if (saved.size) draft.follow(withMembers(draft.get().given, saved))
      if (believed.length) draft.dispatch({ type: 'believe', keys: believed })
      if (forgotten.length) draft.dispatch({ type: 'forget', keys: forgotten })
      if (restored.size) {
        draft.dispatch({ type: 'restore', edits: [...restored].map(([name, edit]) => ({ path: [name], ...edit })) })
      }
      return edits.size > 0
    },
  }
}
