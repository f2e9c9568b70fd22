// In development, these catch the mistakes that would otherwise fail far from their cause, or in silence.

import { pluginsOf } from '../panel/features'
import type { PanelOptions } from '../panel/model'
import type { GroupConfig } from '../store/group/api'
import { checkControl, warn } from '../store/warn'

type Options = Record<string, unknown>

const isObject = (value: unknown): value is Options => typeof value === 'object' && value !== null

export function checkStore(name: string, value: unknown, kind: 'group' | 'panel') {
  if (!value || (isObject(value) && 'getState' in value && 'openAll' in value === (kind === 'group'))) return
  const hook = kind === 'group' ? 'useRevealGroup' : 'useReveal'
  throw new TypeError(
    `reveal-hooks: \`${name}\` is not a ${kind}'s store. Pass the \`store\` that ${hook}() returns, not its whole result.`,
  )
}

export function checkCallbacks(subject: object, options: object) {
  for (const [name, value] of Object.entries(options)) {
    if (/^on[A-Z]/.test(name) && value && typeof value !== 'function') {
      warn(
        subject,
        `\`${name}\` is not a function, so it is ignored. Pass the function itself, and not what it returns.`,
      )
    }
  }
}

export function checkPanelOptions(given: object) {
  const options = given as Options
  const { animate = 'css', plugins } = options
  for (const name of ['store', 'parent', 'panel']) checkStore(name, options[name], 'panel')
  checkStore('group', options.group, 'group')
  if (animate !== 'css' && animate !== false && typeof animate !== 'function') {
    throw new TypeError(
      `reveal-hooks: \`animate\` is ${JSON.stringify(animate)}. Pass 'css', false, or a driver such as slide().`,
    )
  }
  if (plugins && (!Array.isArray(plugins) || plugins.some((plugin) => typeof plugin === 'function'))) {
    throw new TypeError(
      'reveal-hooks: `plugins` is a list of what plugin functions return. Write plugins: [keepInPlace()].',
    )
  }
}

/** What does not stop the panel from working. Each is said once for `subject`. */
export function warnOfPanelOptions(subject: object, given: PanelOptions) {
  const options = given as Options
  checkControl(subject, given as { store?: object } & Options, 'open', 'defaultOpen')
  checkCallbacks(subject, options)
  if (given.plugins && given.plugins.filter(Boolean).length > pluginsOf(given).length) {
    warn(
      subject,
      "A plugin is not one of the library's, so it is ignored. Plugins come from keepInPlace() and its kin; for behaviour of your own, use the callbacks or the store.",
    )
  }
  for (const name of ['focusOnOpen', 'finalFocus']) {
    const value = options[name]
    if (isObject(value) ? !('current' in value) : value && typeof value === 'string') {
      warn(subject, `The target in \`${name}\` is not a ref, so it is ignored. Pass a ref to the element.`)
    }
  }
  if (isObject(options.disabled)) {
    warn(
      subject,
      "A panel's `disabled` is an object, which always counts as true. Pass a boolean, or give its group a list.",
    )
  }
}

export function warnOfGroupOptions(subject: object, options: GroupConfig & { store?: object }) {
  checkControl(subject, options, 'value', 'defaultValue')
  checkCallbacks(subject, options)
}
