// Puts each of a server's messages where the user will see it.

import type { RevealError } from '../api'
import { dotted, stepsOf } from '../draft/field-path'

export interface Places {
  /** The names of the form's controls. */
  names(): Set<string> | undefined
  /** Whether an element in sight shows this field's message. */
  hasElementFor(name: string): boolean
  labelOf(name: string): string | undefined
}

/** The message for a field, however either has spelt its name. */
export function messageFor(error: RevealError | null, name: string) {
  return Object.entries(error?.fields ?? {}).find(([key]) => key === name || dotted(key) === dotted(name))?.[1]
}

/** Gives each message the name of its control, and spells out those that no element shows. */
export function placeFields(general: RevealError, faults: [string, string][], places: Places): RevealError {
  const names = [...(places.names() ?? [])]
  const controls = new Map([
    ...names.map((name) => [dotted(name), name] as const),
    ...names.map((name) => [name, name] as const),
  ])
  const fields = new Map<string, string>()
  for (const [path, message] of faults) {
    // An item of a list may have no control but that of the whole list.
    const around = stepsOf(path).map((_, index, steps) => steps.slice(0, steps.length - index).join('.'))
    const name = [path, ...around].map((it) => controls.get(it)).find(Boolean) ?? path
    fields.set(name, fields.has(name) ? `${fields.get(name)} ${message}` : message)
  }
  const unseen = [...fields].filter(([name]) => !places.hasElementFor(name))
  const message = [general.message, ...unseen.map(([name, text]) => `${places.labelOf(name) ?? name}: ${text}`)].join(
    ' ',
  )
  return fields.size ? { ...general, message, fields: Object.fromEntries(fields) } : general
}
