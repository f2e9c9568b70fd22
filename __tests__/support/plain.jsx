// What the browser tests of plain fields share.
import { userEvent } from 'vitest/browser'
import { frames, settled } from './browser'
import { $, trigger } from './fixtures'

/** Options for a `Row`'s panel. */
export const panel = { defaultOpen: true, animate: false }

export const control = (name, index = 0) => document.getElementsByName(name)[index]

export const textOf = (formData) => [...formData].map(([name, it]) => `${name}=${it.name ?? it}`).join(' ')

/** What the row's form would submit. */
export const data = (name = 'a') => textOf(new FormData($(`${name}-form`)))

export async function toggle(name) {
  trigger(name).click()
  await settled()
  await frames(2)
}

export async function reopen(name) {
  await toggle(name)
  await toggle(name)
}

export function typeIn(element, text) {
  element.focus()
  element.setSelectionRange(99, 99)
  return userEvent.keyboard(text)
}

export function choose(select, ...values) {
  for (const option of select.options) option.selected = values.includes(option.value)
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }))
}

export const options = ['x', 'y', 'z'].map((it) => <option key={it}>{it}</option>)
