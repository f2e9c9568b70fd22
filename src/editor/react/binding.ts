// Ties an editor to one call of the hook.

import { trackReads } from '../../hooks/track-reads'
import type { EditorOptions } from '../api'
import type { Editor } from '../editor'
import type { FormSource } from '../form/form'
import { formHandlers } from './form-props'
import { createMessageProps } from './message-props'

export type Binding = ReturnType<typeof createBinding>

/** `rendered` has the editor that the call was last rendered with. */
export function createBinding(editor: Editor, rendered: { editor: Editor }, runAction: FormSource['runAction']) {
  const form: FormSource = { isHydrating: false, runAction, isReused: () => rendered.editor !== editor }
  const { read, getSnapshot } = trackReads(() => ({
    ...editor.state(),
    revision: editor.builtParts?.draft.revision() ?? 0,
  }))
  let formProps: object | undefined
  let lastElement: WeakRef<Element> | undefined
  return {
    read,
    // A call whose panel has gone on to another editor has to render for that, whatever it has read.
    getSnapshot: () => (editor.place.isShown() ? getSnapshot() : -1),
    form,
    messageProps: createMessageProps(editor),
    /** The options that this call last gave. */
    gave: undefined as EditorOptions | undefined,
    /** Whether this call has bound a control by `getFieldProps`. */
    hasFields: false,
    getServerSnapshot() {
      form.isHydrating = true
      return 0
    },
    formProps() {
      formProps ??= { ref: editor.parts.form.createRef(form), ...formHandlers(editor) }
      return formProps
    },
    /** For when the effects of a commit have run, those of the form's fields among them. */
    afterEffects() {
      if (!formProps) return
      const { fields } = editor.parts
      const element = editor.parts.form.element()
      if (!element || editor.parts.form.source() !== form) return
      const isNew = element !== lastElement?.deref()
      if (isNew) lastElement = new WeakRef(element)
      if (isNew && fields.mirror.interactions.isQuiet()) fields.read({ isSettingUp: true })
      else fields.checkDefaults()
    },
  }
}
