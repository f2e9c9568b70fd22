// Reads and writes a form's controls, whatever their kind.
import { isSameStructure } from './structure'

export type Control = HTMLInputElement

/** What a control gives to its form's data. */
export type Entries = FormDataEntryValue[]

export const controlsOf = (form: Element) => [...form.querySelectorAll<Control>('input,select,textarea')]

export const isCheckable = ({ type }: Control) => type === 'checkbox' || type === 'radio'

const isSelect = (control: Control) => control.tagName === 'SELECT'

export const isSecret = (control: Control) =>
  /password|file|cc-|one-time-code/i.test(`${control.type} ${control.getAttribute('autocomplete')}`)

/** The controls that a user fills in, each under a key that its successor in the next mount will have too. */
export function keyedControls(form: Element) {
  const counts = new Map<string, number>()
  const named = controlsOf(form).filter(({ name, type }) => name && !/hidden|submit|reset|button|image/.test(type))
  return new Map(
    named.map((control) => {
      const kin = [control.name, isCheckable(control) ? control.value : null]
      const index = counts.get(JSON.stringify(kin)) ?? 0
      counts.set(JSON.stringify(kin), index + 1)
      return [JSON.stringify([...kin, index]), control]
    }),
  )
}

const optionsOf = (select: Control) => [...select.querySelectorAll('option')]

const valuesOf = (options: HTMLOptionElement[]) => options.map(({ value }) => value)

export function entriesOf(control: Control): Entries {
  if (isSelect(control)) return valuesOf(optionsOf(control).filter(({ selected }) => selected))
  if (isCheckable(control)) return control.checked ? [control.value] : []
  return control.type === 'file' ? [...(control.files ?? [])] : [control.value]
}

/** What a reset of the form would leave in the control. */
export function defaultEntriesOf(control: Control): Entries {
  if (isCheckable(control)) return control.defaultChecked ? [control.value] : []
  if (!isSelect(control)) return control.type === 'file' ? [] : [control.defaultValue]
  const options = optionsOf(control)
  const chosen = options.filter((option) => option.defaultSelected || option.hasAttribute('selected'))
  return valuesOf(chosen.length || control.multiple ? chosen : options.filter((it) => !it.disabled).slice(0, 1))
}

/** Returns false if the control cannot take the entries: an option has yet to arrive, say. */
export function fillIn(control: Control, entries: Entries) {
  if (isSameStructure(entriesOf(control), entries)) return true
  if (isCheckable(control)) control.checked = entries.length > 0
  else if (isSelect(control)) {
    const options = optionsOf(control)
    if (entries.length && !options.some(({ value }) => entries.includes(value))) return false
    if (control.multiple) for (const option of options) option.selected = entries.includes(option.value)
    else control.value = entries[0] as string
  } else if (control.type === 'file' && entries.length) {
    if (!globalThis.DataTransfer) return false
    const transfer = new DataTransfer()
    for (const file of entries) if (typeof file !== 'string') transfer.items.add(file)
    control.files = transfer.files
  } else control.value = (entries[0] ?? '') as string
  return true
}

/** Sends what a user's change would, so that React and form libraries hear of it. */
export function reportChange(control: Control) {
  if (control.type === 'radio' && !control.checked) return
  if (!isSelect(control) && control.type !== 'file') {
    // React passes on only what differs from the last thing that it saw set, so show it something else.
    const name = isCheckable(control) ? 'checked' : 'value'
    const wanted = control[name]
    Reflect.set(control, name, name === 'checked' ? !wanted : wanted ? '' : '0')
    Reflect.set(Object.getPrototypeOf(control), name, wanted, control)
  }
  // React takes a box's change from its click. A plain event, unlike a mouse's, does not toggle it.
  for (const type of [isCheckable(control) ? 'click' : 'input', 'change']) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: true }))
  }
}
