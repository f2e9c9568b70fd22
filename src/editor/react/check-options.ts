// In development, these catch the mistakes that would otherwise fail far from their cause, or in silence.

import { checkCallbacks } from '../../hooks/check-options'
import type { Snapshot } from '../../hooks/reveal-result'
import { warn } from '../../store/warn'
import type { EditorOptions } from '../api'
import type { Editor } from '../editor'
import type { DraftStorage } from '../storage/model'

export function checkEditorOptions(reveal: unknown, { whenDirty, whenStale, storage, schema }: EditorOptions) {
  if (!(reveal as Snapshot | undefined)?.view) {
    throw new TypeError(
      'reveal-hooks: useRevealEditor() was not given a panel. Pass the whole result of useReveal() or useRevealPanelState() first.',
    )
  }
  if (whenDirty && !['keep', 'ask', 'save'].includes(whenDirty)) {
    throw new TypeError(`reveal-hooks: \`whenDirty\` is ${JSON.stringify(whenDirty)}. Pass 'keep', 'ask' or 'save'.`)
  }
  if (whenStale && !['confirm', 'merge', 'keep'].includes(whenStale)) {
    throw new TypeError(
      `reveal-hooks: \`whenStale\` is ${JSON.stringify(whenStale)}. Pass 'confirm', 'merge' or 'keep'.`,
    )
  }
  if (schema && typeof schema['~standard']?.validate !== 'function') {
    throw new TypeError(
      'reveal-hooks: `schema` is not a Standard Schema. Pass one from zod 3.24, Valibot 1 or ArkType 2, or any later.',
    )
  }
  if (storage && !(storage as DraftStorage).connect) {
    throw new TypeError("reveal-hooks: `storage` is not from draftStorage(). Write storage: draftStorage('a-key').")
  }
}

export function warnOfEditor(editor: Editor, hasFields: boolean) {
  if (hasFields && editor.hasOwner() && !editor.hasValue()) {
    warn(editor, 'getFieldProps() edits a `value`, and the editor has none. Pass the saved record as `value`.')
  }
  checkCallbacks(editor, editor.options())
  if (editor.options().onSave && editor.builtParts?.form.source()?.action) {
    warn(editor, 'The form has an `action` and the editor has `onSave`, so the action never runs. Keep one of them.')
  }
  if (editor.ownerCount > 1 && !editor.builtParts?.form.hasRival()) {
    warn(
      editor,
      'Two calls for one panel have `onSave`, so the later one wins. Give the options to one useRevealEditor() or <RevealForm>.',
    )
  }
}
