// Ties an editor to one call of the hook.

import { trackReads } from '../../hooks/track-reads'
import type { Panel } from '../../panel/model'
import { listen } from '../../store/emitter'
import type { Job } from '../../store/queue'
import { isSelect } from '../drafts/plain/controls'
import { hasNewDefaults } from '../drafts/plain/read'
import { createFormRef, type FormSource } from '../form/connect'
import { readAndDeliver } from '../form/read'
import { formOf } from '../home'
import type { Connection, Editor, EditorOptions, FormOwner } from '../model'
import { formHandlers } from './form-props'
import { createMessageProps } from './message-props'

/** The editor that each panel was last rendered with. */
export const renderedEditors = /* @__PURE__ */ new WeakMap<Panel, Editor>()

export type Binding = ReturnType<typeof createBinding>

export function createBinding(editor: Editor, panel: Panel, runAction: FormOwner['runAction']) {
  const form: FormSource = { isHydrating: false, runAction, isReused: () => renderedEditors.get(panel) !== editor }
  let formProps: object | undefined
  let lastConnection: Connection | undefined
  return {
    ...trackReads(() => ({ ...editor.state, revision: editor.valueDraft.revision() })),
    form,
    messageProps: createMessageProps(editor),
    /** The options that this call last gave. */
    gave: undefined as EditorOptions | undefined,
    subscribe: (listener: Job) => listen(editor.listeners, listener),
    getServerSnapshot() {
      form.isHydrating = true
      return 0
    },
    formProps() {
      formProps ??= { ref: createFormRef(editor, form), ...formHandlers(editor) }
      return formProps
    },
    /** For when the effects of a commit have run, those of the form's fields among them. */
    afterEffects() {
      const { connection, plainDraft } = editor
      const element = formOf(editor)
      if (!element || editor.formOwner !== form || editor.hasValue) return
      const isNew = connection !== lastConnection
      lastConnection = connection
      if (isNew && plainDraft.isQuiet()) return readAndDeliver(editor, { isSettingUp: true })
      // React changes nothing in the DOM for a select's new `defaultValue`.
      const selects = [...plainDraft.state.fields.values()].flatMap(({ controls }) =>
        [...controls.values()].filter(isSelect),
      )
      if (hasNewDefaults(plainDraft.state, element, selects)) readAndDeliver(editor)
    },
  }
}
