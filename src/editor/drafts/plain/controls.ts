// Reads and writes a form's controls, whatever their kind.

import { isSameEntries } from './contents'
import type { Control, Entries } from './model'

export const isControl = (node: EventTarget | null): node is Control =>
  ['INPUT', 'SELECT', 'TEXTAREA'].includes((node as Node | null)?.nodeName ?? '')

export const isSelect = (control: Control): control is HTMLSelectElement => control.nodeName === 'SELECT'

const hasType = (control: Control, type: string): control is HTMLInputElement => control.type === type

export const isCheckable = (control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  hasType(control, 'checkbox') || hasType(control, 'radio')

const isFilePicker = (control: Control): control is HTMLInputElement & { type: 'file' } => hasType(control, 'file')

export const isButton = ({ type }: Control) => ['submit', 'reset', 'button', 'image'].includes(type)

/** Not by `tagName`: a form's fields hide its properties, and one may be named that. */
export const isForm = (element: Element): element is HTMLFormElement => 'requestSubmit' in element

/** All that belong to `form`, those tied to it by their `form` attribute too. */
export function controlsOf(form: Element): Control[] {
  if (!isForm(form)) return [...form.querySelectorAll<Control>('input,select,textarea')]
  const elements: HTMLFormControlsCollection = Reflect.get(Object.getPrototypeOf(form), 'elements', form)
  return [...elements].filter(isControl)
}

export const isSecret = (control: Control) =>
  /password|\bfile\b|(^|\s)cc-|one-time-code/i.test(`${control.type} ${control.getAttribute('autocomplete')}`)

/** A widget keeps such a control out of the user's reach, only so that the form can submit its value. */
export const isOffstage = (control: Control) =>
  control.type === 'hidden' ||
  (control.type !== 'file' &&
    (control.style.display === 'none' ||
      control.matches('[hidden],[aria-hidden=true],[tabindex="-1"]:not([type=radio])')))

/** The user works such a control, but a widget draws it, or decides what its text means. */
export function isDressedUp(control: Control) {
  if (control.matches('input[role=combobox],[aria-autocomplete],[aria-valuenow]')) return true
  if (!isCheckable(control) && control.type !== 'range') return false
  return [control, control.parentElement].some((element) => {
    const style = element && getComputedStyle(element)
    return style && (style.opacity === '0' || /rect|inset/.test(style.clip + style.clipPath))
  })
}

export const valuesOf = (options: HTMLOptionElement[]) => options.map(({ value }) => value)

export function entriesOf(control: Control): Entries {
  if (isSelect(control)) return valuesOf([...control.options].filter(({ selected }) => selected))
  if (isCheckable(control)) return control.checked ? [control.value] : []
  return isFilePicker(control) ? [...(control.files ?? [])] : [control.value]
}

/** Returns whether that has changed it. A select is left alone until it has one of the options. */
export function fillIn(control: Control, entries: Entries) {
  if (isSameEntries(entriesOf(control), entries)) return false
  const text = typeof entries[0] === 'string' ? entries[0] : ''
  if (isSelect(control)) {
    const wanted = new Set(entries)
    const options = [...control.options]
    if (wanted.size && !options.some(({ value }) => wanted.has(value))) return false
    if (control.multiple) for (const option of options) option.selected = wanted.has(option.value)
    else control.value = text
  } else if (isCheckable(control)) control.checked = entries.length > 0
  else if (isFilePicker(control) && entries.length) {
    if (!globalThis.DataTransfer) return false
    const transfer = new DataTransfer()
    for (const file of entries) if (typeof file !== 'string') transfer.items.add(file)
    control.files = transfer.files
  } else control.value = text
  return true
}

/** Sends what a user's change would, so that React and form libraries hear of it. */
export function reportChange(control: Control) {
  if (isCheckable(control) && control.type === 'radio' && !control.checked) return
  if (!isSelect(control) && !isFilePicker(control)) {
    // React passes on only what differs from the last thing that it saw set, so show it something else.
    const name = isCheckable(control) ? 'checked' : 'value'
    const wanted = Reflect.get(control, name)
    const otherText = wanted ? '' : '0'
    Reflect.set(control, name, name === 'checked' ? !wanted : otherText)
    Reflect.set(Object.getPrototypeOf(control), name, wanted, control)
  }
  // React takes a box's change from its click. A plain event, unlike a mouse's, does not toggle it.
  for (const type of [isCheckable(control) ? 'click' : 'input', 'change']) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: true }))
  }
}
