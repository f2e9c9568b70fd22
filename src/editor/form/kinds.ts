// How each kind of native field shows a piece of a `value`, and what it makes of the user's change.

import { isSame } from '../draft/compare'
import { type Control, entriesOf } from './controls'

/** The props that decide a field's kind. */
interface KindProps {
  type?: unknown
  value?: unknown
  multiple?: unknown
}

interface Change {
  control: Control
  /** The `value` prop of a box or a radio button. */
  option: unknown
  current: unknown
  saved: unknown
}

interface Kind {
  show(current: unknown, option: unknown): { value?: unknown; checked?: boolean }
  read(change: Change): unknown
}

const textOf = (value: unknown) => `${value ?? ''}`

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

/** As in a form, the number 1 is chosen by the option "1". */
const isOption = (value: unknown, option: unknown) =>
  typeof option === 'object' ? isSame(value, option) : value != null && `${value}` === `${option}`

/** A box that is cleared and ticked again has not reordered its list. */
export function inSavedOrder(chosen: unknown[], saved: unknown) {
  const members = new Set(chosen)
  const isAsSaved = Array.isArray(saved) && saved.length === members.size && saved.every((it) => members.has(it))
  return isAsSaved ? saved : chosen
}

const TEXT: Kind = {
  show: (current) => ({ value: textOf(current) }),
  read: ({ control }) => control.value,
}

const NUMBER: Kind = {
  // React leaves text alone that means the same number, as `1.` and `1.0` do.
  show: (current) => ({ value: Number.isNaN(current) ? '' : (current ?? '') }),
  // Adding 0 makes 0 of the -0 on the way to -0.5.
  read: ({ control }) => (control.value === '' ? null : Number(control.value) + 0),
}

const CHECKBOX: Kind = {
  show: (current) => ({ checked: !!current }),
  read: ({ control }) => entriesOf(control).length > 0,
}

const MEMBERSHIP: Kind = {
  show: (current, option) => ({ value: textOf(option), checked: listOf(current).some((it) => isOption(it, option)) }),
  read({ control, option, current, saved }) {
    const others = listOf(current).filter((it) => !isOption(it, option))
    return inSavedOrder(entriesOf(control).length ? [...others, option] : others, saved)
  },
}

const RADIO: Kind = {
  show: (current, option) => ({ value: textOf(option), checked: isOption(current, option) }),
  read: ({ option }) => option,
}

const CHOICES: Kind = {
  show: (current) => ({ value: listOf(current).map(textOf) }),
  read({ control, current, saved }) {
    // What has no option today was not on show, so the user has not taken it away.
    const offered = new Set([...control.querySelectorAll('option')].map(({ value }) => value))
    return inSavedOrder([...listOf(current).filter((it) => !offered.has(textOf(it))), ...entriesOf(control)], saved)
  },
}

const ADDRESSES: Kind = {
  show: (current) => ({ value: listOf(current).join() }),
  read: ({ control }) => (control.value ? control.value.split(',') : []),
}

/** To close a picker with no choice empties it, which must not delete the saved file. */
const FILE: Kind = {
  show: () => ({}),
  read: ({ control, saved }) => entriesOf(control)[0] ?? (saved instanceof File ? null : (saved ?? null)),
}

const FILES: Kind = {
  show: () => ({}),
  read({ control, saved }) {
    const files = entriesOf(control)
    return files.length ? files : listOf(saved).filter((it) => !(it instanceof File))
  },
}

export function kindOf({ type, value, multiple }: KindProps) {
  if (type === 'checkbox') return value === undefined ? CHECKBOX : MEMBERSHIP
  if (type === 'radio') return RADIO
  if (type === 'number' || type === 'range') return NUMBER
  if (type === 'file') return multiple ? FILES : FILE
  if (multiple) return type === 'email' ? ADDRESSES : CHOICES
  return TEXT
}
