// A native control's default is its saved value.

import { entriesOf, isCheckable, isSelect, valuesOf } from './controls'
import type { Contents, Control, Entries, Slot } from './model'
import { reactPropsOf } from './react-props'

function defaultOptionsOf(select: HTMLSelectElement) {
  const { defaultValue } = reactPropsOf(select)
  const wanted = new Set([defaultValue ?? []].flat().map(String))
  const options = [...select.options]
  const chosen = options.filter((option) =>
    defaultValue == null ? option.defaultSelected || option.hasAttribute('selected') : wanted.has(option.value),
  )
  if (select.multiple) return chosen
  return (chosen.length ? chosen : options.filter(({ disabled }) => !disabled)).slice(0, 1)
}

/** Cheap to read, and different whenever the default is. */
export function defaultMarkOf(control: Control) {
  if (isSelect(control)) return JSON.stringify(valuesOf(defaultOptionsOf(control)))
  return isCheckable(control) ? control.defaultChecked : control.defaultValue
}

function defaultEntriesOf(control: Control): Entries {
  if (isSelect(control)) return valuesOf(defaultOptionsOf(control))
  if (isCheckable(control)) return control.defaultChecked ? [control.value] : []
  if (control.type === 'file') return []
  if (control.value === control.defaultValue) return [control.value]
  // The browser tidies a value: line ends, a colour's case, the middle of a range. A copy shows how.
  const copy = control.cloneNode() as typeof control
  copy.value = control.defaultValue
  return entriesOf(copy)
}

export const defaultsOf = (controls: Map<Slot, Control>): Contents =>
  new Map([...controls].map(([slot, control]) => [slot, defaultEntriesOf(control)]))
