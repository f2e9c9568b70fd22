'use client'
import type { FormEventHandler, FormHTMLAttributes, HTMLAttributes, MouseEventHandler, RefCallback } from 'react'
import * as React from 'react'
import { afterCommit } from '../../dom/after-commit'
import type { RevealPartAttributes, RevealSpreader, Snapshot, UseRevealResult } from '../../hooks/reveal-result'
import { useCommit } from '../../hooks/use-commit'
import type { Panel } from '../../panel/model'
import { deliver } from '../../store/queue'
import type {
  EditorOptions,
  RevealEditorActions,
  RevealEditorState,
  RevealEditorStatus,
  UseRevealEditorOptions,
} from '../api'
import type { RevealFieldPath, RevealFieldValue } from '../draft/field-path'
import { storageOf } from '../panel/settings'
import { createBinding } from './binding'
import { checkEditorOptions, warnOfEditor } from './check-options'
import type { FieldAttributes, KindFor, OtherFieldProps } from './field-props'
import { fieldSources } from './field-source'
import { resultOf } from './result'
import { useActionRunner } from './use-action-runner'
import { useEditorOf } from './use-editor-of'

type EditorPartAttributes = RevealPartAttributes & {
  ref: RefCallback<Element>
}

type EditorButtonAttributes<Type> = EditorPartAttributes & {
  type: Type
  tabIndex: number
  onClick: MouseEventHandler<Element>
}

type FormAttributes = EditorPartAttributes & { onSubmit: FormEventHandler<Element> }

/** In a form's own events, `currentTarget` is the form. */
type GivenFormProps = Omit<HTMLAttributes<HTMLElement>, 'onSubmit' | 'onReset'> &
  Pick<FormHTMLAttributes<HTMLFormElement>, 'onSubmit' | 'onReset'>

/** What `useRevealEditor` returns. Its caller renders only for the state that it has read. */
export interface UseRevealEditorResult<Draft = FormData>
  extends Readonly<RevealEditorState<Draft>>,
    RevealEditorActions<Draft> {
  /** For the form. Its submit saves, by `onSave` or else by an `action` that is given here. */
  getFormProps: <const Given extends object = object>(
    props?: Given & GivenFormProps,
  ) => Omit<FormAttributes, Exclude<keyof Given, 'ref' | 'onSubmit'>> & Omit<Given, 'ref' | 'onSubmit'>
  /** For a native `input`, `select` or `textarea`. It edits what is at `path` in the `value`, as the type that `props` give. */
  getFieldProps: <
    Path extends string,
    const Given extends KindFor<RevealFieldValue<Draft, Path>> = Record<never, never>,
  >(
    path: RevealFieldPath<Draft, Path>,
    props?: Given & OtherFieldProps,
  ) => FieldAttributes<Given>
  /** For each button that saves, in the form or not. */
  getSaveProps: RevealSpreader<EditorButtonAttributes<'submit'>>
  /** For each button that discards. */
  getDiscardProps: RevealSpreader<EditorButtonAttributes<'button'>>
  /** For the element that shows the error or, with `field`, one field's message. A screen reader announces it once. */
  getErrorProps: RevealSpreader<{ 'data-part': 'error'; role: 'alert'; ref: RefCallback<Element> }, { field?: string }>
  /** For a standing element that shows `status`. The panel's triggers are described by it. */
  getStatusProps: RevealSpreader<{
    'data-part': 'status'
    'data-status': RevealEditorStatus
    role: 'status'
    ref: RefCallback<Element>
  }>
}

/** For the other calls under a panel, until an effect has handed them over. A mount belongs to one request. */
const renderedOptions = /* @__PURE__ */ new WeakMap<Panel, { key: unknown; options: EditorOptions }>()

const isEmpty = (options: EditorOptions) => Object.keys(options).length === 0

/** A draft for a panel, with its saving and its error. All calls for one panel share one state. */
export function useRevealEditor<Draft = FormData, Output = never>(
  reveal: UseRevealResult,
  options?: UseRevealEditorOptions<Draft, Output>,
): UseRevealEditorResult<Draft>
export function useRevealEditor(reveal: UseRevealResult, options: EditorOptions = {}): UseRevealEditorResult<unknown> {
  if (process.env.NODE_ENV !== 'production') checkEditorOptions(reveal, options)
  const { view } = reveal as Snapshot
  const { panel, extensionKey: key } = view
  const { editor, isSuccessor } = useEditorOf(view, options)
  const runAction = useActionRunner()
  const [latest] = React.useState({ editor })
  const binding = React.useMemo(() => createBinding(editor, latest, runAction), [editor, latest, runAction])
  const version = React.useSyncExternalStore(editor.subscribe, binding.getSnapshot, binding.getServerSnapshot)
  const { isHydrating } = binding.form

  // The call with `onSave` gives the options. If there is none, any call that has some does.
  const isOwner =
    !!options.onSave || binding.gave === editor.options() || (!editor.options().onSave && !isEmpty(options))
  if (isOwner) renderedOptions.set(panel, { key, options })
  const mayLoad = isOwner && !!options.storage && !isHydrating && !editor.stored() && !editor.state().isDirty
  if (mayLoad && !editor.parts.closing.isDiscardedUnread()) storageOf(options)?.preview(editor.parts)
  latest.editor = editor

  React.useInsertionEffect(() => {
    if (!isOwner) return
    binding.gave = options
    return editor.configure(options)
  })
  useCommit(editor, (committed) => {
    if (!committed) return
    if (process.env.NODE_ENV !== 'production')
      afterCommit(() => afterCommit(() => warnOfEditor(editor, binding.hasFields)))
    binding.form.isHydrating = false
    if (binding.hasFields) editor.parts.publisher.hold(editor.parts.settings.expectValue)
    // The record's own editor may be about to come from another row, with a newer draft than storage has.
    if (isOwner && isSuccessor) afterCommit(() => afterCommit(editor.parts.settings.connectStorage))
    else if (isOwner) editor.builtParts?.settings.connectStorage()
    deliver()
  })
  React.useEffect(binding.afterEffects)

  // What this render knows, and the editor will not until its commit.
  const rendered = renderedOptions.get(panel)
  const knowsMore = isOwner || isHydrating || isEmpty(editor.options())
  const given = knowsMore && rendered?.key === key ? rendered?.options : undefined
  const source = React.useMemo(() => ({ editor, panel, value: given?.value }), [editor, panel, given?.value])

  // biome-ignore lint/correctness/useExhaustiveDependencies: the getters read what `version` counts
  return React.useMemo(() => {
    const result = resultOf({ editor, binding, reveal: reveal as Snapshot, given, isOwner })
    fieldSources.set(result.getFormProps, source)
    return result as UseRevealEditorResult<unknown>
  }, [binding, version, reveal, source, given?.error])
}
