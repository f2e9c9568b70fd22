'use client'
import type { FormEventHandler, MouseEventHandler, RefCallback } from 'react'
import * as React from 'react'
import { afterCommit } from '../../dom/after-commit'
import { mergeProps } from '../../hooks/merge-props'
import { markAs } from '../../hooks/part-props'
import type { RevealPartAttributes, RevealSpreader, Snapshot, UseRevealResult } from '../../hooks/reveal-result'
import { trackReads } from '../../hooks/track-reads'
import { useCommit } from '../../hooks/use-commit'
import type { Mount } from '../../panel/mount'
import type { Props } from '../../panel/options'
import { listen } from '../../store/emitter'
import { deliver, type Job } from '../../store/queue'
import type { RevealEditorActions, RevealEditorState, UseRevealEditorOptions } from '../api'
import { isSameStructure } from '../drafts/structure'
import { CLEAN, configure, connectStorage, type Editor, type EditorOptions, errorIn } from '../editor'
import { createFormRef, readForm } from '../form/connect'
import { editorFor, retain } from '../registry'
import { checkEditorOptions, warnOfEditor } from './check-options'
import { discardProps, errorProps, formProps, saveProps } from './props'

type EditorPartAttributes = RevealPartAttributes & {
  ref: RefCallback<Element>
}

type EditorButtonAttributes<Type> = EditorPartAttributes & {
  type: Type
  tabIndex: number
  onClick: MouseEventHandler<Element>
}

/** What `useRevealEditor` returns. Its caller renders only for the state that it has read. */
export interface UseRevealEditorResult<Draft = FormData>
  extends Readonly<RevealEditorState<Draft>>,
    RevealEditorActions<Draft> {
  /** For the form. Its submit saves. */
  getFormProps: RevealSpreader<EditorPartAttributes & { onSubmit: FormEventHandler<Element> }>
  /** For each button that saves, in the form or not. */
  getSaveProps: RevealSpreader<EditorButtonAttributes<'submit'>>
  /** For each button that discards. */
  getDiscardProps: RevealSpreader<EditorButtonAttributes<'button'>>
  /** For the element that shows the error. A screen reader announces it once. */
  getErrorProps: RevealSpreader<{ 'data-part': 'error'; role: 'alert'; ref: RefCallback<Element> }>
}

/** For the other calls under a panel, until an effect has handed them over. A mount belongs to one request. */
const renderedOptions = /* @__PURE__ */ new WeakMap<Mount, EditorOptions>()

/** Ties an editor to one call's rendering. */
function createBinding(editor: Editor) {
  const getState = () => ({ ...editor.state, edit: editor.valueDraft.edit()?.draft })
  const binding = {
    ...trackReads(getState),
    isHydrating: false,
    /** The options that this call last gave. */
    gave: undefined as EditorOptions | undefined,
    subscribe: (listener: Job) => listen(editor.listeners, listener),
    getServerSnapshot() {
      binding.isHydrating = true
      return 0
    },
    formRef: createFormRef(editor, (): boolean => binding.isHydrating),
  }
  return binding
}

/** A draft for a panel, with its saving and its error. All calls for one panel share one state. */
export function useRevealEditor<Draft = FormData>(
  reveal: UseRevealResult,
  options?: UseRevealEditorOptions<Draft>,
): UseRevealEditorResult<Draft>
export function useRevealEditor(reveal: UseRevealResult, options: EditorOptions = {}): UseRevealEditorResult<unknown> {
  if (process.env.NODE_ENV !== 'production') checkEditorOptions(reveal, options)
  const { view } = reveal as Snapshot
  const editor = editorFor(view)
  const binding = React.useMemo(() => createBinding(editor), [editor])
  const version = React.useSyncExternalStore(binding.subscribe, binding.getSnapshot, binding.getServerSnapshot)
  const isOwner =
    !!options.onSave || binding.gave === editor.options || (!editor.options.onSave && Object.keys(options).length > 0)
  if (isOwner) renderedOptions.set(view.mount, options)

  React.useInsertionEffect(() => retain(editor), [editor])
  React.useInsertionEffect(() => {
    if (!isOwner) return
    binding.gave = options
    return configure(editor, options)
  })
  useCommit(editor, (committed) => {
    if (!committed) return
    if (process.env.NODE_ENV !== 'production') afterCommit(() => warnOfEditor(editor))
    binding.isHydrating = false
    if (isOwner && connectStorage(editor)) readForm(editor)
    deliver()
  })

  // What this render knows, and the editor will not until its commit.
  const isBehind = binding.isHydrating || !Object.keys(editor.options).length
  const given = isOwner ? options : isBehind ? renderedOptions.get(view.mount) : undefined
  const givenError = given?.error

  // biome-ignore lint/correctness/useExhaustiveDependencies: the getters read what `version` counts
  return React.useMemo(() => {
    const initial = { ...CLEAN, draft: editor.fieldsDraft.current(), edit: undefined }
    const read = <Name extends keyof typeof initial>(name: Name) =>
      binding.read(name, binding.isHydrating ? initial : undefined)
    const spreader = (part: string, propsOf: (given?: Props) => Props) => (given?: Props) =>
      mergeProps({ ...markAs(part, reveal), ...propsOf(given) }, given)
    const result = {
      ...editor.actions,
      get draft() {
        if (!given || !('value' in given)) return read('draft')
        // The owner renders for a new `value` anyway, and one that never compares equal would have it loop.
        read(isOwner ? 'edit' : 'draft')
        if (!binding.isHydrating && editor.valueDraft.edit()) return editor.valueDraft.current()
        // A `value` that is written inline keeps one identity for as long as it is the same.
        const known = editor.valueDraft.current()
        return editor.options === given || isSameStructure(known, given.value) ? known : given.value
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
      get error() {
        return binding.isHydrating && givenError ? errorIn({ error: givenError }) : read('error')
      },
      getFormProps: spreader('form', () => formProps(editor, binding.formRef)),
      getSaveProps: spreader('save', (props) => saveProps(editor, read('isSaving'), props)),
      getDiscardProps: spreader('discard', (props) => discardProps(editor, props)),
      getErrorProps: (props?: Props) => mergeProps(errorProps(read('error')), props),
    }
    return result as UseRevealEditorResult<unknown>
  }, [binding, version, reveal, given?.value, givenError])
}
