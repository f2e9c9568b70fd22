// A native control's default is its saved value.

import type { Entries } from './contents'
import { type Control, entriesOf, isCheckable, isSelect, valuesOf } from './controls'
import { reactPropsOf } from './react-props'

/** React may give such a control a new default with no change to the DOM. */
export const hasSilentDefault = (control: Control) => isSelect(control) || control.type === 'number'

function defaultOptionsOf(select: HTMLSelectElement) {
  const { defaultValue } = reactPropsOf(select)
  const wanted = new Set([defaultValue ?? []].flat().map(String))
  const options = [...select.options]
  const chosen = options.filter((option) =>
    defaultValue == null ? option.defaultSelected || option.hasAttribute('selected') : wanted.has(option.value),
  )
  if (select.multiple) return chosen
  // A drop-down always shows something, but a list box may have no choice.
  const isDropDown = !(Number(select.getAttribute('size')) > 1)
  return (chosen.length || !isDropDown ? chosen : options.filter(({ disabled }) => !disabled)).slice(0, 1)
}

/** Cheap to read, and different whenever the default is. */
export function defaultMarkOf(control: Control) {
  if (isSelect(control)) return JSON.stringify(valuesOf(defaultOptionsOf(control)))
  if (isCheckable(control)) return `${control.defaultChecked} ${control.value}`
  const rendered = control.type === 'number' ? reactPropsOf(control).defaultValue : undefined
  return `${rendered ?? control.defaultValue}`
}

export function defaultEntriesOf(control: Control): Entries {
  if (isSelect(control)) return valuesOf(defaultOptionsOf(control))
  if (isCheckable(control)) return control.defaultChecked ? [control.value] : []
  if (control.type === 'file') return []
  const text = defaultMarkOf(control)
  if (control.value === text) return [text]
  // The browser tidies a value: line ends, a colour's case, the middle of a range. A copy shows how.
  const copy = control.cloneNode() as typeof control
  copy.value = text
  return entriesOf(copy)
}
