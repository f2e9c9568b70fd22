import type { ChangeEvent, ChangeEventHandler, InputEvent, InputHTMLAttributes, Ref } from 'react'
import { mergeProps } from '../../hooks/merge-props'
import type { Props } from '../../panel/model'
import { savedFieldAt } from '../draft/entry'
import { fieldAt } from '../draft/field-path'
import { isEmpty } from '../draft/structure'
import type { Editor } from '../editor'
import { type Control, fillIn } from '../form/controls'
import { kindOf } from '../form/kinds'
import { insertsDecimalComma } from '../form/numbers'

type Item<Value> = Value extends readonly (infer Member)[] ? Member : never

type If<Made, Value, Then> = unknown extends Value
  ? Then
  : [Extract<NonNullable<Value>, Made>] extends [never]
    ? never
    : Then

/** The props that make something which fits a `Value`. Any field can be text. */
export type KindFor<Value> =
  | { type?: TextType; multiple?: false; value?: never }
  | If<boolean, Value, { type: 'checkbox'; value?: never }>
  | If<readonly unknown[], Value, { type: 'checkbox'; value: unknown extends Value ? unknown : Item<Value> }>
  | { type: 'radio'; value: Value }
  | If<number, Value, { type: 'number' | 'range'; value?: never }>
  | If<Blob, Value, { type: 'file'; multiple?: false; value?: never }>
  | If<readonly unknown[], Value, { type?: 'file' | 'email'; multiple: true; value?: never }>

type TextType =
  | 'text'
  | 'email'
  | 'password'
  | 'search'
  | 'tel'
  | 'url'
  | 'color'
  | 'date'
  | 'datetime-local'
  | 'month'
  | 'time'
  | 'week'
  | 'hidden'

export type OtherFieldProps = Omit<
  InputHTMLAttributes<Control>,
  'type' | 'value' | 'multiple' | 'checked' | 'defaultValue' | 'defaultChecked'
>

export type FieldAttributes<Given> = Omit<Given, 'value' | 'onChange'> & {
  name: string
  value?: string | number | string[]
  checked?: boolean
  onChange: ChangeEventHandler<Control>
}

function takeDecimalComma(event: InputEvent<Control>) {
  // A simulated keystroke has no editing commands behind it.
  if (event.isTrusted && insertsDecimalComma(event.currentTarget, event.data)) event.preventDefault()
}

/** A picker cannot be controlled, so it is given the draft's files after each render. */
function pickerRef(current: unknown): Ref<Control> {
  const files = [current].flat().filter((it) => it instanceof File)
  return (picker) => {
    if (picker) fillIn(picker, files)
  }
}

/** Binds a native control to the piece of `shown` at `name`. */
export function fieldProps(editor: Editor, shown: unknown, name: string, given: Props = {}) {
  const { value: option, ...rest } = given
  const kind = kindOf(given)
  const current = fieldAt(shown, name)

  function onChange({ currentTarget: control }: ChangeEvent<Control>) {
    const draft = editor.parts.draft.get()
    const saved = savedFieldAt(draft, name, editor.parts.draft.rules.idOf)
    const value = kind.read({ control, option, saved, current: fieldAt(draft.shown, name) })
    const isChoice = given.type === 'radio' || value === 0
    if (editor.hasValue()) editor.parts.editing.enter({ name, value, isBlank: !isChoice && isEmpty(value) })
  }

  const props: Props = { name, ...kind.show(current, option), onChange }
  if (given.type === 'number') props.onBeforeInput = takeDecimalComma
  if (given.type === 'file') props.ref = pickerRef(current)
  return mergeProps(props, rest)
}
