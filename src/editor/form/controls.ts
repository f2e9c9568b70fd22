// Reads and writes a form's controls, whatever their kind.

import { isWidgetInput } from '../../dom/focusable'
import { type Entries, isSameEntries } from './contents'

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

export const isControl = (node: EventTarget | null | undefined): node is Control =>
  ['INPUT', 'SELECT', 'TEXTAREA'].includes((node as Node | null)?.nodeName ?? '')

export const isSelect = (control: Control): control is HTMLSelectElement => control.nodeName === 'SELECT'

export const isCheckable = (control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  control.type === 'checkbox' || control.type === 'radio'

const isFilePicker = (control: Control): control is HTMLInputElement & { type: 'file' } => control.type === 'file'

export const isButton = ({ type }: Control) => ['submit', 'reset', 'button', 'image'].includes(type)

/** Whether it has a caret, or segments that are typed in. */
export function isTextEntry(element: EventTarget | null | undefined) {
  if (!isControl(element)) return element instanceof HTMLElement && element.isContentEditable
  return !isSelect(element) && !isCheckable(element) && !isButton(element) && !/file|range|color/.test(element.type)
}

export const isSecret = (control: Control) =>
  /password|(^|\s)cc-|one-time-code/i.test(`${control.type} ${control.getAttribute('autocomplete')}`)

/** A file picker is often hidden behind a button, but nothing stands between it and its files. */
export const isOfWidget = (control: Control) => !isFilePicker(control) && isWidgetInput(control)

/** The user works such a control, but a widget draws it, or decides what its text means. */
export function isDrivenByWidget(control: Control) {
  if (control.matches('input[role=combobox],[aria-autocomplete],[aria-valuenow],[readonly]')) return true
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

export function hasOptionsFor(control: Control, entries: Entries) {
  const options = isSelect(control) && new Set<unknown>(valuesOf([...control.options]))
  return !options || entries.every((entry) => options.has(entry))
}

/** No entries make it blank. Returns whether that has changed it. */
export function fillIn(control: Control, entries: Entries) {
  const before = entriesOf(control)
  const wasHalfTyped = control.validity.badInput
  const isShown = isSameEntries(before, entries) && !wasHalfTyped
  if (isShown || !hasOptionsFor(control, entries)) return false
  const text = typeof entries[0] === 'string' ? entries[0] : ''
  if (isSelect(control) && control.multiple) {
    const wanted = new Set(entries)
    for (const option of control.options) option.selected = wanted.has(option.value)
  } else if (isCheckable(control)) control.checked = entries.length > 0
  else if (isFilePicker(control) && entries.length) {
    // jsdom, where users test their forms, has none.
    if (!globalThis.DataTransfer) return false
    const transfer = new DataTransfer()
    for (const file of entries) if (typeof file !== 'string') transfer.items.add(file)
    control.files = transfer.files
  } else control.value = text
  return wasHalfTyped || !isSameEntries(before, entriesOf(control))
}

/** Sends what a user's change would, so that React and form libraries hear of it. */
export function reportChange(control: Control) {
  if (isCheckable(control) && control.type === 'radio' && !control.checked) return
  if (!isSelect(control) && !isFilePicker(control)) {
    // React passes on only what differs from the last thing that it saw set, so show it something else.
    const name = isCheckable(control) ? 'checked' : 'value'
    const wanted = Reflect.get(control, name)
    const otherText = wanted ? '' : '0'
    const { selectionStart, selectionEnd } = control
    Reflect.set(control, name, name === 'checked' ? !wanted : otherText)
    Reflect.set(Object.getPrototypeOf(control), name, wanted, control)
    // WebKit gives focus to a field whose selection is set.
    if (selectionStart !== null && control.matches(':focus')) control.setSelectionRange(selectionStart, selectionEnd)
  }
  // React takes a box's change from its click. A plain event, unlike a mouse's, does not toggle it.
  for (const type of [isCheckable(control) ? 'click' : 'input', 'change']) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: true }))
  }
}
