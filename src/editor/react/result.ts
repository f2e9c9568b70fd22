import { mergeProps } from '../../hooks/merge-props'
import { markAs } from '../../hooks/part-props'
import type { Snapshot } from '../../hooks/reveal-result'
import type { Props } from '../../panel/model'
import type { EditorOptions } from '../api'
import type { Editor } from '../editor'
import { errorIn } from '../errors/shown'
import type { FormAction } from '../form/form'
import { CLEAN } from '../panel/state'
import type { Binding } from './binding'
import { discardProps, saveProps } from './button-props'
import { fieldProps } from './field-props'

interface Render {
  editor: Editor
  binding: Binding
  reveal: Snapshot
  /** The options of this render, if the editor may not have them yet. */
  given: EditorOptions | undefined
  isOwner: boolean
}

const isAction = (action: unknown): action is FormAction => typeof action === 'function'

/** Its getters note what the caller reads, so that it renders for nothing else. */
export function resultOf({ editor, binding, reveal, given, isOwner }: Render) {
  const { form, messageProps } = binding
  const served = () => ({ ...editor.state(), ...CLEAN, draft: editor.builtParts?.fields.data(), revision: 0 })
  const read = <Name extends keyof ReturnType<typeof served>>(name: Name) =>
    binding.read(name, form.isHydrating ? served() : undefined)
  const spread = (part: string, own: Props, props?: Props) => mergeProps({ ...markAs(part, reveal), ...own }, props)
  const servedError = () => (form.isHydrating && given ? errorIn(given) : null)
  const readError = () => servedError() ?? read('error')
  const readStatus = () => (servedError() ? 'error' : read('status'))

  function readBuilt(name: 'draft' | 'formKey') {
    editor.build()
    return read(name)
  }

  function readDraft() {
    if (!given || !('value' in given)) return readBuilt('draft')
    // The owner renders for a new `value` anyway, and one that never compares equal would have it loop.
    if (isOwner) read('revision')
    else readBuilt('draft')
    if (form.isHydrating || !editor.builtParts) return given.value
    return editor.parts.settings.preview(given.value)
  }

  return {
    ...editor.actions,
    get draft() {
      return readDraft()
    },
    get isDirty() {
      return read('isDirty')
    },
    get isSaving() {
      return read('isSaving')
    },
    get isStale() {
      return read('isStale')
    },
    get isAsking() {
      return read('isAsking')
    },
    get status() {
      return readStatus()
    },
    get changedKeys() {
      return read('changedKeys')
    },
    get conflicts() {
      return read('conflicts')
    },
    get restoredAt() {
      return read('restoredAt')
    },
    get error() {
      return readError()
    },
    get formKey() {
      readBuilt('formKey')
      return editor.parts.remount.keyIn(reveal.view)
    },
    getFormProps(props?: Props) {
      form.action = isAction(props?.action) ? props.action : undefined
      return spread('form', { ...binding.formProps() }, props)
    },
    getFieldProps(name: string, props?: Props) {
      binding.hasFields = true
      return fieldProps(editor, readDraft(), name, props)
    },
    getSaveProps: (props?: Props) => spread('save', saveProps(editor, read('isBusy'), props), props),
    getDiscardProps: (props?: Props) => spread('discard', discardProps(editor, props), props),
    getErrorProps: ({ field, ...props }: Props = {}) => mergeProps(messageProps.error(readError(), field), props),
    getStatusProps: (props?: Props) => mergeProps(messageProps.status(readStatus()), props),
  }
}
