'use client'
import type { ElementType, ReactElement, ReactNode } from 'react'
import { createPart, type RevealPartProps, resolve } from '../../components/parts'
import { type Polymorphic, type PolymorphicProps, renderSlot } from '../../components/slot'
import { split } from '../../components/split'
import type { UseRevealResult } from '../../hooks/reveal-result'
import type { Props } from '../../panel/options'
import type { RevealError, UseRevealEditorOptions } from '../api'
import { type UseRevealEditorResult, useRevealEditor } from './use-reveal-editor'

/** What the editor's parts take, besides `as`, `asChild` and their element's props. */
type EditorPartProps<Argument> = Pick<RevealPartProps, 'panel'> & {
  /** A node, or a function that returns one. */
  children?: ReactNode | ((argument: Argument) => ReactNode)
}

interface FormOwnProps<Draft>
  extends UseRevealEditorOptions<Draft>,
    EditorPartProps<UseRevealEditorResult<NoInfer<Draft>>> {}

type ButtonOwnProps = EditorPartProps<UseRevealEditorResult<unknown>>

/** The props of `RevealForm`. */
export type RevealFormProps<Draft = FormData, As extends ElementType = 'form'> = PolymorphicProps<
  As,
  FormOwnProps<Draft>
>

/** The props of `RevealSave`. */
export type RevealSaveProps<As extends ElementType = 'button'> = PolymorphicProps<As, ButtonOwnProps>

/** The props of `RevealDiscard`. */
export type RevealDiscardProps<As extends ElementType = 'button'> = PolymorphicProps<As, ButtonOwnProps>

/** The props of `RevealErrorMessage`. */
export type RevealErrorMessageProps<As extends ElementType = 'div'> = PolymorphicProps<As, EditorPartProps<RevealError>>

const OPTION_NAMES = /* @__PURE__ */ new Set<string>([
  'onSave',
  'value',
  'isEqual',
  'whenDirty',
  'storage',
  'error',
  'onErrorChange',
] satisfies (keyof UseRevealEditorOptions)[])

type Render = (editor: UseRevealEditorResult<unknown>, props: Props) => ReactNode

function EditorPart({ reveal, given, render }: { reveal: UseRevealResult; given: Props; render: Render }) {
  const [options, props] = split<UseRevealEditorOptions<unknown>>(
    given,
    render === renderForm ? OPTION_NAMES : new Set(),
  )
  return render(useRevealEditor(reveal, options), props)
}

const createEditorPart = (name: string, render: Render) =>
  createPart(name, (reveal, given) => <EditorPart {...{ reveal, given, render }} />)

const withChildren = (props: Props, argument: unknown) => ({ ...props, children: resolve(props.children, argument) })

const renderForm: Render = (editor, props) =>
  renderSlot('RevealForm', 'form', withChildren(props, editor), editor.getFormProps)

/** A form that keeps its draft, saves on submit, and closes its panel on success. */
export const RevealForm = /* @__PURE__ */ createEditorPart('RevealForm', renderForm) as <
  Draft = FormData,
  As extends ElementType = 'form',
>(
  props: RevealFormProps<Draft, As>,
) => ReactElement | null

/** A button that saves the panel's draft. */
export const RevealSave = /* @__PURE__ */ createEditorPart('RevealSave', (editor, props) =>
  renderSlot('RevealSave', 'button', withChildren(props, editor), editor.getSaveProps),
) as Polymorphic<'button', ButtonOwnProps>

/** A button that drops the panel's draft, and closes it. */
export const RevealDiscard = /* @__PURE__ */ createEditorPart('RevealDiscard', (editor, props) =>
  renderSlot('RevealDiscard', 'button', withChildren(props, editor), editor.getDiscardProps),
) as Polymorphic<'button', ButtonOwnProps>

/** The error of the panel's editor, as text. It renders nothing without one. */
export const RevealErrorMessage = /* @__PURE__ */ createEditorPart(
  'RevealErrorMessage',
  ({ error, getErrorProps }, props) => {
    if (!error) return null
    const text = (
      <>
        {error.title && <strong data-slot="title">{error.title} </strong>}
        {error.message}
      </>
    )
    const fillIn = (children: ReactNode) => children ?? text
    return renderSlot('RevealErrorMessage', 'div', withChildren(props, error), getErrorProps, fillIn)
  },
) as Polymorphic<'div', EditorPartProps<RevealError>>
