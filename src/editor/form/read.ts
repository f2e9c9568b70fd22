// One pass over a form: what each name holds just now.

import { stable } from '../draft/compare'
import { groupBy } from '../draft/structure'
import { type Contents, contentsOf, type Entries, HALF_TYPED, type Slot, type Slots, slotOf } from './contents'
import { type Control, isButton, isCheckable, isSelect } from './controls'
import { controlsOf, innerControlsOf, isForm, unshadowed } from './element'
import { isCurrent, type Kind, type Sighting, sight } from './sighting'

/** One name in the form, at one moment. It keeps its identity for as long as nothing in it changes. */
export interface Field {
  name: string
  kind: Kind
  /** Empty for a custom element. */
  controls: ReadonlyMap<Slot, Sighting>
  slots: Slots
  contents: Contents
  /** What it would hold if nobody had touched it, as far as its elements tell. */
  saved: Contents
  /** Whether `saved` is its defaults, and not just its contents. */
  hasDefaults: boolean
  /** Whether it can submit several entries, however few it has just now. */
  isList: boolean
}

export type Fields = ReadonlyMap<string, Field>

/** Hidden inputs are counted apart, as stored drafts have no slot for them. */
function bySlot(sightings: Sighting[]) {
  const counts = new Map<Slot, number>()
  return new Map(
    sightings.map((sighting) => {
      const { control, type } = sighting
      const option = isCheckable(control) ? control.value : undefined
      const slotAt = (index: number) => slotOf(type === 'hidden' ? `hidden${index}` : index, option)
      const index = counts.get(slotAt(0)) ?? 0
      counts.set(slotAt(0), index + 1)
      return [slotAt(index), sighting]
    }),
  )
}

function canRepeat(controls: Field['controls']) {
  const entering = [...controls.values()].filter(({ type }) => type !== 'radio' && type !== 'hidden')
  return entering.length > 1 || entering.some(({ control }) => control.hasAttribute('multiple'))
}

/** Widgets spread their state over their inputs as they please, so only what they submit counts. */
function widgetField(name: string, kind: Kind, controls: Field['controls'], entries: Entries): Field {
  const slots = new Map([[slotOf('hidden0'), entries]])
  const contents = contentsOf(slots)
  return { name, kind, controls, slots, contents, saved: contents, hasDefaults: false, isList: canRepeat(controls) }
}

function fieldOf(name: string, sightings: Sighting[]): Field {
  const controls = bySlot(sightings)
  // A checkbox often shares its name with a hidden input, which holds the value for "off".
  const visible = sightings.filter(({ kind }) => kind === 'native' || kind === 'controlled')
  const kind = (visible[0] ?? sightings.at(-1))?.kind ?? 'widget'
  if (!visible.length)
    return widgetField(
      name,
      kind,
      controls,
      sightings.flatMap(({ entries }) => entries),
    )
  const slots = new Map([...controls].map(([slot, { entries }]) => [slot, entries]))
  const halfTyped = [...controls].flatMap(([slot, { isHalfTyped }]) => (isHalfTyped ? [slot] : []))
  const contents = contentsOf([...slots, [HALF_TYPED, halfTyped]])
  const defaults = contentsOf([...controls].map(([slot, it]) => [slot, it.defaults ?? it.entries]))
  const hasDefaults = visible.every((it) => it.defaults)
  return {
    name,
    kind,
    controls,
    slots,
    contents,
    saved: stable(contents, defaults),
    hasDefaults,
    isList: canRepeat(controls),
  }
}

function isMadeOf(field: Field | undefined, sightings: Sighting[]): field is Field {
  return field?.controls.size === sightings.length && [...field.controls.values()].every((it, i) => it === sightings[i])
}

function submittedBy(control: Control, entries: Entries) {
  if (control.matches(':disabled')) return []
  if (!isSelect(control)) return entries
  const chosen = [...control.options].filter((it) => it.selected && !it.disabled && !it.closest('optgroup[disabled]'))
  return chosen.map(({ value }) => value)
}

function dataOf(form: Element, sightings: Sighting[]) {
  const data = isForm(form) ? new FormData(form) : new FormData()
  // An inner editor's controls belong to this form until that editor has tied them to its own.
  const inner = new Set([...innerControlsOf(form)].map(({ name }) => name).filter((name) => data.has(name)))
  for (const name of inner) data.delete(name)
  for (const { control, name, entries } of isForm(form) ? sightings.filter((it) => inner.has(it.name)) : sightings) {
    for (const entry of submittedBy(control, entries)) data.append(name, entry)
  }
  return data
}

/** The names that no control accounts for, which are those of form-associated custom elements. */
function customFields(form: Element, data: FormData, fields: Fields) {
  const others = groupBy(
    [...data].filter(([name]) => !fields.has(name)),
    ([name]) => name,
  )
  const elements = others.size ? [...unshadowed(form).querySelectorAll('[name]')] : []
  const ignored = new Set(elements.flatMap((it) => (it.closest('[data-reveal-ignore]') ? it.getAttribute('name') : [])))
  return [...others].map(([name, entries]) =>
    widgetField(
      name,
      ignored.has(name) ? 'ignored' : 'widget',
      new Map(),
      entries.map(([, entry]) => entry),
    ),
  )
}

/** A select whose options have yet to load has not really arrived. */
const isField = (control: Control) =>
  !!control.name && !isButton(control) && !(isSelect(control) && !control.options.length)

export type Reader = ReturnType<typeof createReader>

export function createReader(form: Element) {
  const seen = new WeakMap<Control, Sighting>()
  let last: Fields = new Map()
  return {
    read(isHydrating?: boolean) {
      const sightings = controlsOf(form)
        .filter(isField)
        .map((control) => sight(control, seen.get(control), isHydrating))
      for (const sighting of sightings) seen.set(sighting.control, sighting)
      const fields = new Map<string, Field>()
      for (const [name, own] of groupBy(sightings, ({ name }) => name)) {
        const known = last.get(name)
        fields.set(name, isMadeOf(known, own) ? known : fieldOf(name, own))
      }
      const data = dataOf(form, sightings)
      for (const field of customFields(form, data, fields)) fields.set(field.name, field)
      last = fields
      return { fields: last, data }
    },
    /** Whether reading the form would find anything new in `control`. */
    hasNews(control: Control) {
      const sighting = seen.get(control)
      return sighting ? !isCurrent(sighting) : isField(control)
    },
  }
}
