// What the user has done in a form. A widget's input changes with no event of its own, so this is all that tells
// the user's choice from the widget setting itself up.

import { isControl, isOfWidget, isTextEntry } from './controls'
import { unshadowed } from './element'

/** `press` is whatever may add, remove or move a line. `disclosure` shows or hides a part of the form. */
export type Interaction = 'typing' | 'press' | 'disclosure'

/** Ours or another library's. */
const DISCLOSURES = '[aria-expanded]:not([aria-haspopup],[role=combobox]),[role=tab],summary,[data-part=close]'

/** Nothing, for moving on, and for a widget's word to its own input. */
export function interactionOf(event: Event): Interaction | undefined {
  const { target } = event
  const key = 'key' in event ? `${event.key}` : ''
  if (!(target instanceof Element) || ['Tab', 'Escape', 'Shift'].includes(key)) return
  if (isControl(target) && isOfWidget(target)) return event.isTrusted ? 'press' : undefined
  if (unshadowed(target).closest('button,a,summary,input,[role]')?.matches(DISCLOSURES)) return 'disclosure'
  if (!isControl(target) || !target.name || !isTextEntry(target)) return 'press'
  const mayChangeList = key === 'Enter' || (key === 'Backspace' && !target.value)
  return mayChangeList ? 'press' : 'typing'
}

/** Long enough for a line's exit animation. */
const PROMPT_MS = 1000

export type Interactions = ReturnType<typeof createInteractions>

export function createInteractions() {
  let count = 0
  let last: Interaction | undefined
  /** The count when each field arrived, and when all was last forgotten. */
  const arrivals = new Map<string, number>()
  const edits = new Map<string, number>()
  let forgottenAt = 0
  let isQuiet = true
  /** The last press, until it has changed a list. */
  let press: { isPrompt: boolean } | undefined
  let keystroke: ReturnType<typeof setTimeout> | undefined

  function notePress() {
    const thisPress = { isPrompt: true }
    press = thisPress
    // By a timer, so that the time in a `confirm()` does not count.
    setTimeout(() => {
      thisPress.isPrompt = false
    }, PROMPT_MS)
  }

  return {
    note(interaction: Interaction, target: EventTarget | null) {
      const control = target instanceof HTMLOptionElement ? target.closest('select') : target
      last = interaction
      press = undefined
      if (interaction === 'disclosure') return
      count++
      if (isControl(control) && edits.has(control.name)) edits.set(control.name, count)
      isQuiet = false
      if (interaction === 'press') return notePress()
      keystroke ??= setTimeout(() => {
        keystroke = undefined
      })
    },
    noteArrival(name: string) {
      arrivals.set(name, count)
      isQuiet = true
    },
    /** From now on a change is no edit until the user does something again. */
    forget() {
      arrivals.clear()
      edits.clear()
      forgottenAt = count
      last = undefined
      press = undefined
      isQuiet = true
    },
    mayHaveChanged: (name: string) => count > (arrivals.get(name) ?? forgottenAt),
    noteEdit: (name: string) => edits.set(name, count),
    /** Whether the user has done something else since editing this field. */
    hasMovedOn: (name: string) => count > (edits.get(name) ?? arrivals.get(name) ?? forgottenAt),
    /** Whether some field has yet to see the user do anything. */
    isQuiet: () => isQuiet,
    hasPressed: () => last === 'press',
    /** Whether a press accounts for a change to a list. One that is long past may, by way of a dialog. */
    pressBehind: () => press && (press.isPrompt ? 'surely' : 'perhaps'),
    spendPress() {
      press = undefined
    },
    hasDisclosed: () => last === 'disclosure',
    /** Whether what changes now is the app's answer to a keystroke. */
    isTyping: () => keystroke !== undefined,
  }
}
