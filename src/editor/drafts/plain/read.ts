// One pass over a form: what each name holds just now.

import { isSameContents, isSameEntries, slotOf } from './contents'
import { controlsOf, entriesOf, isButton, isCheckable, isOffstage, isSecret, isSelect } from './controls'
import { defaultMarkOf, defaultsOf } from './defaults'
import type { Control, Entries, Kind, PlainState, Reading, Slot } from './model'
import { reactPropsOf } from './react-props'

/** The elements that have an editor's form props. */
export const editorForms = /* @__PURE__ */ new WeakSet<Element>()

/** A control as one draft last saw it. */
interface Sighting {
  /** Another draft may have seen it before, if a row has been reused. */
  draft: PlainState
  name: string
  type: string
  kind: Kind
  isSecret: boolean
  entries: Entries
  defaultMark: unknown
}

const sightings = /* @__PURE__ */ new WeakMap<Element, WeakMap<Control, Sighting>>()

function isIgnored(control: Control, form: Element) {
  for (let node: Element | null = control; node && node !== form; node = node.parentElement) {
    if (node.hasAttribute('data-reveal-ignore')) return true
    // It is in a form of its own, inside this one.
    if (editorForms.has(node) && form.contains(node)) return true
  }
  return false
}

function kindOf(control: Control, form: Element): Kind {
  if (isIgnored(control, form)) return 'ignored'
  if (isOffstage(control)) return 'widget'
  const { value, checked } = reactPropsOf(control)
  return (isCheckable(control) ? checked : value) == null ? 'native' : 'controlled'
}

/** Whether reading the form would find anything new in `control`. */
export function hasNews(form: Element, control: Control) {
  const last = sightings.get(form)?.get(control)
  if (!last) return !!control.name
  return (
    last.name !== control.name ||
    last.type !== control.type ||
    control.validity.badInput ||
    !isSameEntries(entriesOf(control), last.entries) ||
    (last.kind === 'native' && last.defaultMark !== defaultMarkOf(control))
  )
}

interface OpenReading extends Reading {
  contents: Map<Slot, Entries>
  /** How many controls of each sort it has so far. Most names have one control, and need none. */
  counts?: Map<string, number>
}

/** Hidden inputs are counted apart, as stored drafts have no slot for them. */
function nextSlot(reading: OpenReading, control: Control, type: string) {
  const option = isCheckable(control) ? control.value : undefined
  const slotAt = (index: number) => slotOf(type === 'hidden' ? `hidden${index}` : index, option)
  const first = slotAt(0)
  if (!reading.controls.has(first)) return first
  reading.counts ??= new Map()
  const index = reading.counts.get(first) ?? 1
  reading.counts.set(first, index + 1)
  return slotAt(index)
}

const startReading = (kind: Kind): OpenReading => ({
  kind,
  controls: new Map(),
  contents: new Map(),
  isNew: true,
  hasNewDefault: false,
  isSecret: false,
  isHalfTyped: false,
})

export interface FormReading {
  readings: Map<string, Reading>
  /** The names whose elements still hold what was typed for another item. */
  inherited: Set<string>
}

export function readControls(draft: PlainState, form: Element): FormReading {
  const seen = sightings.get(form) ?? new WeakMap<Control, Sighting>()
  const readings = new Map<string, OpenReading>()
  const inherited = new Set<string>()
  sightings.set(form, seen)

  for (const control of controlsOf(form)) {
    const { name, type } = control
    // A select whose options have yet to load has not really arrived.
    if (!name || isButton(control) || (isSelect(control) && !control.options.length)) continue
    const last = seen.get(control)
    const known = last?.draft === draft ? last : undefined
    const kind = known?.type === type ? known.kind : kindOf(control, form)
    const sighting: Sighting = {
      draft,
      name,
      type,
      kind,
      isSecret: known?.type === type ? known.isSecret : isSecret(control),
      entries: entriesOf(control),
      defaultMark: kind === 'native' && defaultMarkOf(control),
    }
    seen.set(control, sighting)
    if (last && !known) inherited.add(name)

    const reading = readings.get(name) ?? startReading(kind)
    const slot = nextSlot(reading, control, type)
    readings.set(name, reading)
    reading.controls.set(slot, control)
    reading.contents.set(slot, sighting.entries)
    // A checkbox often shares its name with a hidden input, which holds the value for "off".
    if (reading.kind === 'widget' || reading.kind === 'ignored') reading.kind = kind
    if (known) reading.isNew = false
    if (known && known.defaultMark !== sighting.defaultMark) reading.hasNewDefault = true
    if (sighting.isSecret) reading.isSecret = true
    if (sighting.entries[0] === '' && control.validity.badInput) reading.isHalfTyped = true
  }
  return { readings, inherited }
}

/** Adds the names that no control accounts for, which are those of form-associated custom elements. */
export function readOtherNames(readings: Map<string, Reading>, data: FormData, form: Element) {
  const others = new Map<string, Entries>()
  for (const [name, entry] of data) {
    if (!readings.has(name)) others.set(name, [...(others.get(name) ?? []), entry])
  }
  if (!others.size) return
  const ignored = form.querySelectorAll('[data-reveal-ignore][name],[data-reveal-ignore] [name]')
  const ignoredNames = new Set([...ignored].map((element) => element.getAttribute('name')))
  for (const [name, entries] of others) {
    const reading = startReading(ignoredNames.has(name) ? 'ignored' : 'widget')
    reading.contents.set(slotOf('hidden0'), entries)
    readings.set(name, reading)
  }
}

/** Whether any native control has a default that the draft has yet to read. */
export function hasNewDefaults(draft: PlainState, form: Element, among = controlsOf(form)) {
  return among.some((control) => {
    const last = sightings.get(form)?.get(control)
    if (last) return last.kind === 'native' && last.defaultMark !== defaultMarkOf(control)
    // It may have taken the place of one with another default.
    const known = draft.fields.get(control.name)?.defaults
    return known?.size === 1 && !isSameContents(known, defaultsOf(new Map([['', control]])))
  })
}
