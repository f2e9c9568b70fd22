'use client'
import { type ElementType, Fragment, type ReactElement, type ReactNode, useContext } from 'react'
import { createPart, type RevealPartProps, resolve } from '../../components/parts'
import { type Polymorphic, type PolymorphicProps, renderSlot } from '../../components/slot'
import { split } from '../../components/split'
import type { Snapshot, UseRevealResult } from '../../hooks/reveal-result'
import { ScopeContext } from '../../hooks/scope'
import type { Props } from '../../panel/model'
import type { RevealEditorStatus, RevealError, UseRevealEditorOptions } from '../api'
import { messageFor } from '../errors/placing'
import { editorFor, homeOf } from '../page/registry'
import { type FieldSource, FormContext, sourceOfResult } from './field-source'
import { useDeclaredDefaults } from './use-declared-defaults'
import { useFormScope, useWaitsForHydration } from './use-form-scope'
import { type UseRevealEditorResult, useRevealEditor } from './use-reveal-editor'

/** What the editor's parts take, besides `as`, `asChild` and their element's props. */
type EditorPartProps<Argument> = Pick<RevealPartProps, 'panel'> & {
  /** A node, or a function that returns one. */
  children?: ReactNode | ((argument: Argument) => ReactNode)
}

interface FormOwnProps<Draft, Output>
  extends UseRevealEditorOptions<Draft, Output>,
    EditorPartProps<UseRevealEditorResult<NoInfer<Draft>>> {}

type ButtonOwnProps = EditorPartProps<UseRevealEditorResult<unknown>>

/** The props of `RevealForm`. */
export type RevealFormProps<Draft = FormData, As extends ElementType = 'form', Output = never> = PolymorphicProps<
  As,
  FormOwnProps<Draft, Output>
>

/** The props of `RevealSave`. */
export type RevealSaveProps<As extends ElementType = 'button'> = PolymorphicProps<As, ButtonOwnProps>

/** The props of `RevealDiscard`. */
export type RevealDiscardProps<As extends ElementType = 'button'> = PolymorphicProps<As, ButtonOwnProps>

/** The props of `RevealStatus`. */
export type RevealStatusProps<As extends ElementType = 'span'> = PolymorphicProps<As, ButtonOwnProps>

type ErrorOwnProps = EditorPartProps<RevealError> & {
  /** Shows only the message for the field of this name. */
  field?: string
}

/** The props of `RevealErrorMessage`. */
export type RevealErrorMessageProps<As extends ElementType = 'div'> = PolymorphicProps<As, ErrorOwnProps>

const OPTION_NAMES = /* @__PURE__ */ new Set<string>([
  'onSave',
  'value',
  'schema',
  'isEqual',
  'whenDirty',
  'whenStale',
  'getId',
  'autoSaveMs',
  'onSaved',
  'storage',
  'error',
  'onErrorChange',
] satisfies (keyof UseRevealEditorOptions)[])

type Render = (editor: UseRevealEditorResult<unknown>, props: Props, reveal: UseRevealResult) => ReactNode

function EditorPart({ reveal, given, render }: { reveal: UseRevealResult; given: Props; render: Render }) {
  const [options, props] = split<UseRevealEditorOptions<unknown>>(
    given,
    render === renderForm ? OPTION_NAMES : new Set(),
  )
  return render(useRevealEditor(reveal, options), props, reveal)
}

const createEditorPart = (name: string, render: Render) =>
  createPart(name, (reveal, given) => <EditorPart {...{ reveal, given, render }} />)

const withChildren = (props: Props, argument: unknown) => ({ ...props, children: resolve(props.children, argument) })

interface FormProps {
  result: UseRevealEditorResult<unknown>
  reveal: UseRevealResult
  source: FieldSource
  props: Props
}

