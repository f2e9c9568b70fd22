// Beside a `value` no control is read, so this finds the ones that hold a secret.

import { keysIn } from '../draft/path'
import type { Secrets } from '../draft/secrets'
import type { DraftStore } from '../draft/store'
import { type Control, isSecret } from './controls'
import { unshadowed } from './element'

export function createSecretFields(secrets: Secrets, draft: DraftStore, boxOf: () => Element | undefined) {
  /** A password that is being shown is one still. */
  let known: WeakRef<Control>[] = []

  function look() {
    const box = boxOf()
    const candidates = box ? [...unshadowed(box).querySelectorAll<Control>('[type=password],[autocomplete]')] : []
    const earlier = known.flatMap((ref) => ref.deref() ?? []).filter(({ isConnected }) => isConnected)
    const controls = [...new Set([...earlier, ...candidates.filter(isSecret)])]
    known = controls.map((control) => new WeakRef(control))
    for (const { name } of controls) if (name) secrets.add(name)
    return controls
  }

  return {
    look,
    /** A control's name need not be its path, so an edit that has its very text is taken for its own. */
    noteEdit() {
      for (const { value: text } of look().filter(({ value }) => value)) {
        for (const { path, value } of draft.get().edits) secrets.addWhere(text, value, keysIn(path))
      }
    },
  }
}
