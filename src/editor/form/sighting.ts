// One control, at one moment.

import { type Entries, isSameEntries } from './contents'
import { type Control, entriesOf, isCheckable, isOfWidget, isSecret } from './controls'
import { defaultEntriesOf, defaultMarkOf } from './defaults'
import { reactPropsOf } from './react-props'

/**
 * - `native`: visible, and the browser keeps its value.
 * - `controlled`: visible, and React state keeps its value.
 * - `widget`: out of sight, and a copy of state that we cannot reach.
 * - `ignored`: sent, but never an edit.
 */
export type Kind = 'native' | 'controlled' | 'widget' | 'ignored'

export interface Sighting {
  control: Control
  name: string
  type: string
  kind: Kind
  isSecret: boolean
  isHalfTyped: boolean
  entries: Entries
  defaultMark?: string
  /** Missing unless its default is what it began with. A form library may fill it in by script. */
  defaults?: Entries
}

/** Settled when an element is first seen, since it may later hold what was typed for another item. */
const beganWithDefault = /* @__PURE__ */ new WeakMap<Control, boolean>()

export const stopFollowingDefault = (control: Control) => beganWithDefault.set(control, false)

function kindOf(control: Control): Kind {
  if (control.closest('[data-reveal-ignore]')) return 'ignored'
  if (isOfWidget(control)) return 'widget'
  const { value, checked } = reactPropsOf(control)
  return (isCheckable(control) ? checked : value) == null ? 'native' : 'controlled'
}

const isHalfTyped = (control: Control, entries: Entries) => entries[0] === '' && control.validity.badInput

export function isCurrent({ control, name, type, entries, defaultMark, ...last }: Sighting) {
  return (
    name === control.name &&
    type === control.type &&
    isSameEntries(entries, entriesOf(control)) &&
    last.isHalfTyped === isHalfTyped(control, entries) &&
    (!last.defaults || (!!beganWithDefault.get(control) && defaultMark === defaultMarkOf(control)))
  )
}

/** The server's HTML has been in the user's hands, so when hydrating what is in it may have been typed. */
export function sight(control: Control, last: Sighting | undefined, isHydrating?: boolean): Sighting {
  if (last && isCurrent(last)) return last
  const { name, type } = control
  const known = last?.type === type ? last : { kind: kindOf(control), isSecret: isSecret(control) }
  const entries = entriesOf(control)
  const seen: Sighting = {
    control,
    name,
    type,
    entries,
    kind: known.kind,
    isSecret: known.isSecret,
    isHalfTyped: isHalfTyped(control, entries),
  }
  if (seen.kind !== 'native' || beganWithDefault.get(control) === false) return seen
  const defaultMark = defaultMarkOf(control)
  const defaults = (last?.defaultMark === defaultMark && last.defaults) || defaultEntriesOf(control)
  const follows = beganWithDefault.get(control) ?? (!!isHydrating || isSameEntries(defaults, entries))
  beganWithDefault.set(control, follows)
  return follows ? { ...seen, defaultMark, defaults } : seen
}