function Form({ result, reveal, source, props }: FormProps) {
  const followDefaults = useDeclaredDefaults(source.editor, result.formKey)
  const scope = useFormScope(source.value === undefined)
  const isWaiting = useWaitsForHydration(reveal.isOpen)
  if (isWaiting) return null
  const arrange = (children: ReactNode) => <Fragment key={result.formKey}>{followDefaults(children)}</Fragment>
  return (
    <FormContext.Provider value={source}>
      <ScopeContext.Provider value={scope}>
        {renderSlot('RevealForm', 'form', props, result.getFormProps, arrange)}
      </ScopeContext.Provider>
    </FormContext.Provider>
  )
}

const renderForm: Render = (result, props, reveal) => {
  const source = sourceOfResult(result)
  return source && <Form {...{ result, reveal, source }} props={withChildren(props, result)} />
}

/** A form that keeps its draft, saves on submit, and closes its panel on success. */
export const RevealForm = /* @__PURE__ */ createEditorPart('RevealForm', renderForm) as <
  Draft = FormData,
  As extends ElementType = 'form',
  Output = never,
>(
  props: RevealFormProps<Draft, As, Output>,
) => ReactElement | null

/** A button that saves the panel's draft. */
export const RevealSave = /* @__PURE__ */ createEditorPart('RevealSave', (editor, props) =>
  renderSlot('RevealSave', 'button', withChildren(props, editor), editor.getSaveProps),
) as Polymorphic<'button', ButtonOwnProps>

/** A button that drops the panel's draft, and closes it. */
export const RevealDiscard = /* @__PURE__ */ createEditorPart('RevealDiscard', (editor, props) =>
  renderSlot('RevealDiscard', 'button', withChildren(props, editor), editor.getDiscardProps),
) as Polymorphic<'button', ButtonOwnProps>

const STATUS_TEXT: Record<RevealEditorStatus, string> = {
  saving: 'Saving…',
  error: 'Not saved',
  dirty: 'Unsaved changes',
  saved: 'Saved',
  idle: '',
}

/** Says whether the panel's draft is saved, to screen readers too. It is empty while there is nothing to say. */
export const RevealStatus = /* @__PURE__ */ createEditorPart('RevealStatus', (editor, props) => {
  const fillIn = (children: ReactNode) => children ?? STATUS_TEXT[editor.status]
  return renderSlot('RevealStatus', 'span', withChildren(props, editor), editor.getStatusProps, fillIn)
}) as Polymorphic<'span', ButtonOwnProps>

function errorOfField(error: RevealError, field: string): RevealError | undefined {
  const message = messageFor(error, field)
  return message ? { ...error, message, title: undefined } : undefined
}

const renderError: Render = (editor, props) => {
  const error = editor.error && typeof props.field === 'string' ? errorOfField(editor.error, props.field) : editor.error
  if (!error) return null
  const text = (
    <>
      {error.title && <strong data-slot="title">{error.title} </strong>}
      {error.message}
    </>
  )
  const fillIn = (children: ReactNode) => children ?? text
  return renderSlot('RevealErrorMessage', 'div', withChildren(props, error), editor.getErrorProps, fillIn)
}

/** A field in a section belongs to the form around that, unless the section is an editor itself. */
function ErrorPart({ reveal, given }: { reveal: UseRevealResult; given: Props }) {
  const around = useContext(FormContext)
  const { view } = reveal as Snapshot
  const isInSection =
    !!given.field && !!around && around.panel !== view.panel && !editorFor(homeOf(view)).builtParts?.form.source()
  if (isInSection) return <RevealErrorMessage {...given} panel={around.panel.store} />
  return <EditorPart {...{ reveal, given }} render={renderError} />
}

/** The error of the panel's editor, or of one field, as text. It renders nothing without one. */
export const RevealErrorMessage = /* @__PURE__ */ createPart('RevealErrorMessage', (reveal, given) => (
  <ErrorPart {...{ reveal, given }} />
)) as Polymorphic<'div', ErrorOwnProps>
