// Reads a row's form, in any environment.
import { $ } from './fixtures'

/** Options for a `Row`'s panel. */
export const panel = { defaultOpen: true, animate: false }

export const control = (name, index = 0) => document.getElementsByName(name)[index]

export const textOf = (formData) => [...formData].map(([name, it]) => `${name}=${it.name ?? it}`).join(' ')

/** What the row's form would submit. */
export const data = (name = 'a') => textOf(new FormData($(`${name}-form`)))

export function choose(select, ...values) {
  for (const option of select.options) option.selected = values.includes(option.value)
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }))
}

/** WebDriver can upload only a file that is on the disk. */
export function attach(name, ...files) {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  control(name).files = transfer.files
  control(name).dispatchEvent(new Event('change', { bubbles: true }))
}

export const options = ['x', 'y', 'z'].map((it) => <option key={it}>{it}</option>)
